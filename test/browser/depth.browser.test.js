/* global Twinfold */
import { expect } from 'chai';
import { usePages } from './page.js';

/** Runs in the page. Gives the text after a mount, an update, a click and an unmount, or else the error. */
function exercise({ engine, depth, shape }) {
  const { createElement: h, createRoot, flushSync, useState } = Twinfold;
  const container = document.getElementById('app');
  // The browser's own layout is recursive, and has a limit that is not the renderer's.
  container.hidden = true;
  const root = createRoot(container, { engine });

  function Level({ n, label }) {
    const child = n > 1 ? h(Level, { n: n - 1, label }) : h(Leaf, { label });
    if (shape === 'an element with a list') return h('div', null, [h('br', { key: 1 })], child);
    return shape === 'an element' ? h('div', null, child) : child;
  }
  function Leaf({ label }) {
    const [clicks, setClicks] = useState(0);
    return h('b', { onClick: () => setClicks(clicks + 1) }, label + clicks);
  }

  const after = (step) => (flushSync(step), container.textContent);
  const show = (label) => after(() => root.render(h(Level, { n: depth, label })));
  try {
    return [
      show('a'),
      show('b'),
      after(() => container.querySelector('b').click()),
      after(() => root.unmount()),
    ];
  } catch (error) {
    return [error.message, after(() => root.render('again'))];
  }
}

describe('depth, in Chromium', () => {
  // Optimised code has smaller frames, and when it arrives is a matter of timing.
  const openPage = usePages(['--js-flags=--no-opt --no-maglev']);
  const WORKS = ['a0', 'b0', 'b1', ''];

  for (const bundle of ['twinfold.js', 'twinfold.min.js']) {
    const run = async (options) => (await openPage(bundle)).evaluate(exercise, options);

    it(`is no limit to fiber at 100,000 components, with ${bundle}`, async () => {
      expect(await run({ engine: 'fiber', depth: 100_000 })).to.deep.equal(WORKS);
    });

    for (const shape of ['an element', 'an element with a list']) {
      it(`leaves legacy room past 1,000 components that each render ${shape}, with ${bundle}`, async () => {
        expect(await run({ engine: 'legacy', depth: 1150, shape })).to.deep.equal(WORKS);
      });
    }

    it(`past legacy’s limit gives an error that suggests fiber, with ${bundle}`, async () => {
      const [message, text] = await run({ engine: 'legacy', depth: 100_000 });
      expect(message).to.match(/too deep for the legacy engine.*fiber/);
      expect(text).to.equal('again');
    });
  }
});
