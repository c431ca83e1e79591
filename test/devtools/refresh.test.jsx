/**
 * Fast Refresh, driven through the `react-refresh` runtime as a bundler's plugin drives it. Real React runs the
 * same tests.
 */
import { createRequire } from 'node:module';
import { expect } from 'chai';
import { attachTools } from '../../lib/devtools/seam';
import { behaviour, createResource } from '../behaviour/suite.js';
import { subjects, subjects19 } from '../behaviour/subjects.js';

const require = createRequire(import.meta.url);
const runtime = require('react-refresh/runtime');
const HOOK = '__REACT_DEVTOOLS_GLOBAL_HOOK__';

// The runtime adds itself to a hook that is there, so one hook serves all the tests, and no other suite sees it.
const page = {};
runtime.injectIntoGlobalHook(page);
const show = () => (globalThis[HOOK] = page[HOOK]);
const hide = () => delete globalThis[HOOK];

const refreshable = [...subjects, ...subjects19].map((subject) => ({
  ...subject,
  load(window) {
    window[HOOK] = show();
    try {
      return subject.load(window);
    } finally {
      hide();
    }
  },
}));

let testNumber = 0;

/** Registers a version of a component. `hooks` stands for the signature that the compiler would work out. */
function define(name, type, hooks = '') {
  runtime.setSignature(type, hooks);
  runtime.register(type, `${testNumber} ${name}`);
  return type;
}

function refreshTests(tools) {
  const { React, Boundary, it, act, settle, render, createRoot, addContainer, click, find } = tools;
  const { log, takeLog, expectLog, expectHtml, expectVisible } = tools;
  const refresh = () => act(() => runtime.performReactRefresh());
  beforeEach(() => void (testNumber++, show()));
  afterEach(hide);
  after(() => attachTools(null));

  const counter = (label) =>
    function Counter() {
      const [count, setCount] = React.useState(0);
      return <button onClick={() => setCount(count + 1)}>{label + count}</button>;
    };
  const broken = () => () => {
    throw new Error('typo');
  };

  it('shows each edit, and keeps the state and the nodes', () => {
    const Counter = define('Counter', counter('a'));
    render(<Counter />);
    const button = find('button');
    for (const [i, label] of ['b', 'c', 'd'].entries()) {
      click('button');
      define('Counter', counter(label));
      refresh();
      expectVisible(label + (i + 1));
    }
    expect(find('button')).to.equal(button);
  });

  it('keeps the state below an edited component that has no hooks, and renders no other', () => {
    const Counter = counter('n');
    const Other = () => void log('other');
    const App = define('App', () => (
      <p>
        a<Counter />
      </p>
    ));
    render([<App key="app" />, <Other key="other" />]);
    click('button');
    define('App', () => (
      <p>
        b<Counter />
      </p>
    ));
    refresh();
    expectVisible('bn1');
    expectLog('other');
  });

  it('remounts in place when the hooks change, and leaves the siblings alone', () => {
    const Counter = define('Counter', counter('a'));
    const Sibling = counter('s');
    render(
      <p>
        (<Counter />
        <i>
          <Sibling />
        </i>
        )
      </p>,
    );
    click('button');
    click('i button');
    define('Counter', counter('b'), 'other hooks');
    refresh();
    expectVisible('(b0s1)');
    click('button');
    render(
      <p>
        (<Counter />
        <i>
          <Sibling />
        </i>
        )
      </p>,
    );
    expectVisible('(b1s1)');
  });

  it('remounts a child that a refreshed parent passes on, once', () => {
    const child = (name) => () => React.useEffect(() => (log(name), () => log(`end ${name}`)), []);
    const Child = define('Child', child('a'));
    const Parent = define('Parent', ({ children }) => <p>{children}</p>);
    render(
      <Parent>
        <Child />
      </Parent>,
    );
    define('Parent', ({ children }) => <p>new{children}</p>);
    define('Child', child('b'), 'other hooks');
    refresh();
    expectLog('a', 'end a', 'b');
  });

  it('runs effects and memos again whatever their dependencies, for the edit only', () => {
    const version = (name) => () => {
      React.useMemo(() => log(`memo ${name}`), []);
      React.useLayoutEffect(() => (log(`layout ${name}`), () => log(`end layout ${name}`)), []);
      React.useEffect(() => (log(`effect ${name}`), () => log(`end effect ${name}`)), []);
      return React.useRef(name).current;
    };
    const App = define('App', version('a'));
    render(<App />);
    takeLog();
    define('App', version('b'));
    refresh();
    expectLog('memo b', 'end layout a', 'layout b', 'end effect a', 'effect b');
    render(<App />);
    expectLog();
    expectVisible('a');
  });

  it('remounts a class, and moves its ref', () => {
    const version = (label) =>
      class extends React.Component {
        state = { label };
        componentWillUnmount = () => log(`end ${label}`);
        render = () => this.state.label;
      };
    const ref = React.createRef();
    const App = define('App', version('a'));
    render(<App ref={ref} />);
    const Next = define('App', version('b'));
    refresh();
    expectVisible('b');
    expectLog('end a');
    expect(ref.current).to.be.instanceOf(Next);
  });

  const withRef = (inner) => React.forwardRef((props, _ref) => inner(props));
  for (const [name, wrap] of Object.entries({
    memo: (inner) => React.memo(inner),
    'memo that never updates': (inner) => React.memo(inner, () => true),
    forwardRef: withRef,
    'memo around forwardRef': (inner) => React.memo(withRef(inner)),
  })) {
    it(`keeps or drops the state inside ${name}`, () => {
      const Counter = define('Counter', wrap(counter('a')));
      render(<Counter />);
      click('button');
      define('Counter', wrap(counter('b')));
      refresh();
      expectVisible('b1');
      define('Counter', wrap(counter('c')), 'other hooks');
      refresh();
      expectVisible('c0');
    });
  }

  it('reaches a component that another file has wrapped in memo or lazy', async () => {
    const Counter = define('Counter', counter('a'));
    const Memo = React.memo(Counter);
    const Lazy = React.lazy(async () => ({ default: Counter }));
    const app = (key) => (
      <React.Suspense key={key}>
        <Memo />
        <i>
          <Lazy />
        </i>
      </React.Suspense>
    );
    await settle(() => render(app(1)));
    click('button');
    click('i button');
    define('Counter', counter('b'));
    refresh();
    expectVisible('b1b1');
    render(app(2));
    expectVisible('b0b0');
  });

  it('remounts a function that becomes a memo', () => {
    const Counter = define('Counter', counter('a'));
    render(<Counter />);
    click('button');
    define('Counter', React.memo(counter('b')), 'other hooks');
    refresh();
    expectVisible('b0');
  });

  it('matches elements of any version, and mounts the newest', () => {
    const First = define('Counter', counter('a'));
    render(<First />);
    click('button');
    const Second = define('Counter', counter('b'));
    refresh();
    for (const Version of [Second, First, Second]) {
      render(<Version />);
      expectVisible('b1');
    }
    render(<First key="new" />);
    expectVisible('b0');
  });

  it('has edited the content that a fallback hides by the time it shows', async () => {
    const data = createResource();
    const Reader = () => data.read();
    const [Kept, Dropped] = [define('Kept', counter('a')), define('Dropped', counter('x'))];
    const app = (more) => (
      <React.Suspense fallback="wait">
        <Kept />
        <Dropped />
        {more}
      </React.Suspense>
    );
    render(app());
    click('button');
    render(app(<Reader />));
    define('Kept', counter('b'));
    define('Dropped', counter('y'), 'other hooks');
    refresh();
    expectVisible('wait');
    await settle(() => data.resolve('!'));
    expectVisible('b1y0!');
  });

  for (const hooks of ['', 'other hooks']) {
    it(`recovers in a boundary from an edit ${hooks ? 'that remounts' : 'in place'}`, () => {
      const Counter = counter('n');
      const App = define('App', () => 'a');
      render(
        <p>
          <Counter />
          <Boundary>
            <b>
              <App />
            </b>
          </Boundary>
        </p>,
      );
      click('button');
      for (let tries = 0; tries < 2; tries++) {
        define('App', broken(), hooks);
        refresh();
        expectVisible('n1caught: typo');
      }
      define('App', () => 'b', hooks);
      refresh();
      expectHtml('<p><button>n1</button><b>b</b></p>');
      tools.takeWarnings();
    });

    it(`recovers at the root from an edit ${hooks ? 'that remounts' : 'in place'}`, () => {
      const App = define('App', () => 'a');
      render(
        <p>
          <App />
        </p>,
      );
      for (let tries = 0; tries < 2; tries++) {
        define('App', broken(), hooks);
        expect(refresh).to.throw('typo');
        expectHtml('');
      }
      define('App', () => 'b', hooks);
      refresh();
      expectHtml('<p>b</p>');
    });
  }

  it('recovers a root whose first render failed, unless it has been unmounted', () => {
    const App = define('App', broken());
    const closed = addContainer();
    const root = createRoot(closed);
    expect(() => act(() => root.render(<App />))).to.throw('typo');
    act(() => root.unmount());
    expect(() => render(<App />)).to.throw('typo');
    define('App', () => 'b');
    refresh();
    expectVisible('b');
    expectVisible('', closed);
  });

  it('updates every root, from createRoot or, where there is one, from render', () => {
    const Counter = define('Counter', counter('a'));
    const other = addContainer();
    render(<Counter />);
    act(() => (React.render ? React.render(<Counter />, other) : createRoot(other).render(<Counter />)));
    click('button');
    define('Counter', counter('b'));
    refresh();
    expectVisible('b1');
    expectVisible('b0', other);
    if (React.render) act(() => React.unmountComponentAtNode(other));
  });
}

behaviour('Fast Refresh', refreshTests, refreshable);

function newerRefreshTests(tools) {
  const { React, it, settle, render, click, log, expectLog, expectVisible } = tools;
  const refresh = () => settle(() => runtime.performReactRefresh());
  beforeEach(() => void (testNumber++, show()));
  afterEach(hide);

  it('keeps the queue of an action that is pending during the edit', async () => {
    let finish;
    const first = new Promise((resolve) => (finish = resolve));
    const version = (label, step) => () => {
      const [count, add, isPending] = React.useActionState(async (last) => (await first, last + step), 0);
      const [shown, guess] = React.useOptimistic(count);
      const onClick = () => React.startTransition(() => (guess(99), add()));
      return <button onClick={onClick}>{`${label} ${shown} ${isPending}`}</button>;
    };
    const Adder = define('Adder', version('a', 1));
    render(<Adder />);
    await settle(() => click('button'));
    define('Adder', version('b', 10));
    await refresh();
    expectVisible('b 99 true');
    await settle(finish);
    await settle(() => click('button'));
    expectVisible('b 11 false');
  });

  it("empties the compiler's cache", async () => {
    const version = (text) => () => {
      const slots = React.__COMPILER_RUNTIME.c(1);
      return typeof slots[0] === 'symbol' ? (slots[0] = text) : slots[0];
    };
    const Compiled = define('Compiled', version('a'));
    render(<Compiled />);
    define('Compiled', version('b'));
    await refresh();
    expectVisible('b');
  });

  it('gives effects the edited effect event, and keeps what `use` has read', async () => {
    const promise = Promise.resolve('read');
    const version = (label) => () => {
      const onShow = React.useEffectEvent(() => log(label));
      React.useEffect(() => void onShow(), []);
      return label + React.use(promise);
    };
    const Reader = define('Reader', version('a'));
    await settle(() => render(<Reader />));
    define('Reader', version('b'));
    await refresh();
    expectVisible('bread');
    expectLog('a', 'b');
  });

  for (const [hooks, expected] of [
    ['', 'b1'],
    ['other hooks', 'b0'],
  ]) {
    it(`edits a hidden Activity's content, which ${hooks ? 'remounts' : 'keeps its state'} and runs no effect`, async () => {
      const version = (label) => () => {
        const [count, setCount] = React.useState(0);
        React.useEffect(() => void log(label), []);
        return <button onClick={() => setCount(1)}>{label + count}</button>;
      };
      const Draft = define('Draft', version('a'));
      const tab = (mode) => (
        <React.Activity mode={mode}>
          <Draft />
        </React.Activity>
      );
      render(tab('visible'));
      click('button');
      render(tab('hidden'));
      define('Draft', version('b'), hooks);
      await refresh();
      expectVisible('');
      expectLog('a');
      render(tab('visible'));
      expectVisible(expected);
      expectLog('b');
    });
  }
}

behaviour('Fast Refresh, with what React 19 added', newerRefreshTests, refreshable.slice(subjects.length));
