/**
 * Dense trees of `use`, Suspense and `Activity` under `act`, where hidden content may suspend with no boundary of
 * its own. After each step, fiber has run React 19.2's effects and shows its text. Legacy ends at the same text.
 */
import { expect } from 'chai';
import fc from 'fast-check';
import { defer } from '../behaviour/suite.js';
import { createWindow, loadReact } from '../support/oracles.js';
import { loadTwinfold } from '../support/twinfold.js';
import { property } from './support/check.js';
import { expectSameLog } from './support/logs.js';

const SLOTS = 3;
const slot = fc.nat(SLOTS - 1);
const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    kind: fc.constantFrom('plain', 'use', 'suspense', 'activity'),
    slot,
    inside: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('tree'), { minLength: 1, maxLength: 2 })),
  }),
}));
const step = fc.record({
  does: fc.constantFrom('toggle', 'toggle in transition', 'resolve', 'reload'),
  slot,
});

const programs = fc.tuple(
  fc.array(tree, { minLength: 1, maxLength: 3 }),
  fc.array(step, { minLength: 2, maxLength: 5 }),
);

describe('generated trees that suspend and hide, at level 19', () => {
  let window, real, ours;
  before(() => {
    window = createWindow();
    real = loadReact('19.2', window, { mode: 'development', globals: { IS_REACT_ACT_ENVIRONMENT: true } });
    ours = loadTwinfold(19, { globals: { window, document: window.document } });
  });
  after(() => window.close());

  property('run as on React 19.2', programs, async (program) => {
    const expected = await run(real, window, undefined, ...program);
    const actual = await run(ours, window, 'fiber', ...program);
    expectSameLog({ 'React 19': asLog(expected), fiber: asLog(actual) });
    // Legacy keeps no old screen, so it is compared once everything has loaded.
    expect((await run(ours, window, 'legacy', ...program)).at(-1).shown).to.equal(expected.at(-1).shown);
  });
});

async function run(React, window, engine, trees, steps) {
  const h = React.createElement;
  const calls = [];
  const data = Array.from({ length: SLOTS }, defer);
  const shows = [true, false, true];
  function Item({ name, from, children }) {
    if (from) React.use(from);
    const note = React.useEffectEvent((what) => void calls.push(`${what} ${name}`));
    React.useLayoutEffect(() => (note('layout'), () => note('undo layout')), []);
    React.useEffect(() => (note('passive'), () => note('undo passive')), []);
    return [h('b', { key: 0 }, name), children];
  }
  const build = (list, path) =>
    list.map(({ kind, slot, inside }, key) => {
      const name = path + key;
      const children = build(inside, name);
      if (kind === 'activity')
        return h(React.Activity, { key, mode: shows[slot] ? 'visible' : 'hidden' }, h('div', null, children));
      if (kind === 'suspense')
        return h(React.Suspense, { key, fallback: h(Item, { name: `${name}?` }) }, children);
      return h(Item, { key, name, from: kind === 'use' && data[slot].promise }, children);
    });

  const container = window.document.createElement('div');
  const root = React.createRoot(container, { engine });
  const draw = () => root.render(h(React.Suspense, { fallback: 'wait' }, build(trees, '')));
  const record = [];
  const perform = async (work) => {
    await React.act(async () => void work());
    record.push({
      calls: calls.splice(0),
      shown: textOf(container),
    });
  };
  await perform(draw);
  for (const { does, slot } of steps) {
    if (does === 'reload') data[slot] = defer();
    else if (does !== 'resolve') shows[slot] = !shows[slot];
    await perform(
      does === 'resolve'
        ? data[slot].resolve
        : does === 'toggle in transition'
          ? () => React.startTransition(draw)
          : draw,
    );
  }
  await perform(() => data.forEach(({ resolve }) => resolve()));
  React.act(() => root.unmount());
  return record;
}

const asLog = (record) => record.flatMap(({ calls, shown }) => ['STEP', ...calls, shown]);

function textOf(node) {
  if (node.nodeType === node.TEXT_NODE) return `${node.data} `;
  return node.style?.display === 'none' ? '' : [...node.childNodes].map(textOf).join('');
}
