/**
 * Differential testing: one script runs on real React 18 and on both engines, and must observe the same.
 */
import { format } from 'node:util';
import { expect } from 'chai';
import { createWindow, loadReact } from '../../../test/support/oracles.js';
import Twinfold from '../../../entries/index';
import * as strings from '../../../entries/server';
import * as testUtils from '../../test-utils';
import { forgetWarnings } from '../../warnings';

export const ENGINES = ['legacy', 'fiber'];

const window = createWindow();
// Without these, React listens for the prefixed names of animation and transition events.
window.AnimationEvent ??= window.Event;
window.TransitionEvent ??= window.Event;
const reacts = {};

/** Registers a test that `script` returns, or logs, the same on each engine as on React. */
export function likeReact(title, script, options) {
  it(title, () => {
    const expected = run('react', script, options);
    expect(expected, 'the script observes something').not.to.be.oneOf([undefined, '']);
    expect(expected, 'the script observes something').not.to.deep.equal([]);
    for (const engine of ENGINES) expect(run(engine, script, options), engine).to.deep.equal(expected);
  });
}

/** Registers a test for each engine, for what React does not do. */
export function onEachEngine(title, script) {
  for (const engine of ENGINES) it(`${title} (${engine})`, () => void run(engine, script));
}

/** Runs `script` on an empty page. Gives what it returns, or else what it has logged. */
export function run(name, script, { mode = 'production' } = {}) {
  const real = name === 'react';
  const React = real ? (reacts[mode] ??= loadReact(18, window, { mode })) : Twinfold;
  const { document } = window;
  const [entries, warnings, uncaught, roots] = [[], [], [], []];
  const addContainer = (parent = document.body) =>
    parent.appendChild(parent.ownerDocument.createElement('div'));
  const container = addContainer();
  const cleanUp = new window.AbortController();

  function mount(element, into = addContainer(), engine = name) {
    const root = React.createRoot(into, real ? {} : { engine });
    roots.push(root);
    React.flushSync(() => root.render(element));
    return root;
  }

  function listen(target, type, listener, capture = false) {
    target.addEventListener(type, listener, { capture, signal: cleanUp.signal });
  }

  let root;
  const tools = {
    name,
    React,
    h: React.createElement,
    window,
    document,
    container,
    addContainer,
    mount,
    listen,
    entries,
    warnings,
    uncaught,
    get Simulate() {
      return (real ? React.testUtils : testUtils).Simulate;
    },
    markup: (element) => (real ? React.server : strings).renderToStaticMarkup(element),
    log: (...parts) => void entries.push(parts.length === 1 ? parts[0] : parts),
    find: (selector) => document.querySelector(selector),
    /** Renders into the page's main root, and gives the first element. */
    render(element) {
      if (root) React.flushSync(() => root.render(element));
      else root = mount(element, container);
      return container.firstElementChild;
    },
    fire(target, type, init = {}, kind = 'Event') {
      const event = new window[kind](type, { bubbles: true, cancelable: true, composed: true, ...init });
      for (const key in init) if (!(key in event)) event[key] = init[key];
      target.dispatchEvent(event);
      React.flushSync(() => {});
      return event;
    },
    /** Changes a field as the user does: behind the back of any setter on the node itself. */
    edit(node, value, type = 'input') {
      Reflect.set(Object.getPrototypeOf(node), 'value', value, node);
      tools.fire(node, type);
    },
  };

  listen(window, 'error', (event) => {
    if (!event.error) return;
    event.preventDefault();
    uncaught.push(event.error.message);
  });
  const { error } = console;
  console.error = (...parts) => warnings.push(format(...parts));
  forgetWarnings();
  try {
    const result = script(tools) ?? [...entries];
    expect(uncaught, `uncaught errors on ${name}`).to.deep.equal([]);
    return result;
  } finally {
    for (const each of roots) each.unmount();
    console.error = error;
    cleanUp.abort();
    document.body.replaceChildren();
  }
}
