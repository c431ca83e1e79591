/**
 * A page whose clock and event loop belong to the test, so that nothing sleeps.
 *
 * Time passes only when a component spends it, and a task runs only when the test says so. Real React 18
 * takes the same clock, and runs the same tests to show that their expectations are right.
 */
import { expect } from 'chai';
import { createWindow, loadReact } from '../../test/support/oracles.js';
import Twinfold from '../../entries/fiber';
import { setSchedulerHost } from '../schedule/scheduler';

export function likeReact(title, define) {
  onFiber(title, define);
  describe(`${title} (React 18)`, () => define(createStage(true)));
}

export function onFiber(title, define) {
  describe(`${title} (fiber)`, () => define(createStage(false)));
}

function createStage(real) {
  const window = createWindow();
  const tasks = [];
  const host = { now: () => time, post: (task) => void tasks.push(task) };
  let time = 0;
  const globals = { performance: host, setImmediate: host.post };
  const React = real ? loadReact(18, window, { globals }) : Twinfold;
  const roots = [];
  const entries = [];
  const log = (entry) => void entries.push(entry);

  beforeEach(() => real || setSchedulerHost(host));
  afterEach(async () => {
    try {
      for (const root of roots.splice(0)) root.unmount();
      await finish();
    } finally {
      entries.length = 0;
      window.document.body.replaceChildren();
      if (!real) setSchedulerHost(null);
    }
  });
  after(() => window.close());

  /** Lets promises and the sync lane run, and no task. */
  function microtasks() {
    return new Promise(setImmediate);
  }

  async function runTask() {
    await microtasks();
    tasks.shift()?.();
    await microtasks();
  }

  async function finish() {
    await microtasks();
    for (let count = 0; tasks.length > 0; count++) {
      if (count > 10_000) throw new Error('The scheduler never came to rest.');
      await runTask();
    }
  }

  async function mount(element, options) {
    const container = window.document.body.appendChild(window.document.createElement('div'));
    const root = React.createRoot(container, options);
    roots.push(root);
    root.render(element);
    await finish();
    entries.length = 0;
    return { container, root, text: () => visibleText(container) };
  }

  /** Takes 2 ms to render, so a slice has room for three. */
  function Slow({ children }) {
    time += 2;
    log(children);
    return children;
  }

  return {
    React,
    window,
    mount,
    microtasks,
    runTask,
    finish,
    log,
    Slow,
    /** Nine slow rows, which take three slices: `a1` to `a9` for the label `a`. */
    Rows: React.memo(({ label }) =>
      Array.from({ length: 9 }, (_, i) => React.createElement(Slow, { key: i }, label + (i + 1))),
    ),
    spend: (ms) => void (time += ms),
    takeLog: () => entries.splice(0),
    expectLog: (...expected) => expect(entries.splice(0)).to.deep.equal(expected),
    /** Logs `value` in each commit that renders the calling component. */
    useCommitLog: (value) => React.useLayoutEffect(() => log(`commit ${value}`)),
    takeCommits: () => entries.splice(0).flatMap((entry) => /^commit (.*)/.exec(entry)?.[1] ?? []),
  };
}

function visibleText(node) {
  if (node.nodeType === node.TEXT_NODE) return node.data;
  return node.style.display === 'none' ? '' : [...node.childNodes].map(visibleText).join('');
}
