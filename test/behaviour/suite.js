/**
 * Runs one group of tests on every subject.
 *
 * Each test gets an empty container and an empty log, and fails on any warning that it did not expect.
 * `stack` is true where the engine has React 15's timing; tests use it only where the architectures differ.
 */
import { format } from 'node:util';
import { expect } from 'chai';
import { createWindow } from '../support/oracles.js';
import { subjects, subjects19 } from './subjects.js';

/** Real React's remarks on its own deprecations and test set-up, which say nothing about the test. */
const REACT_CHATTER =
  /no longer supported in React 18|is deprecated|not configured to support act|has been renamed|multiple renderers|contains the string ref|legacy (childC|c)ontextTypes API|Support for defaultProps/;

export function behaviour(title, define, on = subjects) {
  for (const subject of on) describe(`${title} (${subject.name})`, () => define(createTools(subject)));
}

export function behaviour19(title, define) {
  behaviour(title, define, subjects19);
}

/** For what Twinfold promises and React does not. */
export function beyondReact(title, define) {
  const engines = subjects.filter((subject) => !subject.real);
  behaviour(title, define, engines);
}

/** The HTML without either engine's markers. */
export function withoutMarkers(html) {
  return html.replace(/<!--.*?-->| data-react(root|id|-checksum)="[^"]*"/g, '');
}

/** Data that suspends its readers until the test settles it. */
export function createResource() {
  const { promise, resolve, reject } = defer();
  let outcome = null;
  promise.catch(() => {});
  return {
    read() {
      if (!outcome) throw promise;
      if ('error' in outcome) throw outcome.error;
      return outcome.value;
    },
    resolve(value) {
      outcome = { value };
      resolve();
    },
    reject(error) {
      outcome = { error };
      reject(error);
    },
  };
}

export function defer() {
  const deferred = {};
  deferred.promise = new Promise((resolve, reject) => Object.assign(deferred, { resolve, reject }));
  return deferred;
}

function createTools(subject) {
  const window = createWindow();
  const { document } = window;
  const { React, server } = subject.load(window);
  const page = { container: null, root: null, uncaught: [] };
  let entries, warnings, roots;

  window.addEventListener('error', (event) => {
    event.preventDefault();
    page.uncaught.push(event.error);
  });
  after(() => window.close());

  async function run(test, mocha) {
    const { error, warn } = console;
    console.error = console.warn = (...parts) => {
      const text = format(...parts);
      if (text.startsWith('Warning:') && !(subject.real && REACT_CHATTER.test(text))) warnings.push(text);
    };
    [entries, warnings, roots] = [[], [], []];
    Object.assign(page, { container: addContainer(), root: null, uncaught: [] });
    subject.enter(React);
    try {
      await test.call(mocha);
      expect(warnings, `unexpected warnings:\n${warnings.join('\n')}\n`).to.have.length(0);
    } finally {
      try {
        for (const root of roots) act(() => root.unmount());
      } finally {
        Object.assign(console, { error, warn });
        subject.leave(React);
        document.body.replaceChildren();
      }
    }
  }

  function act(work) {
    React.act(() => void work());
  }

  function addContainer(tag = 'div') {
    return document.body.appendChild(document.createElement(tag));
  }

  function track(root) {
    roots.push(root);
    return root;
  }

  class Boundary extends React.Component {
    state = { failed: false };
    static getDerivedStateFromError(error) {
      return { failed: true, error };
    }
    componentDidCatch(error, info) {
      this.props.onCatch?.(error, info);
    }
    render() {
      const { name = 'caught', children } = this.props;
      return this.state.failed ? `${name}: ${this.state.error?.message}` : children;
    }
  }

  return {
    React,
    server,
    window,
    document,
    page,
    stack: subject.stack,
    real: subject.real,
    Boundary,
    act,
    addContainer,
    it: (title, test) =>
      it(title, function () {
        return run(test, this);
      }),
    /** Runs `work`, then waits for promises and for all the rendering that they cause. */
    settle: async (work) => void (await React.act(async () => void (await work?.()))),
    createRoot: (container = page.container, options) => track(React.createRoot(container, options)),
    hydrateRoot: (container, element, options) => track(React.hydrateRoot(container, element, options)),
    render(element) {
      page.root ??= track(React.createRoot(page.container));
      act(() => page.root.render(element));
    },
    find: (selector) => document.querySelector(selector),
    click: (selector) => act(() => document.querySelector(selector).click()),
    log: (entry) => void entries.push(entry),
    takeLog: () => entries.splice(0),
    expectLog: (...expected) => expect(entries.splice(0)).to.deep.equal(expected),
    expectHtml: (html, node = page.container) => expect(withoutMarkers(node.innerHTML)).to.equal(html),
    /** What a reader sees: the text outside elements that Suspense has hidden. */
    expectVisible: (text, node = page.container) => expect(visibleText(node)).to.equal(text),
    takeWarnings: () => warnings.splice(0),
    expectWarning(...patterns) {
      const found = warnings.splice(0);
      expect(found, found.join('\n')).to.have.length(1);
      for (const pattern of patterns) expect(found[0]).to.match(pattern);
    },
  };
}

function visibleText(node) {
  if (node.nodeType === node.TEXT_NODE) return node.data;
  return node.style?.display === 'none' ? '' : [...node.childNodes].map(visibleText).join('');
}
