import { expect } from 'chai';
import { createResource } from '../../test/behaviour/suite.js';
import { likeReact } from './stage.js';

likeReact('a transition that suspends', (stage) => {
  const { React, mount, runTask, finish, spend, log, takeLog, expectLog, Rows } = stage;
  const { Suspense, startTransition, flushSync } = React;
  const Read = ({ from }) => (log('read'), from ? from.read() : 'old');
  let go, setCount;

  function App({ Around = Suspense }) {
    const [data, setData] = React.useState(null);
    const [count, changeCount] = React.useState(0);
    const [isPending, start] = React.useTransition();
    go = (next) => start(() => setData(next));
    setCount = changeCount;
    const content = <Read from={data} />;
    return (
      <p>
        {count}
        {isPending ? '…' : ' '}
        {Around ? <Around fallback="wait">{content}</Around> : content}
      </p>
    );
  }

  async function begin(element = <App />) {
    const page = await mount(element);
    const data = createResource();
    go(data);
    await finish();
    return { ...page, data };
  }

  for (const [where, element] of [
    ['under a boundary', <App />],
    ['with no boundary', <App Around={null} />],
  ]) {
    it(`holds the old screen until the data comes, ${where}`, async () => {
      const { text, data } = await begin(element);
      expect(text()).to.equal('0…old');
      data.resolve('new');
      await finish();
      expect(text()).to.equal('0 new');
    });
  }

  it('lets urgent updates through, and does not expire while it waits', async () => {
    const { text, data } = await begin();
    spend(60_000);
    flushSync(() => setCount(1));
    await finish();
    expect(text()).to.equal('1…old');
    data.resolve('new');
    await finish();
    expect(text()).to.equal('1 new');
  });

  it('gives way to a later transition, and ignores the data when it comes', async () => {
    const { text, data } = await begin();
    go({ read: () => 'other' });
    await finish();
    expect(text()).to.equal('0 other');
    takeLog();
    data.resolve('new');
    await finish();
    expectLog();
  });

  it('waits for each of two requests in turn', async () => {
    const [first, second] = [createResource(), createResource()];
    const { text } = await mount(<App />);
    go({ read: () => first.read() + second.read() });
    await finish();
    first.resolve('a');
    await finish();
    expect(text()).to.equal('0…old');
    second.resolve('b');
    await finish();
    expect(text()).to.equal('0 ab');
  });

  it('is not tried again for data that only a more urgent render waits for', async () => {
    const [urgent, later] = [createResource(), createResource()];
    const { root, text } = await mount('old');
    const Named = ({ name, from }) => (log(name), from.read());
    root.render(<Named name="urgent" from={{ read: () => urgent.read() + createResource().read() }} />);
    startTransition(() => root.render(<Named name="later" from={later} />));
    await finish();
    takeLog();
    urgent.resolve('a');
    await finish();
    expectLog('urgent');
    expect(text()).to.equal('old');
  });

  it('gives way to a more urgent render whose data comes during its retry', async () => {
    const [urgent, later] = [createResource(), createResource()];
    const { root, text } = await mount('old');
    root.render(<Read from={urgent} />);
    startTransition(() => root.render([<Read key="read" from={later} />, <Rows key="rows" label="a" />]));
    await finish();
    later.resolve('later');
    await runTask();
    urgent.resolve('urgent');
    await runTask();
    expect(text()).to.equal('urgent');
    await finish();
    expect(text()).to.match(/^latera1/);
  });

  it('does not give way to that render on its first try', async () => {
    const urgent = createResource();
    const { root, text } = await mount('old');
    root.render(<Read from={urgent} />);
    startTransition(() => root.render(<Rows label="a" />));
    await runTask();
    urgent.resolve('urgent');
    await runTask();
    expect(text()).to.equal('old');
    await finish();
    expect(text()).to.match(/^a1/);
  });

  it('takes data that comes while the rest of it is still rendering', async () => {
    const data = createResource();
    const tree = (from, label) => (
      <Suspense fallback="wait">
        <Read from={from} />
        <Rows label={label} />
      </Suspense>
    );
    const { root, text } = await mount(tree(null, 'a'));
    startTransition(() => root.render(tree(data, 'b')));
    await runTask();
    data.resolve('new');
    await finish();
    expect(text()).to.match(/^newb1/);
  });

  it('shows the fallback of a boundary that is new', async () => {
    const { root, text } = await mount('old');
    startTransition(() =>
      root.render(
        <Suspense fallback="wait">
          <Read from={createResource()} />
        </Suspense>,
      ),
    );
    await finish();
    expect(text()).to.equal('wait');
  });

  it('keeps stale results on show behind a deferred value', async () => {
    const data = createResource();
    function Results({ from }) {
      const deferred = React.useDeferredValue(from);
      return (
        <Suspense fallback="wait">
          {deferred === from ? 'fresh ' : 'stale '}
          <Read from={deferred} />
        </Suspense>
      );
    }
    const { root, text } = await mount(<Results from={null} />);
    root.render(<Results from={data} />);
    await finish();
    expect(text()).to.equal('stale old');
    data.resolve('new');
    await finish();
    expect(text()).to.equal('fresh new');
  });

  it('is retried in slices, which an update from a timer does not have to wait for', async () => {
    const data = createResource();
    function Page() {
      const [count, changeCount] = React.useState(0);
      setCount = changeCount;
      return (
        <>
          {count}
          <Suspense fallback="wait">
            <Read from={data} />
            <Rows label="a" />
          </Suspense>
        </>
      );
    }
    const { text } = await mount(<Page />);
    data.resolve('new');
    await runTask();
    expectLog('read', 'a1', 'a2', 'a3');
    setCount(1);
    await runTask();
    expect(text()).to.match(/^1/);
  });
});
