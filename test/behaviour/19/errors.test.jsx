import { expect } from 'chai';
import { behaviour19 } from '../suite.js';

behaviour19('reporting errors', (tools) => {
  const { React, Boundary, page, it, act, settle, createRoot, hydrateRoot, addContainer } = tools;
  const { render, click, log, expectLog, expectHtml, takeLog, stack } = tools;
  const messages = () => page.uncaught.map((error) => error.message);
  const renderNow = (element, options) =>
    React.flushSync(() => createRoot(undefined, options).render(element));
  function Broken() {
    throw new Error('broken');
  }

  it('tells the page of an uncaught error, and does not throw it', () => {
    renderNow(<Broken />);
    expect(messages()).to.eql(['broken']);
  });

  it('tells onUncaughtError instead, once the root is empty', () => {
    function Late() {
      React.useLayoutEffect(Broken);
      return 'shown';
    }
    const onUncaughtError = (error, info) =>
      log([error.message, /Late/.test(info.componentStack), page.container.textContent]);
    renderNow(<Late />, { onUncaughtError });
    expectLog(['broken', true, '']);
    expect(messages()).to.eql([]);
  });

  it('tells onCaughtError before the boundary', () => {
    const onCaughtError = (error, info) =>
      log([error.message, /Broken/.test(info.componentStack), info.errorBoundary instanceof Boundary]);
    renderNow(
      <Boundary onCatch={() => log('componentDidCatch')}>
        <Broken />
      </Boundary>,
      { onCaughtError },
    );
    expectLog(['broken', true, true], 'componentDidCatch');
    expectHtml('caught: broken');
  });

  it("logs a caught error as the second argument, where Next.js's overlay looks for it", () => {
    // The suite puts the console back. Production builds log the error alone.
    console.error = (first, second = first) => log(second.message);
    renderNow(
      <Boundary>
        <Broken />
      </Boundary>,
    );
    expectLog('broken');
  });

  it('does not render what comes after a component that threw', () => {
    const After = () => log('after');
    render(
      <Boundary>
        <p>
          <Broken />
        </p>
        <After />
      </Boundary>,
    );
    expectLog();
  });

  it('throws from act, whatever the handler, and gathers several', async () => {
    const start = () => createRoot(addContainer(), { onUncaughtError: log }).render(<Broken />);
    expect(() => act(start)).to.throw('broken');
    expect(() => act(() => [start(), start()])).to.throw(AggregateError);
    await settle(start).catch((error) => log(error.message));
    await settle(Broken).catch((error) => log(error.message));
    expectLog('broken', 'broken');
    expect(messages()).to.eql([]);
  });

  it('tells the page of every handler that throws', () => {
    render(
      <p onClick={Broken}>
        <b onClick={Broken} />
      </p>,
    );
    click('b');
    expect(messages()).to.eql(['broken', 'broken']);
  });

  it("tells the page of a handler's error before the next handler runs", () => {
    render(
      <p onClick={() => log(messages())}>
        <b onClick={Broken} />
      </p>,
    );
    click('b');
    expectLog(['broken']);
  });

  it('tells the page of a mismatch in hydration', async () => {
    page.container.innerHTML = '<p>server</p>';
    await settle(() => hydrateRoot(page.container, <p>client</p>));
    expect(messages().join()).to.match(/^Hydration failed/);
  });

  if (stack) return;

  it('gives an error that a second attempt cured as the cause', () => {
    let attempts = 0;
    const Flaky = () => (attempts++ === 0 ? Broken() : 'fine');
    renderNow(<Flaky />, { onRecoverableError: log });
    expect(takeLog().map((error) => error.cause.message)).to.eql(['broken']);
    expectHtml('fine');
  });
});
