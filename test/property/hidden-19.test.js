/**
 * Level 19's `use`, `Activity` and `useEffectEvent` in generated trees. After each step, fiber has made the
 * calls that React 19.2 makes and has its page, and legacy shows the same text.
 */
import { expect } from 'chai';
import fc from 'fast-check';
import { defer } from '../behaviour/suite.js';
import { createWindow, loadReact } from '../support/oracles.js';
import { loadTwinfold } from '../support/twinfold.js';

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

describe('generated trees that suspend and hide, at level 19', () => {
  it('run as on React 19.2', async function () {
    this.timeout(0);
    const window = createWindow();
    const globals = { IS_REACT_ACT_ENVIRONMENT: true };
    const real = loadReact('19.2', window, { mode: 'development', globals });
    const ours = loadTwinfold(19, { globals: { window, document: window.document } });
    const trees = fc.array(tree, { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(
      trees,
      fc.array(step, { minLength: 2, maxLength: 5 }),
      async (...program) => {
        const expected = await run(real, window, undefined, ...program);
        expect(await run(ours, window, 'fiber', ...program)).to.eql(expected);
        // Legacy keeps no old screen, so it is compared once everything has loaded.
        expect((await run(ours, window, 'legacy', ...program)).at(-1).shown).to.equal(expected.at(-1).shown);
      },
    );
    try {
      await fc.assert(property, {
        seed: 19,
        numRuns: 80,
        includeErrorInReport: true,
      });
    } finally {
      window.close();
    }
  });
});

async function run(React, window, engine, trees, steps) {
  const h = React.createElement;
  const calls = [];
  const data = Array.from({ length: SLOTS }, defer);
  const shows = [true, false, true];
  function Item({ name, from, children }) {
    calls.push(`render ${name}`);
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
      calls: calls.splice(0).join(),
      shown: textOf(container),
      html: engine !== 'legacy' && container.innerHTML,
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

function textOf(node) {
  if (node.nodeType === node.TEXT_NODE) return `${node.data} `;
  return node.style?.display === 'none' ? '' : [...node.childNodes].map(textOf).join('');
}
