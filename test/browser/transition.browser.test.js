/* global Twinfold */
import { expect } from 'chai';
import { usePages } from './page.js';

/** Runs in the page. The transition's 300 rows take 5 ms each, and the first says that it has begun. */
function mountApp(engine) {
  const {
    createElement: h,
    createRoot,
    flushSync,
    memo,
    startTransition,
    useLayoutEffect,
    useState,
  } = Twinfold;
  window.commits = [];

  function Row({ id }) {
    if (id === 0) console.log('rendering');
    for (const end = performance.now() + 5; performance.now() < end;);
    return h('li', null, id);
  }
  const Rows = memo(({ count }) => Array.from({ length: count }, (_, id) => h(Row, { key: id, id })));

  function App() {
    const [text, setText] = useState('');
    const [count, setCount] = useState(0);
    window.begin = () => startTransition(() => setCount(300));
    useLayoutEffect(
      () => void window.commits.push(`"${text}", ${document.querySelectorAll('li').length} rows`),
    );
    const input = h('input', {
      autoFocus: true,
      value: text,
      onChange: (event) => setText(event.target.value),
    });
    return h('div', null, input, h('ul', null, h(Rows, { count })));
  }
  flushSync(() => createRoot(document.getElementById('app'), { engine }).render(h(App)));
}

describe('a key pressed during a long transition, in Chromium', () => {
  const openPage = usePages();

  async function commitsOn(engine) {
    const page = await openPage('twinfold.min.js');
    await page.evaluate(mountApp, engine);
    const rendering = page.waitForEvent('console');
    await page.evaluate(() => void setTimeout(window.begin));
    await rendering;
    await page.keyboard.press('k');
    await page.waitForFunction(() => window.commits.length === 3);
    return page.evaluate(() => window.commits);
  }

  it('is committed before the transition on fiber', async () => {
    expect(await commitsOn('fiber')).to.deep.equal(['"", 0 rows', '"k", 0 rows', '"k", 300 rows']);
  });

  it('is committed after the transition on legacy', async () => {
    expect(await commitsOn('legacy')).to.deep.equal(['"", 0 rows', '"", 300 rows', '"k", 300 rows']);
  });
});
