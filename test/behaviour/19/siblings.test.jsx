import { expect } from 'chai';
import { behaviour19, defer } from '../suite.js';

behaviour19('the siblings of a component that throws', (tools) => {
  const { React, it, render, settle, log, takeLog, expectLog, expectVisible, Boundary, page, stack } = tools;
  const show = (element, how = (work) => work()) =>
    settle(() => how(() => (page.root ??= tools.createRoot()).render(element)));
  const expectOrder = (...order) => (stack ? takeLog() : expectLog(...order));
  function Item({ name, from }) {
    log(name);
    if (from) React.use(from);
    React.useLayoutEffect(() => log(`+${name}`), []);
    return name;
  }
  const pair = (from) => [<Item key="a" name="a" from={from} />, <Item key="b" name="b" />];
  const guarded = (children) => <React.Suspense fallback={<Item name="wait" />}>{children}</React.Suspense>;

  it('get the context that made it suspend, where React 19.2 can keep the old value', async () => {
    const { promise, resolve } = defer();
    const Theme = React.createContext();
    const Waits = () => React.useContext(Theme) === 'new' && React.use(promise);
    const Reader = () => React.useContext(Theme);
    class Still extends React.Component {
      shouldComponentUpdate = () => false;
      render = () => <Reader />;
    }
    const app = (value) => (
      <Theme value={value}>
        <React.Suspense>
          <Waits />
          <Still />
        </React.Suspense>
      </Theme>
    );
    await show(app('old'));
    await show(app('new'));
    await settle(() => resolve(null));
    expectVisible(tools.real ? 'old' : 'new');
  });

  it('wait for the fallback to commit, and are then pre-warmed', async () => {
    const { promise, resolve } = defer();
    await show(guarded(pair(promise)));
    expectOrder('a', 'wait', '+wait', 'a', 'b');
    await settle(resolve);
    expectOrder('a', 'b', '+a', '+b');
    expectVisible('ab');
  });

  it('are rendered at once in a transition that keeps the old screen', async () => {
    const { promise, resolve } = defer();
    await show(guarded('old'));
    await show(guarded(pair(promise)), React.startTransition);
    expectOrder('a', 'b', 'wait');
    await settle(resolve);
    expectVisible('ab');
  });

  if (!stack) {
    it('may throw in a transition that keeps the old screen, and the error waits too', async () => {
      const { promise, resolve } = defer();
      const Fails = () => {
        throw new Error('sibling');
      };
      const app = (children) => <Boundary>{guarded(children)}</Boundary>;
      await show(app('old'));
      await show(app([...pair(promise), <Fails key="c" />]), React.startTransition);
      expectVisible('old');
      await settle(resolve);
      expectVisible('caught: sibling');
    });
  }

  it('wait with it when a sync update has no boundary', async () => {
    const { promise, resolve } = defer();
    await show(pair(promise), React.flushSync);
    expectOrder('a', 'b');
    await settle(resolve);
    expectVisible('ab');
  });

  it('are not rendered after an error', () => {
    render(<Boundary>{pair({ status: 'rejected', reason: new Error('no'), then() {} })}</Boundary>);
    expectVisible('caught: no');
    expectOrder('a', 'a');
  });
});

behaviour19('Suspense under render()', ({ React, real, it, settle, log, takeLog, expectHtml, page }) => {
  if (real) return; // React 19 has no render().

  it('commits nothing of content that has never shown, as under createRoot', async () => {
    const { promise, resolve } = defer();
    const Late = () => React.use(promise);
    function Sibling() {
      React.useEffect(() => log('mounted'), []);
      return <i />;
    }
    const app = (
      <React.Suspense fallback="wait">
        <Sibling />
        <Late />
      </React.Suspense>
    );
    await settle(() => void React.render(app, page.container));
    expectHtml('wait');
    expect(takeLog()).to.eql([]);
    await settle(() => resolve('here'));
    expectHtml('<i></i>here');
    expect(takeLog()).to.eql(['mounted']);
    React.unmountComponentAtNode(page.container);
  });
});
