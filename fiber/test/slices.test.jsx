import { expect } from 'chai';
import { likeReact } from './stage.js';

likeReact('a transition', (stage) => {
  const { React, window, mount, microtasks, runTask, finish, spend, Rows } = stage;
  const { takeLog, expectLog, useCommitLog, takeCommits } = stage;
  const { startTransition, flushSync } = React;
  let setLabel, setCount;

  function App() {
    const [label, changeLabel] = React.useState('a');
    const [count, changeCount] = React.useState(0);
    [setLabel, setCount] = [changeLabel, changeCount];
    useCommitLog(label + count);
    const bump = () => setCount((n) => n + 1);
    return (
      <p onClick={bump} onMouseMove={bump}>
        <Rows label={label} />
      </p>
    );
  }

  /** Leaves the render paused after its first slice. */
  async function begin() {
    const page = await mount(<App />);
    startTransition(() => setLabel('b'));
    await runTask();
    expectLog('b1', 'b2', 'b3');
    return page;
  }

  it('yields every 5 ms, goes on where it stopped, and changes the page only at the end', async () => {
    const { text } = await begin();
    await runTask();
    expectLog('b4', 'b5', 'b6');
    expect(text()).to.equal('a1a2a3a4a5a6a7a8a9');
    await finish();
    expectLog('b7', 'b8', 'b9', 'commit b0');
    expect(text()).to.equal('b1b2b3b4b5b6b7b8b9');
  });

  it('is the only kind of update that yields', async () => {
    await mount(<App />);
    setLabel('b');
    await runTask();
    expect(takeCommits()).to.deep.equal(['b0']);
  });

  for (const type of ['click', 'mousemove']) {
    it(`gives way to a ${type}, and starts again from the top`, async () => {
      const { container } = await begin();
      container.firstChild.dispatchEvent(new window.MouseEvent(type, { bubbles: true }));
      await finish();
      expectLog('commit a1', 'b1', 'b2', 'b3', 'b4', 'b5', 'b6', 'b7', 'b8', 'b9', 'commit b1');
    });
  }

  it('is not thrown away for an update from a timer', async () => {
    await begin();
    setCount(1);
    await finish();
    expectLog('b4', 'b5', 'b6', 'b7', 'b8', 'b9', 'commit b0', 'commit b1');
  });

  it('never shows half of a batch that arrives during a pause', async () => {
    const setters = {};
    function Cell({ name }) {
      const [value, setValue] = React.useState(0);
      setters[name] = setValue;
      useCommitLog(name + value);
      return null;
    }
    const tree = (label) => (
      <>
        <Cell name="x" />
        <Rows label={label} />
        <Cell name="y" />
      </>
    );
    const { root } = await mount(tree('a'));
    startTransition(() => root.render(tree('b')));
    await runTask();
    startTransition(() => Object.values(setters).forEach((set) => set(1)));
    await finish();
    expect(takeCommits()).to.deep.equal(['x0', 'y0', 'x1', 'y1']);
  });

  it('survives an urgent render of another root', async () => {
    const other = await mount('old');
    const { text } = await begin();
    flushSync(() => other.root.render('new'));
    expect(other.text()).to.equal('new');
    await finish();
    expect(text()).to.equal('b1b2b3b4b5b6b7b8b9');
  });

  it('ends when its root is unmounted', async () => {
    const { root, text } = await begin();
    root.unmount();
    await finish();
    expectLog();
    expect(text()).to.equal('');
  });

  it('expires after 5 s of interruptions, and then renders without a pause', async () => {
    const { text } = await begin();
    const interruptAfter = async (ms) => {
      spend(ms);
      flushSync(() => setCount((n) => n + 1));
      await runTask();
    };
    for (let second = 0; second < 4; second++) await interruptAfter(1000);
    expect(text()).to.match(/^a1/);
    await interruptAfter(1000);
    expect(text()).to.match(/^b1/);

    takeLog();
    startTransition(() => setLabel('c'));
    await runTask();
    expectLog('c1', 'c2', 'c3');
  });

  it('is pending from the click until its own commit', async () => {
    function Tabs() {
      const [label, set] = React.useState('a');
      const [isPending, start] = React.useTransition();
      useCommitLog(`${label} ${isPending}`);
      return (
        <p onClick={() => start(() => set('b'))}>
          <Rows label={label} />
        </p>
      );
    }
    const { container } = await mount(<Tabs />);
    container.firstChild.click();
    await microtasks();
    expectLog('commit a true');
    await finish();
    expect(takeCommits()).to.deep.equal(['b false']);
  });

  it('carries a deferred value, which skips the values that it had no time for', async () => {
    function Search({ query }) {
      const deferred = React.useDeferredValue(query);
      useCommitLog(`${query} ${deferred}`);
      return <Rows label={deferred} />;
    }
    const { root } = await mount(<Search query="a" />);
    for (const query of 'bc') {
      flushSync(() => root.render(<Search query={query} />));
      await runTask();
    }
    await finish();
    expect(takeCommits()).to.deep.equal(['b a', 'c a', 'c c']);
  });
});

likeReact('an external store', ({ React, mount, microtasks, runTask, finish, log, takeLog, spend }) => {
  function createStore() {
    const listeners = new Set();
    const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
    let value = 0;
    function Reader() {
      spend(2);
      return React.useSyncExternalStore(subscribe, () => value);
    }
    function Screen({ readers }) {
      const ref = React.useRef();
      React.useLayoutEffect(() => log(ref.current.textContent));
      return (
        <p ref={ref}>
          {Array.from({ length: readers }, (_, i) => (
            <Reader key={i} />
          ))}
        </p>
      );
    }
    function write(next) {
      value = next;
      for (const listener of listeners) listener();
    }
    return { Screen, write };
  }

  for (const [when, readers] of [
    ['nobody has subscribed yet', 0],
    ['some readers are on the page', 2],
  ]) {
    it(`does not tear if it changes during a pause, when ${when}`, async () => {
      const { Screen, write } = createStore();
      const { root } = await mount(<Screen readers={readers} />);
      React.startTransition(() => root.render(<Screen readers={6} />));
      await runTask();
      write(1);
      await finish();
      expect(takeLog()).to.deep.equal(['111111']);
    });
  }

  it('updates its readers urgently, even from inside a transition', async () => {
    const { Screen, write } = createStore();
    const { text } = await mount(<Screen readers={6} />);
    React.startTransition(() => write(1));
    await microtasks();
    expect(text()).to.equal('111111');
  });
});
