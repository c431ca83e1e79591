import { expect } from 'chai';
import { createResource } from '../../test/behaviour/suite.js';
import { likeReact, onFiber } from './stage.js';

likeReact('a discarded render', (stage) => {
  const { React, window, mount, runTask, finish, log, takeLog, Rows } = stage;
  const { startTransition, flushSync } = React;

  /** Renders `next` for one slice, and then goes back to `first` for good. */
  async function abandon(first, next, duringPause) {
    const tree = (child, label) => (
      <>
        {child}
        <Rows label={label} />
      </>
    );
    const page = await mount(tree(first, 'a'));
    const records = [];
    const observer = new window.MutationObserver((found) => records.push(...found));
    observer.observe(window.document, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    startTransition(() => page.root.render(tree(next, 'b')));
    await runTask();
    expect(takeLog()).to.deep.equal(['b1', 'b2', 'b3']);
    duringPause?.(page);
    flushSync(() => page.root.render(tree(first, 'a')));
    await finish();
    observer.disconnect();
    return { ...page, records };
  }

  it('has written nothing to the page, or to a portal’s container', async () => {
    const list = (keys, props) => (
      <ul {...props}>
        {[...keys].map((key) => (
          <li key={key}>{key}</li>
        ))}
      </ul>
    );
    const { records } = await abandon(
      <div>
        {list('abc')}text
        <input defaultValue="a" />
      </div>,
      <div>
        {list('cxa', { id: 'new', style: { top: 1 } })}other
        <input defaultValue="b" />
        {React.createPortal(<i />, window.document.body)}
      </div>,
    );
    expect(records).to.have.length(0);
  });

  it('has run no effect, clean-up, ref or commit lifecycle', async () => {
    function Effects({ name }) {
      for (const use of [React.useInsertionEffect, React.useLayoutEffect, React.useEffect])
        use(() => (log(`+${name}`), () => log(`-${name}`)));
      return <i ref={() => log(`ref ${name}`)} />;
    }
    class Lifecycles extends React.Component {
      componentDidMount = () => log('mount');
      componentWillUnmount = () => log('unmount');
      render = () => null;
    }
    await abandon(
      <p>
        <Effects name="kept" />
        <Effects key="1" name="dropped" />
        <Lifecycles key="2" />
      </p>,
      <p>
        <Effects name="changed" />
        <Effects key="3" name="added" />
        <Lifecycles key="4" />
      </p>,
    );
    expect(takeLog()).to.deep.equal([]);
  });

  it('never has its handlers called, even during its pause', async () => {
    const click = ({ container }) => container.firstChild.click();
    click(await abandon(<p onClick={() => log('old')} />, <p onClick={() => log('new')} />, click));
    expect(takeLog()).to.deep.equal(['old', 'old']);
  });

  it('leaves no state that was derived or memoised from its props', async () => {
    let refresh;
    function History({ value }) {
      const [seen, setSeen] = React.useState(value);
      if (!seen.endsWith(value)) setSeen(seen + value);
      refresh = React.useReducer((n) => n + 1, 0)[1];
      return (
        <>
          {seen} {React.useMemo(() => value, [value])} <Derived value={value} />
        </>
      );
    }
    class Derived extends React.Component {
      state = { seen: '' };
      static getDerivedStateFromProps = ({ value }, { seen }) =>
        seen.endsWith(value) ? null : { seen: seen + value };
      render = () => this.state.seen;
    }
    const { text } = await abandon(<History value="x" />, <History value="y" />);
    flushSync(refresh);
    expect(text()).to.match(/^x x xa1/);
  });

  it('lends its context to no other root', async () => {
    const Theme = React.createContext('default');
    const other = await mount(null);
    const tree = (value) => (
      <Theme.Provider value={value}>
        <Rows label={value} />
      </Theme.Provider>
    );
    const { root } = await mount(tree('a'));
    startTransition(() => root.render(tree('b')));
    await runTask();
    flushSync(() => other.root.render(<Theme.Consumer>{(value) => value}</Theme.Consumer>));
    expect(other.text()).to.equal('default');
  });

  it('leaves a reader of its context owing a render, below an element that is the same again', async () => {
    const Theme = React.createContext();
    const Wait = createResource().read;
    const Reader = () => void log(React.useContext(Theme));
    const tree = (value, child) => (
      <Theme.Provider value={value}>
        <Reader />
        {child}
      </Theme.Provider>
    );
    const first = tree('a');
    const { root } = await mount(first);
    root.render(tree('b', <Wait />));
    await finish();
    takeLog();
    root.render(first);
    await finish();
    expect(takeLog()).to.deep.equal(['a']);
  });

  it('tells no boundary of an error that only it met', async () => {
    class Boundary extends React.Component {
      state = { failed: false };
      static getDerivedStateFromError = () => ({ failed: true });
      componentDidCatch = () => log('caught');
      render = () => (this.state.failed ? 'failed' : this.props.children);
    }
    const Throw = () => {
      throw new Error('boom');
    };
    const { text } = await abandon(
      <Boundary>fine</Boundary>,
      <Boundary>
        <Throw />
      </Boundary>,
    );
    expect(text()).to.match(/^fine/);
    expect(takeLog()).to.deep.equal([]);
  });

  it('loses no update that came during its pause, to a component where its own came to nothing', async () => {
    let dispatch, setLabel, setCount;
    const Choice = React.memo(() => {
      const [choice, choose] = React.useReducer((_, next) => next, 'same');
      dispatch = choose;
      return choice;
    });
    function App() {
      const [label, changeLabel] = React.useState('a');
      [setLabel, setCount] = [changeLabel, React.useState(0)[1]];
      return (
        <>
          <Rows label={label} />
          <Choice />
          <Rows label={label} />
        </>
      );
    }
    const { text } = await mount(<App />);
    startTransition(() => (setLabel('b'), dispatch('same')));
    await runTask();
    startTransition(() => dispatch('changed'));
    for (let slice = 0; slice < 3; slice++) await runTask();
    flushSync(() => setCount(1));
    await finish();
    expect(text()).to.contain('changed');
  });
});

onFiber('a discarded render', ({ React, mount, runTask, finish, spend, Rows }) => {
  const { Suspense, startTransition, flushSync } = React;
  class Shown extends React.Component {
    render = () => this.props.value;
  }

  for (const [how, delay] of [
    ['in slices', 0],
    ['after it has expired', 6000],
  ]) {
    it(`leaves a class with the props that are on the page, when it was rendered ${how}`, async () => {
      const ref = React.createRef();
      const Wait = createResource().read;
      const tree = (value, child) => (
        <Suspense fallback="wait">
          <Shown ref={ref} value={value} />
          {child}
        </Suspense>
      );
      const { root, text } = await mount(tree('old'));
      startTransition(() => root.render(tree('new', <Wait />)));
      spend(delay);
      await finish();
      expect([text(), ref.current.props.value]).to.deep.equal(['old', 'old']);
    });
  }

  it('lends no state that it derived to a later updater', async () => {
    let setCount;
    function Counter({ page }) {
      const [count, changeCount] = React.useState(5);
      const [lastPage, setLastPage] = React.useState(page);
      setCount = changeCount;
      if (page !== lastPage) {
        setLastPage(page);
        changeCount(0);
      }
      return count;
    }
    const tree = (page) => (
      <>
        <Counter page={page} />
        <Rows label={page} />
      </>
    );
    const { root, text } = await mount(tree('a'));
    startTransition(() => root.render(tree('b')));
    await runTask();
    flushSync(() => setCount((count) => count + 1));
    expect(text()).to.match(/^6a1/);
  });
});
