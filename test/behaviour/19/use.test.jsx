import { expect } from 'chai';
import { behaviour19, defer } from '../suite.js';

behaviour19('use', (tools) => {
  const { React, server, it, render, settle, log, takeLog, expectHtml, expectVisible } = tools;
  const { Boundary, page, real, stack } = tools;
  const { use, Suspense, useMemo, useState } = React;
  const show = (element) => settle(() => (page.root ??= tools.createRoot()).render(element));
  const waitFor = (children) => <Suspense fallback="wait">{children}</Suspense>;
  const Read = ({ from }) => use(from);

  it('suspends until a promise is fulfilled, and notes the result on it', async () => {
    const { promise, resolve } = defer();
    await show(waitFor(<Read from={promise} />));
    expectVisible('wait');
    expect(promise.status).to.equal('pending');
    await settle(() => resolve('done'));
    expectHtml('done');
    expect(promise).to.include({ status: 'fulfilled', value: 'done' });
  });

  it('throws the reason of a rejected promise to an error boundary', async () => {
    const { promise, reject } = defer();
    await show(<Boundary>{waitFor(<Read from={promise} />)}</Boundary>);
    await settle(() => reject(new Error('no')));
    expectHtml('caught: no');
    expect(promise.status).to.equal('rejected');
    expect(promise.reason.message).to.equal('no');
  });

  it('reads a thenable that has its result already, on the server too', () => {
    const ready = { status: 'fulfilled', value: 'a', then() {} };
    render(<Read from={ready} />);
    expectHtml('a');
    render(<Read from={{ then: (resolve) => resolve('b') }} />);
    expectHtml('b');
    expect(server.renderToStaticMarkup(<Read from={ready} />)).to.equal('a');
  });

  it('reads a context conditionally, and follows it', () => {
    const Theme = React.createContext('none');
    const Maybe = React.memo(({ on }) => (on ? use(Theme) : 'off'));
    const app = (value, on) => (
      <Theme.Provider value={value}>
        <Maybe on={on} />
      </Theme.Provider>
    );
    render(app('a', false));
    render(app('a', true));
    expectHtml('a');
    render(app('b', true));
    expectHtml('b');
  });

  it('refuses anything else', () => {
    render(
      <Boundary>
        <Read from={7} />
      </Boundary>,
    );
    expect(page.container.textContent).to.match(/^caught: .*use\(\).*7/);
  });

  it('takes promises and contexts as children', async () => {
    const Theme = React.createContext('dark');
    const { promise, resolve } = defer();
    await show(waitFor(<p>{[Theme, promise]}</p>));
    expectVisible('wait');
    await settle(() => resolve(<b>{Theme}</b>));
    expectHtml('<p>dark<b>dark</b></p>');
  });

  const quick = async (value) => await await value;
  const makers = {
    'made in render': ({ id }) => use(quick(id)) + use(quick('!')),
    'kept by useMemo': ({ id }) => use(useMemo(() => quick(id + '!'), [id])),
    'kept by useState': ({ id }) => id + use(useState(() => quick('!'))[0]),
    'made by the parent': ({ id }) => <Read from={quick(id + '!')} />,
  };
  for (const [how, Maker] of Object.entries(makers)) {
    it(`resolves a quick promise ${how}`, async () => {
      for (const id of ['a', 'b']) {
        await show(waitFor([<Maker key="1" id={id} />, <Maker key="2" id="z" />]));
        expectVisible(`${id}!z!`);
      }
      tools.takeWarnings();
    });
  }

  it('replays a component in a transition, with no fallback and no second computation', async () => {
    function Quick() {
      return use(useMemo(() => (log('compute'), quick('done')), []));
    }
    const Fallback = () => log('fallback');
    page.root = tools.createRoot();
    const app = (
      <Suspense fallback={<Fallback />}>
        <Quick />
      </Suspense>
    );
    await settle(() => React.startTransition(() => page.root.render(app)));
    expectHtml('done');
    if (!stack) expect(takeLog()).to.eql(['compute']);
  });

  if (real) return;

  it('gives up on a component that makes a slow promise on every try', async () => {
    const slow = () =>
      new Promise((resolve) => setImmediate(() => setImmediate(() => setImmediate(resolve))));
    const Endless = () => use(slow());
    page.root = tools.createRoot();
    await new Promise((onCatch) =>
      page.root.render(<Boundary onCatch={onCatch}>{waitFor(<Endless />)}</Boundary>),
    );
    expect(page.container.textContent).to.match(/^caught: use\(\) gets a new promise on every try/);
  });

  it('does not count the waits that lead somewhere', async () => {
    const steps = Array.from({ length: 110 }, defer);
    const Long = () => steps.map(({ promise }) => use(promise)).length;
    await show(waitFor(<Long />));
    for (const { resolve } of steps) await settle(resolve);
    expectHtml('110');
  });
});
