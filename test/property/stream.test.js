/**
 * Generated pages whose promises are resolved and rejected in a random order, while they stream.
 */
import { expect } from 'chai';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import Twinfold from '../../entries/index';
import server from '../../entries/server';
import { createWindow, loadReact } from '../support/oracles.js';
import { property } from './support/check.js';

/** Each names an oracle and what is compared with it. `finish` may go on to hydrate the parsed page. */
const VARIANTS = [{ level: 18, subject: { ...Twinfold, server }, finish: async () => {} }];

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
  for (const { level, subject, finish } of VARIANTS) {
    let oracle;
    property(`end as React ${level}'s page`, programs, async (program) => {
      oracle ??= loadReact(level, createWindow(), { globals: { ReadableStream: ForgivingStream } });
      expect(await pageOf(subject, program, finish)).to.equal(await pageOf(oracle, program, finish));
    });
  }
});

async function pageOf(React, program, finish) {
  const resources = program.order.map(createResource);
  const element = build(React, program, resources);
  const stream = await React.server.renderToReadableStream(element, { onError: () => 'digest' });
  const text = new Response(stream).text();
  for (const index of program.order) {
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    resources[index].settle(index === program.rejected);
  }
  const { window } = new JSDOM(await text, { runScripts: 'dangerously', beforeParse: addDataset });
  await finish(React, window, element);
  const page = describeNode(window.document.querySelector('main'));
  window.close();
  return page;
}

/** React's script writes to `dataset`, which jsdom's MathML elements lack. */
function addDataset({ Element }) {
  Object.defineProperty(Element.prototype, 'dataset', {
    get() {
      return new Proxy({}, { set: (_, name, value) => (this.setAttribute(`data-${name}`, value), true) });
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
