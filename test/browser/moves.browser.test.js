/* global Twinfold, recorder */
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { usePages } from './page.js';

/** Runs in the page. Sends the last row to the front, and says what is left of its state. */
async function moveLastRow(engine) {
  const { createElement: h, createRoot, flushSync } = Twinfold;
  const app = document.getElementById('app');
  const root = createRoot(app, { engine, moves: 'minimal' });
  const scroller = h(
    'p',
    { style: { height: 20, overflow: 'auto' } },
    h('input', { style: { height: 200 } }),
  );
  const row = (key) => h('li', { key, id: key }, h('iframe'), scroller);
  const show = (keys) => flushSync(() => root.render(h('ul', null, [...keys].map(row))));

  show('abc');
  const [frame, box, input] = app.querySelectorAll('#c *');
  frame.contentWindow.isKept = true;
  input.focus();
  box.scrollTop = 50;
  let focusEvents = 0;
  input.addEventListener('focus', () => focusEvents++);
  const operations = [];
  const recording = recorder.recordOperations(app, ({ kind }) => operations.push(kind));
  show('cab');
  recording.stop();
  return {
    order: [...app.querySelectorAll('li')].map(({ id }) => id).join(''),
    frame: frame.contentWindow.isKept,
    scroll: box.scrollTop,
    focus: document.activeElement === input && focusEvents === 0,
    operations,
  };
}

describe("a row that moves under moves: 'minimal', in Chromium", () => {
  const openPage = usePages();

  for (const engine of ['legacy', 'fiber']) {
    it(`keeps its iframe, scrolling and focus on ${engine}, and counts as one move`, async () => {
      const page = await openPage('twinfold.min.js');
      const entryPoints = [fileURLToPath(new URL('../../compare/record/operations.ts', import.meta.url))];
      const { outputFiles } = buildSync({ entryPoints, bundle: true, globalName: 'recorder', write: false });
      await page.addScriptTag({ content: outputFiles[0].text });
      expect(await page.evaluate(moveLastRow, engine)).to.deep.equal({
        order: 'cab',
        frame: true,
        scroll: 50,
        focus: true,
        operations: ['move'],
      });
    });
  }
});
