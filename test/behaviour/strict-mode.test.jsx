import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour('StrictMode', ({ React, it, page, act, render, log, takeLog, expectLog, expectHtml }) => {
  const { StrictMode } = React;
  function Effects({ id }) {
    React.useLayoutEffect(() => (log(`+layout${id}`), () => log(`-layout${id}`)), []);
    React.useEffect(() => (log(`+passive${id}`), () => log(`-passive${id}`)), []);
  }

  it('renders function components twice, inside it only', () => {
    const Logger = ({ id }) => log(id);
    const tree = () => (
      <>
        <StrictMode>
          <p>
            <Logger id="in" />
          </p>
        </StrictMode>
        <Logger id="out" />
      </>
    );
    render(tree());
    render(tree());
    expectLog('in', 'in', 'out', 'in', 'in', 'out');
  });

  it('calls initialisers, memos and reducers twice, and keeps one result', () => {
    let dispatch;
    function Counter() {
      const [n, send] = React.useReducer((sum) => (log('reduce'), sum + 1), 0);
      React.useState(() => log('init'));
      React.useMemo(() => log('memo'), []);
      dispatch = send;
      return n;
    }
    render(
      <StrictMode>
        <Counter />
      </StrictMode>,
    );
    expect(takeLog().sort()).to.deep.equal(['init', 'init', 'memo', 'memo']);
    act(() => dispatch());
    expectLog('reduce', 'reduce');
    expectHtml('1');
  });

  it('calls a class’s render-phase methods twice, and remounts it once', () => {
    class Logger extends React.Component {
      state = (log('new'), { n: 0 });
      static getDerivedStateFromProps() {
        return log('derive') ?? null;
      }
      shouldComponentUpdate() {
        return !log('should');
      }
      componentDidMount() {
        log('mount');
      }
      componentDidUpdate() {
        log('update');
      }
      componentWillUnmount() {
        log('unmount');
      }
      render() {
        return log('render') ?? this.state.n;
      }
    }
    const ref = React.createRef();
    const twice = (...names) => names.flatMap((name) => [name, name]);
    render(
      <StrictMode>
        <Logger ref={ref} />
      </StrictMode>,
    );
    expectLog(...twice('new', 'derive', 'render'), 'mount', 'unmount', 'mount');
    act(() => ref.current.setState(({ n }) => (log('updater'), { n: n + 1 })));
    expectLog(...twice('updater', 'derive', 'should', 'render'), 'update');
    expectHtml('1');
  });

  it('mounts, unmounts and mounts the effects of new components only', () => {
    const both = (label) => [`${label}a`, `${label}b`];
    render(
      <StrictMode>
        <Effects id="a" />
        <Effects id="b" />
      </StrictMode>,
    );
    expectLog(...['+layout', '+passive', '-layout', '-passive', '+layout', '+passive'].flatMap(both));
    render(
      <StrictMode>
        <Effects id="a" />
        <Effects id="b" />
        <Effects id="c" />
      </StrictMode>,
    );
    expectLog('+layoutc', '+passivec', '-layoutc', '-passivec', '+layoutc', '+passivec');
  });

  it('remounts children before their parents', () => {
    function Parent() {
      React.useLayoutEffect(() => (log('+parent'), () => log('-parent')), []);
      return <Child />;
    }
    function Child() {
      React.useLayoutEffect(() => (log('+child'), () => log('-child')), []);
    }
    render(
      <StrictMode>
        <Parent />
      </StrictMode>,
    );
    expectLog('+child', '+parent', '-child', '-parent', '+child', '+parent');
  });

  it('does not unmount a class that has no componentDidMount to set it up again', () => {
    class Subscriber extends React.Component {
      componentWillUnmount() {
        log('unmount');
      }
      render() {
        return null;
      }
    }
    render(
      <StrictMode>
        <Subscriber />
      </StrictMode>,
    );
    expectLog();
    render(null);
    expectLog('unmount');
  });

  it('does not repeat effects under render()', () => {
    act(() =>
      React.render(
        <StrictMode>
          <Effects id="" />
        </StrictMode>,
        page.container,
      ),
    );
    expectLog('+layout', '+passive');
  });

  it('does not repeat refs or insertion effects', () => {
    function Styled() {
      React.useInsertionEffect(() => log('insert'), []);
      React.useEffect(() => {}, []);
      return <p ref={(node) => log(node?.tagName)} />;
    }
    render(
      <StrictMode>
        <Styled />
      </StrictMode>,
    );
    expectLog('insert', 'P');
  });

  it('leaves one live subscription to a store, and a working setter', () => {
    const listeners = new Set();
    const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
    let value = 'a';
    function Reader() {
      const [n, set] = React.useState(0);
      React.useEffect(() => set((old) => old + 1), []);
      return React.useSyncExternalStore(subscribe, () => value) + n;
    }
    render(
      <StrictMode>
        <Reader />
      </StrictMode>,
    );
    expect(listeners.size).to.equal(1);
    value = 'b';
    act(() => listeners.forEach((listener) => listener()));
    expectHtml('b2');
  });

  it('applies state set while rendering once', () => {
    function Changes({ v }) {
      const [seen, see] = React.useState(v);
      const [n, count] = React.useState(0);
      if (seen !== v) {
        see(v);
        count((old) => old + 1);
      }
      return n;
    }
    for (const v of 'abc')
      render(
        <StrictMode>
          <Changes v={v} />
        </StrictMode>,
      );
    expectHtml('2');
  });
});
