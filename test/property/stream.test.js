/**
 * Generated pages whose promises are resolved and rejected in a random order, while they stream and hydrate.
 */
import { expect } from 'chai';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { loadReact } from '../support/oracles.js';
import { loadTwinfold } from '../support/twinfold.js';
import { property } from './support/check.js';

const VARIANTS = [
  { level: 18, version: 18 },
  { level: 19, version: '19.2' },
];

/** The tags that a parent may hold, so that the parser leaves every page as it is. */
const INSIDE = {
  div: ['div', 'table', 'select', 'svg', 'math'],
  table: ['tbody'],
  tbody: ['tr'],
  tr: ['td'],
  td: ['div'],
  select: ['option'],
  svg: ['g', 'foreignObject'],
  g: ['g'],
  foreignObject: ['div'],
  math: ['mrow'],
  mrow: ['mrow'],
};
const PROMISES = 4;

const { nodes } = fc.letrec((tie) => ({
  nodes: fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
  node: fc.oneof(
    { maxDepth: 4, depthSize: 'xlarge' },
    fc.record({ kind: fc.constant('text'), n: fc.nat(9) }),
    ...['tag', 'tag', 'read', 'read', 'provide'].map((kind) =>
      fc.record({ kind: fc.constant(kind), n: fc.nat(19), inside: tie('nodes') }),
    ),
    fc.record({
      kind: fc.constant('boundary'),
      inside: tie('nodes'),
      fallback: fc.array(tie('node'), { maxLength: 1 }),
    }),
  ),
}));
const programs = fc.record({
  boundaries: fc.array(
    fc.record({
      kind: fc.constant('boundary'),
      inside: nodes,
      fallback: fc.constant([{ kind: 'text', n: 0 }]),
    }),
    { minLength: 1, maxLength: 2 },
  ),
  order: fc.shuffledSubarray([...Array(PROMISES).keys()], { minLength: PROMISES }),
  rejected: fc.nat(2 * PROMISES),
  start: fc.nat(PROMISES),
  engine: fc.constantFrom('fiber', 'legacy'),
  takesReacts: fc.boolean(),
});

/** React 18 closes its stream again when a promise of a dropped fallback settles, which would throw. */
function ForgivingStream(source, strategy) {
  const start = (controller) => {
    const close = controller.close.bind(controller);
    controller.close = () => ((controller.close = () => {}), close());
  };
  return new ReadableStream({ ...source, start }, strategy);
}

describe('generated streams', () => {
  for (const { level, version } of VARIANTS) {
    let window, oracle, subject;
    before(() => {
      window = new JSDOM('', { runScripts: 'dangerously', beforeParse: prepareWindow }).window;
      oracle = loadReact(version, window, {
        globals: { ReadableStream: ForgivingStream, setImmediate: later },
      });
      subject = loadTwinfold(level, { mode: 'production' });
    });
    after(() => window.close());

    property(`end as React ${level}'s page, before hydration and after`, programs, async (program) => {
      const [ours, theirs] = [await partsOf(subject, program), await partsOf(oracle, program)];
      expect(await pageOf(window, ours)).to.equal(await pageOf(window, theirs));
      const hydrated = await hydrate(window, program.takesReacts ? theirs : ours, subject, program);
      expect(hydrated).to.equal(await hydrate(window, theirs, oracle, program));
    });
  }
});

/** What the stream has sent before each promise settles, and after the last. */
async function partsOf(React, program) {
  const resources = program.order.map(createResource);
  const element = build(React, program, resources);
  const parts = [''];
  const stream = await React.server.renderToReadableStream(element, { onError: () => 'digest' });
  const write = (chunk) => void (parts[parts.length - 1] += Buffer.from(chunk));
  const ended = stream.pipeTo(new WritableStream({ write }));
  for (const index of program.order) {
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    parts.push('');
    resources[index].settle(index === program.rejected);
  }
  await ended;
  return parts.filter(Boolean);
}

async function pageOf({ document }, parts) {
  const container = openContainer(document);
  container.append(parse(container, parts.join('')));
  await idle();
  return describeNode(container.querySelector('main'));
}

/** The client has all its data, and starts after the part that the program names. */
async function hydrate({ document }, parts, React, program) {
  const container = openContainer(document);
  const element = build(
    React,
    program,
    program.order.map(() => ({ read() {} })),
  );
  const served = new Set();
  const digests = [];
  const onRecoverableError = (error, info) => digests.push(error.digest ?? info.digest ?? error.message);
  let root;
  for (const [index, part] of parts.entries()) {
    const fragment = parse(container, part);
    for (const node of fragment.querySelectorAll('*')) served.add(node);
    container.append(fragment);
    if (index === program.start % parts.length)
      root = React.hydrateRoot(container, element, { engine: program.engine, onRecoverableError });
    await idle(React);
  }
  const page = describeHydrated(container.querySelector('main'), served) + digests;
  root.unmount();
  return page;
}

function openContainer(document) {
  document.body.innerHTML = '<div></div>';
  return document.body.firstChild;
}

/** Unlike `innerHTML`, this leaves scripts able to run. */
function parse(container, html) {
  const range = container.ownerDocument.createRange();
  range.selectNodeContents(container);
  return range.createContextualFragment(html);
}

let tasks = 0;
function later(task) {
  tasks++;
  return setImmediate(() => (tasks--, task(0)));
}

async function idle(React) {
  do await new Promise(setImmediate);
  while (tasks > 0 || React?.engines?.fiber.isIdle() === false);
}

/** React 19's script waits for a frame or a timer before it shows a boundary. */
function prepareWindow(window) {
  window.requestAnimationFrame = window.setTimeout = later;
  Object.defineProperty(window.document, 'readyState', { value: 'loading' });
  addDataset(window);
}

/** React's script writes to `dataset`, which jsdom's MathML elements lack. */
function addDataset({ Element }) {
  Object.defineProperty(Element.prototype, 'dataset', {
    get() {
      return new Proxy(
        {},
        {
          get: (_, name) => this.getAttribute(`data-${name}`) ?? undefined,
          set: (_, name, value) => (this.setAttribute(`data-${name}`, value), true),
        },
      );
    },
  });
}

function createResource() {
  let wake, isRejected;
  const promise = new Promise((resolve, reject) => (wake = () => (isRejected ? reject : resolve)()));
  promise.catch(() => {});
  return {
    settle: (rejects) => wake((isRejected = rejects)),
    read() {
      if (isRejected !== false) throw isRejected ? new Error('rejected') : promise;
    },
  };
}

function build(React, program, resources) {
  const h = React.createElement;
  const Theme = React.createContext(-1);
  const Read = ({ n, children }) => (resources[n % PROMISES].read(), children);
  const Tag = ({ tag, children }) => h(tag, { id: React.useId(), title: React.useContext(Theme) }, children);
  const all = (list, parent, inFallback) => list.map((node, key) => one(node, key, parent, inFallback));
  function one({ kind, n, inside, fallback }, key, parent, inFallback) {
    if (kind === 'text') return /^(div|td|g)$/.test(parent) ? `<${n}` : null;
    if (kind === 'tag') {
      const tag = INSIDE[parent][n % INSIDE[parent].length];
      return h(Tag, { key, tag }, tag === 'option' ? 'o' : all(inside, tag, inFallback));
    }
    const children = all(inside, parent, inFallback);
    if (kind === 'provide') return h(Theme.Provider, { key, value: n }, children);
    // Whether a fallback's error counts depends on whether the fallback is still wanted in that very turn.
    if (kind === 'read')
      return inFallback && n % PROMISES === program.rejected ? null : h(Read, { key, n }, children);
    return h(React.Suspense, { key, fallback: all(fallback, parent, true) }, children);
  }
  return h('main', null, all(program.boundaries, 'div', false));
}

/** Texts count one by one, so the comments between them need not. A template's id depends on timing. */
function describeNode(node) {
  if (node.nodeType !== 1) return node.data === ' ' ? '' : `[${node.nodeName} ${node.data}]`;
  if (node.localName === 'template') return `<template ${node.getAttribute('data-dgst')}>`;
  const attributes = [...node.attributes].map(({ name, value }) => ` ${name}=${value}`).join('');
  return `<${node.namespaceURI.slice(-3)}:${node.localName}${attributes}>${[...node.childNodes].map(describeNode).join('')}</>`;
}

/** Markers differ between the engines, and so do the ids of what the client has rendered afresh. */
function describeHydrated(node, served) {
  if (node.nodeType !== 1) return node.nodeType === 3 ? node.data : '';
  const inside = [...node.childNodes].map((child) => describeHydrated(child, served)).join('');
  const name = `${node.namespaceURI.slice(-3)}:${node.localName}`;
  return `<${name} ${served.has(node) ? node.id : 'new'} ${node.getAttribute('title')}>${inside}</>`;
}
