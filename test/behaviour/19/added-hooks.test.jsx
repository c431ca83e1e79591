import { expect } from 'chai';
import { behaviour19 } from '../suite.js';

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
