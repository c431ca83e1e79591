import { expect } from 'chai';
import { behaviour19, defer } from '../suite.js';

behaviour19('Activity', (tools) => {
  const { React, server, it, render, settle, log, takeLog, expectLog, expectVisible, page, stack } = tools;
  const { Activity, Suspense } = React;
  const within = (on, children) => <Activity mode={on ? 'visible' : 'hidden'}>{children}</Activity>;
  const show = (element) => settle(() => (page.root ??= tools.createRoot()).render(element));
  const Read = ({ from }) => <i>{React.use(from)}</i>;
  function Effects({ name, version = '', children }) {
    const effect = (kind) => () => (log(`+${kind} ${name}${version}`), () => log(`-${kind} ${name}`));
    React.useLayoutEffect(effect('layout'), []);
    React.useEffect(effect('passive'), []);
    return children;
  }
  class Life extends React.Component {
    componentDidMount = () => log('mount');
    componentDidUpdate = () => log('update');
    componentWillUnmount = () => log('unmount');
    render = () => this.props.children;
  }
  const ref = (node) => void log(node ? '+ref' : '-ref');
  const tree = (version) => (
    <Effects name="a" version={version}>
      <Life>
        <Effects name="b">
          <p ref={ref}>p</p>text
        </Effects>
      </Life>
    </Effects>
  );
  const mounts = (a) => ['+ref', '+layout b', 'mount', `+layout ${a}`, '+passive b', `+passive ${a}`];

  it('unmounts effects and refs while hidden, and mounts the latest ones on reveal', () => {
    render(within(true, tree(1)));
    expectLog(...mounts('a1'));
    const node = tools.find('p');
    render(within(false, tree(2)));
    expectLog('-layout a', 'unmount', '-layout b', '-ref', '-passive a', '-passive b');
    expectVisible('');
    render(within(true, tree(3)));
    expectLog(...mounts('a3'));
    expectVisible('ptext');
    expect(tools.find('p')).to.equal(node);
  });

  it('renders hidden content ahead, and owes it no clean-up', () => {
    render(within(false, tree(1)));
    expect(tools.find('p').style.display).to.equal('none');
    expectVisible('');
    render(null);
    expectLog();
  });

  it('renders hidden content after the rest is on the page', () => {
    const Late = () => log('render');
    render(<Effects name="a">{within(false, <Late />)}</Effects>);
    expectLog(...(stack ? ['render', '+layout a', '+passive a'] : ['+layout a', '+passive a', 'render']));
  });

  it('takes updates while hidden, and hides the nodes that they add', () => {
    let set;
    function Grows() {
      const [isBig, setBig] = React.useState(false);
      set = setBig;
      return isBig ? tree(1) : 'small';
    }
    const child = <Grows />;
    render(within(true, child));
    render(within(false, child));
    tools.act(() => set(true));
    expect(tools.find('p').style.display).to.equal('none');
    expectVisible('');
    expectLog();
    render(within(true, child));
    expectLog(...mounts('a1'));
  });

  it('shows inner content only when both are visible', () => {
    const nest = (outer, inner) =>
      render(within(outer, <>x{within(inner, <Effects name="a">y</Effects>)}</>));
    nest(false, false);
    nest(false, true);
    if (!tools.real) expectVisible(''); // React 19.2 shows the inner text.
    nest(true, false);
    expectVisible('x');
    expectLog();
    nest(true, true);
    expectVisible('xy');
    nest(false, false);
    nest(true, true);
    expectLog('+layout a', '+passive a', '-layout a', '-passive a', '+layout a', '+passive a');
  });

  it('hides what a portal holds, unless an element lies between', () => {
    const target = tools.addContainer();
    const portals = [
      React.createPortal(<b>1</b>, target, 'a'),
      <p key="b">{React.createPortal(<b>2</b>, target)}</p>,
    ];
    render(within(true, portals));
    render(within(false, portals));
    expectVisible('2', target);
    render(within(true, portals));
    expect(target.querySelectorAll('[style*=none]')).to.have.length(0);
  });

  it('needs no fallback for hidden content that suspends, until it shows', async () => {
    const [first, second] = [defer(), defer()];
    const app = (on, { promise }) => (
      <Suspense fallback="wait">x{within(on, <Read from={promise} />)}</Suspense>
    );
    await show(app(false, first));
    expectVisible('x');
    await settle(() => first.resolve('a'));
    expect(tools.find('i').outerHTML).to.match(/none.*>a</);
    await show(app(false, second));
    expectVisible('x');
    await show(app(true, second));
    expectVisible('wait');
    await settle(() => second.resolve('b'));
    expectVisible('xb');
  });

  it('unmounts layout effects before it moves, when it hides too', () => {
    function Measures() {
      React.useLayoutEffect(() => () => log(page.container.lastChild.id), []);
      return <p id="a" />;
    }
    const [shown, hidden] = [true, false].map((on) =>
      React.cloneElement(within(on, <Measures />), { key: 'a' }),
    );
    const other = <p key="b" id="b" />;
    render([shown, other]);
    render([other, hidden]);
    expectLog('b');
  });

  it('does not try hidden content twice when it throws', () => {
    let tries = 0;
    function Flaky() {
      if (tries++ === 0) throw new Error('once');
      return 'fine';
    }
    render(
      within(
        false,
        <tools.Boundary>
          <Flaky />
        </tools.Boundary>,
      ),
    );
    render(
      within(
        true,
        <tools.Boundary>
          <Flaky />
        </tools.Boundary>,
      ),
    );
    expectVisible('caught: once');
  });

  if (!stack) {
    it('mounts no effects behind a fallback as it shows, until that content shows too', async () => {
      const [first, second] = [defer(), defer()];
      const app = (on, from) =>
        within(
          on,
          <Suspense fallback="wait">
            <Effects name="a">{from && <Read from={from.promise} />}</Effects>
          </Suspense>,
        );
      await show(app(false));
      await show(app(true, first));
      await show(app(true, second));
      expectVisible('wait');
      expectLog();
      await settle(() => second.resolve('b'));
      expectLog('+layout a', '+passive a');
    });

    it('leaves hidden content out of the second attempt after an error', () => {
      const Late = () => log('hidden');
      const hidden = within(false, <Late />);
      function Fails() {
        const [hasMounted, setMounted] = React.useState(false);
        React.useLayoutEffect(() => setMounted(true), []);
        if (hasMounted) throw new Error('late');
      }
      render(
        <>
          {hidden}
          <tools.Boundary onCatch={() => log('caught')}>
            <Fails />
          </tools.Boundary>
        </>,
      );
      expectLog('caught', 'hidden');
    });

    it('renders no hidden content while a transition is waiting for data', async () => {
      const data = defer();
      function Loads() {
        const [hasMounted, setMounted] = React.useState(false);
        React.useLayoutEffect(() => React.startTransition(() => setMounted(true)), []);
        return hasMounted && <Read from={data.promise} />;
      }
      await show(
        <Suspense>
          {within(false, <p />)}
          <Loads />
        </Suspense>,
      );
      expect(tools.find('p')).to.equal(null);
      await settle(() => data.resolve('a'));
      expect(tools.find('p').style.display).to.equal('none');
    });
  }

  it('shows what a store has changed to while it was hidden, where React 19.2 can keep the old value', () => {
    let value = 'old';
    const subscribe = () => () => {};
    const read = () => value;
    const Reader = React.memo(() => React.useSyncExternalStore(subscribe, read));
    render(within(true, <Reader version={1} />));
    render(within(true, <Reader version={2} />));
    render(within(false, <Reader version={2} />));
    value = 'new';
    render(within(true, <Reader version={2} />));
    expectVisible(tools.real ? 'old' : 'new');
  });

  it('removes what was behind a fallback as it hides, where React 19.2 can leave the nodes', async () => {
    const Row = () => <b />;
    let wait;
    function Waiter({ on }) {
      const [promise, setPromise] = React.useState(null);
      wait = () => setPromise(new Promise(() => {}));
      if (on && promise) throw promise;
    }
    const app = (on, key) =>
      within(
        on,
        <div>
          <Suspense>
            {[<i key={`i${key}`} />, <Row key={key} />]}
            <Waiter on={on} />
          </Suspense>
        </div>,
      );
    await show(app(true, 'a'));
    await show(app(true, 'b'));
    await settle(wait);
    await show(app(false, 'c'));
    expect(page.container.querySelectorAll('b').length).to.equal(tools.real ? 2 : 1);
  });

  if (!stack) {
    it('keeps the old screen while a transition shows content that suspends', async () => {
      const never = new Promise(() => {});
      const app = (on) => <Suspense fallback="wait">old{within(on, <Read from={never} />)}</Suspense>;
      await show(app(false));
      await settle(() => React.startTransition(() => page.root.render(app(true))));
      expectVisible('old');
    });

    for (const [what, modes] of [
      ['after the rest of the content', [false]],
      ['if it shows again at once', [false, true]],
    ]) {
      it(`renders a transition that was waiting as it hid, ${what}`, async () => {
        let setText;
        const Waiting = React.memo(() => {
          const [text, set] = React.useState('old');
          setText = set;
          log(text);
          return <p>{text}</p>;
        });
        const Sibling = () => void log('sibling');
        const app = (on) => within(on, [<Waiting key="a" />, <Sibling key="b" />]);
        await show(app(true));
        takeLog();
        await settle(() => {
          React.startTransition(() => setText('new'));
          for (const on of modes) React.flushSync(() => page.root.render(app(on)));
        });
        expect(takeLog()).to.eql(['sibling', 'new']);
        expect(tools.find('p').textContent).to.equal('new');
      });
    }
  }

  it('keeps a node from behind a fallback as it hides, where React 19.2 can add a second', async () => {
    const never = defer().promise;
    function Waits({ step }) {
      const [waitsAt, setWaitsAt] = React.useState(null);
      React.useEffect(() => void (step === 2 && setWaitsAt(2)), [step]);
      if (step === waitsAt) throw never;
    }
    const app = (step) =>
      within(
        step !== 3,
        <div>
          <Suspense>
            <Waits step={step} />
            {step === 1 ? (
              <>
                a<i />
                <p />
              </>
            ) : (
              <>
                a<p />
              </>
            )}
          </Suspense>
        </div>,
      );
    for (const step of [1, 2, 3, 4]) await show(app(step));
    expect(page.container.querySelectorAll('p')).to.have.length(tools.real ? 2 : 1);
  });

  it('is left out of markup while hidden, and added after hydration', () => {
    const app = (on) => (
      <div>
        a{within(true, 'b')}
        {within(on, <p>c</p>)}d
      </div>
    );
    page.container.innerHTML = server.renderToString(app(false));
    if (!stack) expect(page.container.innerHTML).to.equal('<div>a<!--&-->b<!--/&-->d</div>');
    tools.act(() => (page.root = tools.hydrateRoot(page.container, app(false), { onRecoverableError: log })));
    expect(tools.find('p').style.display).to.equal('none');
    render(app(true));
    expectVisible('abcd');
    expect(takeLog()).to.eql([]);
  });
});
