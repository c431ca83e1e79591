import { expect } from 'chai';
import { behaviour19, defer } from '../suite.js';

behaviour19('useEffectEvent', ({ React, it, render, log, expectLog, real }) => {
  function Room({ name }) {
    const onTick = React.useEffectEvent((what) => log(`${what} ${name}`));
    React.useLayoutEffect(() => {
      onTick('join');
      return () => onTick('leave');
    });
    return null;
  }
  // React 19.2 keeps the first function inside these two.
  const wrapped = { memo: React.memo(Room), forwardRef: React.forwardRef((props, _) => Room(props)) };

  for (const [where, Type] of Object.entries({ 'a function': Room, ...(real ? {} : wrapped) })) {
    it(`sees the latest props in ${where}`, () => {
      render(<Type name="a" />);
      render(<Type name="b" />);
      expectLog('join a', 'leave b', 'join b');
    });
  }

  it('cannot be called while rendering', () => {
    const Early = () => React.useEffectEvent(() => null)();
    expect(() => render(<Early />)).to.throw(/useEffectEvent.*render/);
  });
});

behaviour19("useDeferredValue's initial value", (tools) => {
  const { React, server, it, render, log, expectLog, expectHtml, page, stack } = tools;
  function Late() {
    const value = React.useDeferredValue('final', 'first');
    React.useLayoutEffect(() => log(value));
    return <p>{value}</p>;
  }

  it('is shown first by an engine that can defer', () => {
    render(<Late />);
    expectLog(...(stack ? [] : ['first']), 'final');
  });

  it('is what the server writes, and what hydration starts from', () => {
    page.container.innerHTML = server.renderToString(<Late />);
    expectHtml('<p>first</p>');
    tools.act(() => tools.hydrateRoot(page.container, <Late />, { onRecoverableError: log }));
    expectLog('first', 'final');
    expectHtml('<p>final</p>');
  });
});

behaviour19(
  'a deferred value',
  ({ React, it, render, settle, log, takeLog, expectLog, expectVisible, stack, Boundary, find }) => {
    const never = defer().promise;
    function Late({ value, initial, children }) {
      const shown = React.useDeferredValue(value, initial);
      if (shown === 'missing') React.use(never);
      React.useLayoutEffect(() => log(shown), [shown]);
      return shown === value && children ? children : shown;
    }

    it('goes on to its final value if the initial one suspends', async () => {
      await settle(() => render(<Late value="final" initial="missing" />));
      expectLog('final');
    });

    it('goes on to its final value if the initial one suspends inside a boundary', async () => {
      await settle(() =>
        render(
          <React.Suspense fallback="wait">
            <Late value="final" initial="missing" />
          </React.Suspense>,
        ),
      );
      expectVisible('final');
    });

    it('starts from its initial value again if it changes as its content is revealed', () => {
      const within = (mode, value) => (
        <React.Activity mode={mode}>
          <Late value={value} initial="first" />
        </React.Activity>
      );
      render(within('visible', 'old'));
      render(within('hidden', 'old'));
      takeLog();
      render(within('visible', 'new'));
      expectLog(...(stack ? [] : ['first']), 'new');
    });

    it('reaches its final value in content that is still hidden', () => {
      render(
        <React.Activity mode="hidden">
          <p>
            <Late value="final" initial="first" />
          </p>
        </React.Activity>,
      );
      expect(find('p').textContent).to.equal('final');
    });

    it('stays behind in the second attempt after an error', () => {
      function Fails() {
        const [hasMounted, setMounted] = React.useState(false);
        React.useLayoutEffect(() => setMounted(true), []);
        if (hasMounted) throw new Error('late');
      }
      render(
        <>
          <Late value="final" initial="first" />
          <Boundary onCatch={() => log('caught')}>
            <Fails />
          </Boundary>
        </>,
      );
      expectLog(...(stack ? ['final', 'caught'] : ['first', 'caught', 'final']));
    });

    it('skips its initial value when another deferred value has mounted it', () => {
      render(
        <Late value="outer" initial="first">
          <Late value="inner" initial="skipped" />
        </Late>,
      );
      expectLog(...(stack ? [] : ['first']), 'inner', 'outer');
    });

    it('is not held back in content that is being revealed', () => {
      const within = (mode, value) => (
        <React.Activity mode={mode}>
          <Late value={value} />
        </React.Activity>
      );
      render(within('visible', 'old'));
      render(within('hidden', 'old'));
      takeLog();
      render(within('visible', 'new'));
      expectLog('new');
      expectVisible('new');
    });
  },
);

behaviour19('a setState callback in hidden content', (tools) => {
  const { React, it, render, act, log, expectLog, stack, real } = tools;
  class Counter extends React.Component {
    render = () => null;
  }

  it('waits for the reveal on fiber', () => {
    let counter;
    const content = () => <Counter ref={(instance) => void (counter ??= instance)} />;
    render(<React.Activity>{content()}</React.Activity>);
    render(<React.Activity mode="hidden">{content()}</React.Activity>);
    act(() => counter.setState({}, () => log('called')));
    expectLog(...(stack ? ['called'] : []));
    render(<React.Activity>{content()}</React.Activity>);
    expectLog(...(stack || real ? [] : ['called']));
  });
});
