import { expect } from 'chai';
import { behaviour, createResource } from './suite.js';
import { suspenseParts } from './suspense-parts.js';

behaviour('content that Suspense hides', (tools) => {
  const { React, it, settle, render, find, expectLog, expectHtml, expectVisible } = tools;
  const { Suspense } = React;
  const { Read, Probe, createState } = suspenseParts(tools);

  it('hides what has shown, keeping its nodes, state and own display', async () => {
    const Count = createState(0);
    const tree = (from) => (
      <Suspense fallback="wait">
        <p style={{ display: 'flex' }}>
          <Count />
        </p>
        text
        <Read from={from} />
      </Suspense>
    );
    render(tree());
    Count.set(1);
    const paragraph = find('p');
    const data = createResource();
    render(tree(data));
    expectVisible('wait');
    expect(paragraph.isConnected).to.equal(true);
    await settle(() => data.resolve('!'));
    expectVisible('1text!');
    expect(find('p')).to.equal(paragraph);
    expect(paragraph.style.display).to.equal('flex');
  });

  it('keeps hidden whatever changes while it waits, and shows it afterwards', async () => {
    const Slot = createState('text');
    const data = createResource();
    const tree = (from) => (
      <Suspense fallback="wait">
        <Slot />
        <Read from={from} />
      </Suspense>
    );
    render(tree());
    render(tree(data));
    for (const value of ['changed', <b>new</b>, <b style={{ display: 'block' }}>styled</b>]) {
      Slot.set(value);
      expectVisible('wait');
    }
    await settle(() => data.resolve('!'));
    expectVisible('styled!');
  });

  it('does not reveal an inner boundary’s hidden content with the outer one', async () => {
    const [a, b] = [createResource(), createResource()];
    const tree = (outer, inner) => (
      <Suspense fallback="outer">
        <Read from={outer} />
        <Suspense fallback="inner">
          <b>hidden</b>
          <Read from={inner} />
        </Suspense>
      </Suspense>
    );
    render(tree());
    render(tree(null, b));
    render(tree(a, b));
    expectVisible('outer');
    await settle(() => a.resolve('A'));
    expectVisible('Ainner');
  });

  it('does not reveal an inner boundary while the outer one waits', async () => {
    const [a, b] = [createResource(), createResource()];
    const tree = (outer, inner) => (
      <Suspense fallback="outer">
        <Read from={outer} />
        <Suspense fallback="inner">
          <b>b</b>
          <Read from={inner} />
        </Suspense>
      </Suspense>
    );
    render(tree());
    render(tree(a, b));
    await settle(() => b.resolve('B'));
    expectVisible('outer');
    await settle(() => a.resolve('A'));
    expectVisible('AbB');
  });

  it('hides and reveals a portal’s content', async () => {
    const [data, layer] = [createResource(), tools.addContainer()];
    for (const from of [null, data])
      render(
        <Suspense>
          {React.createPortal(<p>modal</p>, layer)}
          <Read from={from} />
        </Suspense>,
      );
    expectVisible('', layer);
    await settle(() => data.resolve(''));
    expectVisible('modal', layer);
  });

  it('cleans up each effect once when it is removed while it waits, and ignores the promise', async () => {
    const data = createResource();
    for (const from of [null, data])
      render(
        <Suspense>
          <Probe id="x" />
          <Read from={from} />
        </Suspense>,
      );
    render('gone');
    await settle(() => data.resolve('late'));
    expectLog('+layout x', '+passive x', '-layout x', '-passive x');
    expectHtml('gone');
  });

  it('moves among its siblings while it waits', async () => {
    const data = createResource();
    const list = (keys, from) =>
      [...keys].map((key) =>
        key === 'S' ? (
          <Suspense key={key} fallback="…">
            <b>s</b>
            <Read from={from} />
          </Suspense>
        ) : (
          <i key={key}>{key}</i>
        ),
      );
    render(list('Sab'));
    render(list('aSb', data));
    render(list('baxS', data));
    expectVisible('bax…');
    await settle(() => data.resolve('!'));
    expectVisible('baxs!');
  });
});

behaviour('an update below a component that is waiting', (tools) => {
  const { React, it, act, settle, render, log, expectLog, expectVisible } = tools;
  const { Suspense } = React;
  const Gate = ({ from, children }) => (from?.read(), children);

  /** The gate's children stay the same elements, so its own render does not reach them. */
  function closeGate(children, around = (tree) => tree) {
    const data = createResource();
    for (const from of [null, data])
      render(
        around(
          <Suspense fallback="wait">
            <Gate from={from}>{children}</Gate>
          </Suspense>,
          from,
        ),
      );
    return () => settle(() => data.resolve());
  }

  for (const [where, Between] of [
    ['in the same boundary', React.Fragment],
    ['in an inner boundary', Suspense],
  ]) {
    it(`waits with it, and so does its callback, ${where}`, async () => {
      class Count extends React.Component {
        state = { count: 0 };
        componentDidUpdate = () => log('updated');
        render = () => this.state.count;
      }
      const ref = React.createRef();
      const open = closeGate(
        <Between>
          <Count ref={(instance) => void (ref.current ??= instance)} />
        </Between>,
      );
      for (const count of [1, 2])
        act(() => ref.current.setState({ count }, () => log(`called at ${ref.current.state.count}`)));
      expectLog();
      await open();
      expectVisible('2');
      expect(tools.takeLog().filter((entry) => entry !== 'updated')).to.eql(['called at 2', 'called at 2']);
    });
  }

  it('waits with it if it comes from a context', async () => {
    const Theme = React.createContext();
    function Reader() {
      log(React.useContext(Theme));
      return React.useContext(Theme);
    }
    const open = closeGate(<Reader />, (tree, from) => (
      <Theme.Provider value={from ? 'dark' : 'light'}>{tree}</Theme.Provider>
    ));
    expectLog('light');
    await open();
    expectVisible('dark');
  });
});
