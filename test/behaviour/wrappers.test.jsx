import { expect } from 'chai';
import { behaviour, defer } from './suite.js';

behaviour('memo', ({ React, it, act, render, log, expectLog, expectHtml }) => {
  it('skips equal props, and still follows its own state', () => {
    let set;
    const Memo = React.memo(({ v }) => {
      const [n, setN] = React.useState(0);
      set = setN;
      return log(v + n);
    });
    for (const v of 'aab') render(<Memo v={v} />);
    act(() => set(1));
    expectLog('a0', 'b0', 'b1');
  });

  it('compares with the props it last rendered', () => {
    const Memo = React.memo(
      ({ v }) => v,
      (old, next) => (log(`${old.v}${next.v}`), next.v - old.v < 2),
    );
    for (const v of [0, 1, 2]) render(<Memo v={v} />);
    expectLog('01', '02');
    expectHtml('2');
  });

  it('applies the default props of the wrapper and of the component', () => {
    const Inner = Object.assign(({ a, b }) => a + b, { defaultProps: { a: 'inner', b: 'inner' } });
    const Memo = Object.assign(React.memo(React.memo(Inner)), { defaultProps: { a: 'outer' } });
    render(<Memo />);
    expectHtml('outerinner');
  });

  it('lets a descendant update in the batch that skips it', () => {
    let set;
    function Leaf() {
      const [n, setN] = React.useState(0);
      set = setN;
      return n;
    }
    const Memo = React.memo(() => (
      <p>
        <Leaf />
      </p>
    ));
    function App() {
      const [n, setN] = React.useState(0);
      React.useEffect(() => (setN(1), set(1)), []);
      return (
        <>
          {n}
          <Memo />
        </>
      );
    }
    render(<App />);
    expectHtml('1<p>1</p>');
  });
});

behaviour('lazy', ({ React, it, render, settle, log, expectLog, expectHtml, Boundary, takeWarnings }) => {
  const Text = ({ text }) => text;
  class Class extends React.Component {
    static defaultProps = { text: 'class' };
    render() {
      return this.props.text;
    }
  }
  const kinds = {
    function: Object.assign((props) => props.text, { defaultProps: { text: 'function' } }),
    class: Class,
    memo: Object.assign(React.memo(Text), { defaultProps: { text: 'memo' } }),
    forwardRef: Object.assign(
      React.forwardRef((props, _ref) => Text(props)),
      { defaultProps: { text: 'forwardRef' } },
    ),
  };
  for (const [kind, type] of Object.entries(kinds)) {
    it(`loads a ${kind} once, when first rendered, with its default props`, async () => {
      const module = defer();
      const Lazy = React.lazy(() => (log('load'), module.promise));
      const tree = (text) => (
        <React.Suspense fallback="wait">
          <Lazy text={text} />
          <Lazy text="!" />
        </React.Suspense>
      );
      expectLog();
      render(tree());
      expectHtml('wait');
      await settle(() => module.resolve({ default: type }));
      expectHtml(`${kind}!`);
      render(tree('given'));
      expectHtml('given!');
      render(tree());
      expectHtml(`${kind}!`);
      expectLog('load');
    });
  }

  it('keeps the instance of a lazy class and gives it to the ref', async () => {
    const Lazy = React.lazy(async () => ({ default: Class }));
    const ref = React.createRef();
    const tree = () => (
      <React.Suspense>
        <Lazy ref={ref} />
      </React.Suspense>
    );
    await settle(() => render(tree()));
    const instance = ref.current;
    render(tree());
    expect(ref.current).to.equal(instance).and.to.be.instanceOf(Class);
  });

  it('does not suspend for a thenable that answers at once', () => {
    const Lazy = React.lazy(() => ({ then: (resolve) => resolve({ default: Text }) }));
    render(<Lazy text="now" />);
    expectHtml('now');
  });

  it('sends a failed load, and a module with no default export, to the boundary', async () => {
    const Failed = React.lazy(() => Promise.reject(new Error('offline')));
    await settle(() =>
      render(
        <Boundary>
          <React.Suspense>
            <Failed />
          </React.Suspense>
        </Boundary>,
      ),
    );
    expectHtml('caught: offline');
    const Empty = React.lazy(async () => ({}));
    const onCatch = (error) => log(/undefined|default/.test(error.message));
    await settle(() =>
      render(
        <Boundary key="b" onCatch={onCatch}>
          <React.Suspense>
            <Empty />
          </React.Suspense>
        </Boundary>,
      ),
    );
    expectLog(true);
    takeWarnings();
  });
});

behaviour('Profiler', ({ React, it, act, render, log, takeLog, expectLog }) => {
  it('reports a mount and the updates inside it, inner profilers first', () => {
    const setters = {};
    const Leaf = ({ id }) => void (setters[id] = React.useState(0)[1]);
    const onRender = (id, phase) => log(`${id} ${phase}`);
    render(
      <>
        <React.Profiler id="outer" onRender={onRender}>
          <Leaf id="shallow" />
          <React.Profiler id="inner" onRender={onRender}>
            <Leaf id="deep" />
          </React.Profiler>
        </React.Profiler>
        <Leaf id="outside" />
      </>,
    );
    expectLog('inner mount', 'outer mount');
    act(() => setters.deep(1));
    expectLog('inner update', 'outer update');
    act(() => setters.shallow(1));
    expectLog('outer update');
    act(() => setters.outside(1));
    expectLog();
  });

  it('passes durations and times', () => {
    render(
      <React.Profiler id="p" onRender={(id, phase, ...times) => log(times)}>
        <p />
      </React.Profiler>,
    );
    const [[actual, base, start, commit]] = takeLog();
    for (const time of [actual, base, start]) expect(time).to.be.at.least(0);
    expect(commit).to.be.at.least(start);
  });
});
