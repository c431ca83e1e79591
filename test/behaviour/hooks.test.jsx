import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour('hooks', ({ React, it, stack, act, render, click, log, takeLog, expectLog, expectHtml }) => {
  /** Renders a hook. The result has its latest value, and renders it again with another argument. */
  function renderHook(useHook, argument) {
    const result = { again: (next) => render(<Host argument={next} />) };
    function Host(props) {
      result.value = useHook(props.argument);
      return null;
    }
    result.again(argument);
    return result;
  }
  const batch = (work) => act(() => React.unstable_batchedUpdates(work));

  it('initialises state once, applies updates in order and keeps one setter', () => {
    const hook = renderHook(() => React.useState(() => (log('init'), 1)));
    const [, set] = hook.value;
    batch(() => [(n) => n + 1, 10, (n) => n * 2].forEach((update) => set(update)));
    expect(hook.value).to.deep.equal([20, set]);
    expectLog('init');
  });

  it('calls an updater function once', () => {
    const hook = renderHook(() => React.useState(0));
    for (let turn = 0; turn < 3; turn++) act(() => hook.value[1]((n) => (log(n), n + 1)));
    expectLog(0, 1, 2);
  });

  it('does not render for the state it already has', () => {
    const hook = renderHook(() => (log('render'), React.useState(NaN)));
    act(() => hook.value[1](NaN));
    expectLog('render');
  });

  it('skips children and effects when a batch ends at the old state', () => {
    let set;
    const Child = () => log('child');
    function Parent() {
      set = React.useState(0)[1];
      React.useEffect(() => log('effect'));
      return <Child />;
    }
    render(<Parent />);
    takeLog();
    batch(() => (set(1), set(0)));
    expectLog();
  });

  it('reduces with the reducer of the render that handles the action', () => {
    function Counter() {
      const [step, setStep] = React.useState(1);
      const [n, dispatch] = React.useReducer((sum, times) => sum + step * times, '4', Number);
      return <p onClick={() => (dispatch(2), setStep(10))}>{n}</p>;
    }
    render(<Counter />);
    click('p');
    expectHtml('<p>24</p>');
  });

  it('does not replay an action that once changed nothing', () => {
    const hook = renderHook((step) => React.useReducer((n) => n + step, 0), 0);
    act(() => hook.value[1]());
    hook.again(1);
    expect(hook.value[0]).to.equal(0);
  });

  it('renders again at once for state set while rendering, before any child', () => {
    const Child = ({ text }) => log(text);
    function Tracker({ value }) {
      const [seen, setSeen] = React.useState(null);
      const [changes, count] = React.useReducer((n) => n + 1, 0);
      if (seen !== value) {
        setSeen(value);
        count();
      }
      React.useEffect(() => log(`effect ${changes}`), [value]);
      React.useEffect(() => log('mounted'), []);
      return <Child text={`${seen}${changes}`} />;
    }
    render(<Tracker value="a" />);
    render(<Tracker value="b" />);
    expectLog('a1', 'effect 1', 'mounted', 'b2', 'effect 2');
  });

  it('memoises by Object.is on each dependency, and never without a list', () => {
    const hook = renderHook((v) => {
      React.useMemo(() => log('always'));
      React.useMemo(() => log(v), [v]);
      React.useDebugValue(v, expect.fail);
      return { callback: React.useCallback(() => v, [v]), ref: React.useRef(v) };
    }, NaN);
    const first = hook.value;
    hook.again(NaN);
    expect(hook.value.callback).to.equal(first.callback);
    hook.again(0);
    hook.again(-0);
    expectLog('always', NaN, 'always', 'always', 0, 'always', -0);
    expect(hook.value.callback()).to.equal(-0);
    expect(hook.value.ref).to.equal(first.ref).and.to.deep.equal({ current: NaN });
  });

  it('ignores a setter after unmount', () => {
    const hook = renderHook(() => (log('render'), React.useState(0)));
    render(null);
    act(() => hook.value[1](1));
    expectLog('render');
  });

  it('gives each useId call its own id, which lasts', () => {
    const Ids = () => log(React.useId()) ?? log(React.useId());
    render(
      <>
        <Ids />
        <Ids />
      </>,
    );
    const ids = takeLog();
    expect(new Set(ids).size).to.equal(4);
    for (const id of ids) expect(id).to.match(/^:\w+:$/);
    render(
      <>
        <Ids />
        <Ids />
      </>,
    );
    expectLog(...ids);
  });

  it('ends a transition with its state applied and nothing pending', () => {
    const hook = renderHook(() => {
      const [pending, start] = React.useTransition();
      const [n, set] = React.useState(0);
      React.useLayoutEffect(() => log(`${pending} ${n}`));
      return { start, set };
    });
    const { start, set } = hook.value;
    takeLog();
    batch(() => start(() => set(1)));
    expectLog(...(stack ? [] : ['true 0']), 'false 1');
    expect(hook.value.start).to.equal(start);
    act(() => React.startTransition(() => set(2)));
    expectLog('false 2');
  });

  it('brings a deferred value up to date', () => {
    const hook = renderHook((v) => log(`${v}${React.useDeferredValue(v)}`), 'a');
    hook.again('b');
    expectLog('aa', ...(stack ? [] : ['ba']), 'bb');
  });

  function createStore(value) {
    const listeners = new Set();
    return {
      listeners,
      get: () => value,
      set(next) {
        value = next;
        [...listeners].forEach((listener) => listener());
      },
      subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    };
  }
  const useStore = (store) => React.useSyncExternalStore(store.subscribe, store.get);

  it('follows an external store, moves to another, and lets go', () => {
    const [a, b] = [createStore('a1'), createStore('b1')];
    const hook = renderHook((store) => log(useStore(store)), a);
    act(() => a.set('a2'));
    act(() => a.set('a2'));
    hook.again(b);
    act(() => b.set('b2'));
    expectLog('a1', 'a2', 'b1', 'b2');
    expect([a.listeners.size, b.listeners.size]).to.deep.equal([0, 1]);
    render(null);
    expect(b.listeners.size).to.equal(0);
  });

  it('sees a store change between rendering and subscribing', () => {
    const store = createStore('early');
    const Read = () => useStore(store);
    const Write = () => React.useLayoutEffect(() => store.set('late'), []);
    render(
      <>
        <Read />
        <Write />
      </>,
    );
    expectHtml('late');
  });

  it('checks a store with the latest selector, without subscribing again', () => {
    const store = createStore({ a: 1, b: 2 });
    const subscribe = (listener) => (log('subscribe'), store.subscribe(listener));
    const hook = renderHook((key) => React.useSyncExternalStore(subscribe, () => store.get()[key]), 'a');
    hook.again('b');
    act(() => store.set({ a: 2, b: 3 }));
    expect(hook.value).to.equal(3);
    expectLog('subscribe');
  });

  it('survives a child whose selector fails on data that its parent is about to drop', () => {
    const store = createStore({ a: { text: 'A' }, b: { text: 'B' } });
    const Row = ({ id }) => React.useSyncExternalStore(store.subscribe, () => store.get()[id].text);
    const List = () => Object.keys(useStore(store)).map((id) => <Row key={id} id={id} />);
    render(<List />);
    batch(() => store.set({ b: { text: 'B' } }));
    expectHtml('B');
  });

  it('survives that child when the store is written outside any batch, as react-redux 8 and zustand do', () => {
    const store = createStore({ a: { text: 'A' }, b: { text: 'B' } });
    const Row = ({ id }) => React.useSyncExternalStore(store.subscribe, () => store.get()[id].text);
    const List = () => Object.keys(useStore(store)).map((id) => <Row key={id} id={id} />);
    render(<List />);
    store.set({ b: { text: 'B' } });
    React.flushSync(() => {});
    expectHtml('B');
  });
});
