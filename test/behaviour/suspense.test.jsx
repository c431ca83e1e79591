import { expect } from 'chai';
import { behaviour, createResource } from './suite.js';
import { suspenseParts } from './suspense-parts.js';

behaviour('Suspense', (tools) => {
  const {
    React,
    it,
    page,
    act,
    settle,
    render,
    log,
    takeLog,
    expectLog,
    expectHtml,
    expectVisible,
    Boundary,
  } = tools;
  const { Suspense } = React;
  const { Read, Probe, createState } = suspenseParts(tools);

  it('shows the fallback alone until everything inside is ready', async () => {
    const [a, b] = [createResource(), createResource()];
    render(
      <p>
        (
        <Suspense fallback={<i />}>
          <Probe id="x" />
          <b>
            <Read from={a} />
          </b>
          <Read from={b} />
        </Suspense>
        )
      </p>,
    );
    await settle(() => a.resolve('A'));
    expectHtml('<p>(<i></i>)</p>');
    expectLog();
    await settle(() => b.resolve('B'));
    expectHtml('<p>(x<b>A</b>B)</p>');
    expectLog('+layout x', '+passive x');
  });

  it('starts the siblings of a suspended component, so that they load together', () => {
    const Start = ({ id }) => (log(id), createResource().read());
    render(
      <Suspense>
        <Start id="a" />
        <p>
          <Start id="b" />
        </p>
      </Suspense>,
    );
    expect([...new Set(takeLog())]).to.deep.equal(['a', 'b']);
    expectHtml('');
  });

  it('reveals nested boundaries from the outside in', async () => {
    const [a, b] = [createResource(), createResource()];
    render(
      <Suspense fallback="outer">
        <Read from={a} />
        <Suspense fallback="inner">
          <Read from={b} />
        </Suspense>
      </Suspense>,
    );
    expectVisible('outer');
    await settle(() => a.resolve('A'));
    expectVisible('Ainner');
    await settle(() => b.resolve('B'));
    expectHtml('AB');
  });

  it('hands a fallback that suspends to the next boundary', async () => {
    const [content, spinner] = [createResource(), createResource()];
    render(
      <Suspense fallback="outer">
        <Suspense fallback={<Read from={spinner} />}>
          <Read from={content} />
        </Suspense>
      </Suspense>,
    );
    expectVisible('outer');
    await settle(() => spinner.resolve('spinner'));
    expectVisible('spinner');
    await settle(() => content.resolve('content'));
    expectHtml('content');
  });

  it('suspends from a component’s own update, and keeps that update', async () => {
    const data = createResource();
    const Source = createState(null);
    render(
      <Suspense fallback="wait">
        <p>
          <Source>{(from) => from?.read() ?? 'old'}</Source>
        </p>
      </Suspense>,
    );
    Source.set(data);
    expectVisible('wait');
    await settle(() => data.resolve('new'));
    expectVisible('new');
  });

  it('recovers without the promise when state, props or context no longer need it', () => {
    const never = createResource();
    const Source = createState(null);
    const Data = React.createContext();
    const still = (
      <Suspense fallback="wait">
        <Source>{(from) => <Read from={from} />}</Source>
        <Data.Consumer>{(from) => from?.read()}</Data.Consumer>
      </Suspense>
    );
    const show = (value, children = still) => render(<Data.Provider value={value}>{children}</Data.Provider>);
    show(null);
    Source.set(never);
    expectVisible('wait');
    Source.set(null);
    expectVisible('ready');
    show(never);
    expectVisible('wait');
    show(null);
    expectVisible('ready');
    show(never);
    show(never, <Suspense fallback="wait">other</Suspense>);
    expectVisible('other');
  });

  it('gives content that never showed the latest context when it is retried', async () => {
    const data = createResource();
    const Data = React.createContext();
    const still = (
      <Suspense fallback="wait">
        <Data.Consumer>{(from) => <Read from={from} />}</Data.Consumer>
      </Suspense>
    );
    for (const value of [data, null]) render(<Data.Provider value={value}>{still}</Data.Provider>);
    await settle(() => data.resolve('stale'));
    expectVisible('ready');
  });

  it('retries through memo and shouldComponentUpdate', async () => {
    const data = createResource();
    class Pure extends React.PureComponent {
      render() {
        return this.props.from?.read() ?? 'old';
      }
    }
    const Memo = React.memo(({ from }) => (
      <>
        <Pure from={from} />
        <Read from={from} />
      </>
    ));
    for (const from of [null, data])
      render(
        <Suspense fallback="wait">
          <Memo from={from} />
        </Suspense>,
      );
    await settle(() => data.resolve('x'));
    expectVisible('xx');
  });

  it('mounts a class that suspended, once, inside content that has shown', async () => {
    const data = createResource();
    class Late extends React.Component {
      componentDidMount() {
        log('mount');
      }
      componentDidUpdate() {
        log('update');
      }
      render() {
        return data.read();
      }
    }
    for (const child of [null, <Late />]) render(<Suspense fallback="wait">{child}</Suspense>);
    expectLog();
    await settle(() => data.resolve('x'));
    expectLog('mount');
  });

  it('updates a fallback in place, and unmounts it at the end', async () => {
    const data = createResource();
    for (const n of [1, 2])
      render(
        <Suspense
          fallback={
            <>
              <Probe id="f" />
              {n}
            </>
          }
        >
          <Read from={data} />
        </Suspense>,
      );
    expectVisible('f2');
    await settle(() => data.resolve('x'));
    expectLog('+layout f', '+passive f', '-layout f', '-passive f');
  });

  it('sends a rejection to the error boundary, which a promise alone passes by', async () => {
    const data = createResource();
    render(
      <Suspense fallback="wait">
        <Boundary>
          <Read from={data} />
        </Boundary>
      </Suspense>,
    );
    expectVisible('wait');
    await settle(() => data.reject(new Error('refused')));
    expectVisible('caught: refused');
  });

  it('tells a class whose update suspended the props that it last showed', async () => {
    const data = createResource();
    class Page extends React.Component {
      componentDidUpdate(last) {
        tools.log(`${last.id} to ${this.props.id}`);
      }
      render() {
        return this.props.id === 2 ? data.read() : 'first';
      }
    }
    const tree = (id) => (
      <React.Suspense>
        <Page id={id} />
      </React.Suspense>
    );
    render(tree(1));
    React.startTransition(() => render(tree(2)));
    await settle(() => data.resolve('second'));
    tools.expectLog('1 to 2');
  });

  it('lets a transition wait with no boundary, beside urgent updates', async () => {
    const data = createResource();
    const Page = () => data.read();
    function App() {
      const [isOpen, setOpen] = React.useState(false);
      const [clicks, setClicks] = React.useState(0);
      const open = () => {
        if (clicks === 0) React.startTransition(() => setOpen(true));
        setClicks(clicks + 1);
      };
      return (
        <button onClick={open}>
          {clicks}
          {isOpen && <Page />}
        </button>
      );
    }
    render(<App />);
    tools.click('button');
    tools.click('button');
    await settle(() => data.resolve(' clicks'));
    expectVisible('2 clicks');
  });

  it('is an error to suspend urgently with no boundary', () => {
    render(null);
    const attempt = () => React.flushSync(() => page.root.render(<Read from={createResource()} />));
    expect(attempt).to.throw(/suspend/i);
  });

  it('mounts the siblings of a suspended component at once under render()', async () => {
    const data = createResource();
    act(() =>
      React.render(
        <Suspense fallback="wait">
          <p>
            <Probe id="x" />
          </p>
          <Read from={data} />
        </Suspense>,
        page.container,
      ),
    );
    expectVisible('wait');
    expectLog('+layout x', '+passive x');
    await settle(() => data.resolve('!'));
    expectVisible('x!');
    expectLog();
  });
});

behaviour('a class whose first render has suspended', ({ React, it, act, render, settle, ...tools }) => {
  it('takes no updates from the instance that was dropped', async () => {
    const data = createResource();
    const instances = [];
    class Example extends React.Component {
      state = { text: 'kept' };
      render() {
        instances.push(this);
        return data.read() + this.state.text;
      }
    }
    render(<React.Suspense />);
    render(
      <React.Suspense>
        <Example />
      </React.Suspense>,
    );
    await settle(() => data.resolve(''));
    act(() => instances[0].setState({ text: 'changed' }));
    tools.expectVisible('kept');
    tools.takeWarnings();
  });
});

behaviour('a class whose update has suspended', ({ React, it, render, settle, expectVisible }) => {
  function setUp() {
    const data = createResource();
    class Even extends React.Component {
      shouldComponentUpdate({ n }) {
        return n % 2 === 0 && n !== this.props.n;
      }
      render() {
        return this.props.n === 2 ? data.read() : this.props.n;
      }
    }
    const show = (n) =>
      render(
        <React.Suspense fallback="…">
          <Even n={n} />
        </React.Suspense>,
      );
    show(0);
    show(2);
    expectVisible('…');
    return { data, show };
  }

  it('keeps what it last showed if shouldComponentUpdate refuses the next update', () => {
    setUp().show(3);
    expectVisible('0');
  });

  it('compares the retry with what it last showed', async () => {
    const { data } = setUp();
    await settle(() => data.resolve('two'));
    expectVisible('two');
  });
});

behaviour('a context that changes and changes back above a component that waits under render()', (tools) => {
  const { React, it, act, page, log, takeLog, expectLog, stack } = tools;

  it('still renders the readers below it', () => {
    const Theme = React.createContext();
    const data = createResource();
    const Gate = ({ waits, children }) => (waits ? data.read() : children);
    class Class extends React.Component {
      static contextType = Theme;
      shouldComponentUpdate = () => false;
      render = () => log('class');
    }
    function Hook() {
      React.useContext(Theme);
      React.useLayoutEffect(() => log('effect'));
    }
    const readers = [<Class key="class" />, <Hook key="hook" />];
    const draw = (value) =>
      act(() =>
        React.render(
          <React.Suspense>
            <Theme.Provider value={value}>
              <Gate waits={value === 'dark'}>{readers}</Gate>
            </Theme.Provider>
          </React.Suspense>,
          page.container,
        ),
      );
    draw('light');
    takeLog();
    draw('dark');
    draw('light');
    // A stack compares the values, as React 19 does.
    expectLog(...(stack ? [] : ['class', 'effect']));
    act(() => React.unmountComponentAtNode(page.container));
  });
});
