/**
 * When a render that has suspended or thrown is tried again, and when it is not.
 */
import { expect } from 'chai';
import { behaviour, createResource } from './suite.js';

behaviour('an error in a retry, while a transition waits', (tools) => {
  const { React, it, page, settle, log, expectLog, expectVisible, Boundary, stack } = tools;
  if (stack) return; // It makes no second attempt.

  it('is reported as recovered if the second attempt suspends, though that throws another', async () => {
    const [code, never] = [createResource(), createResource()];
    const Fails = ({ when, name }) => (when ? expect.fail(name) : null);
    const Waits = ({ on }) => on?.read() ?? null;
    const Late = ({ isNext }) => (code.read(), (<Fails when={!isNext} name="first" />));
    const app = (isNext) => (
      <Boundary>
        <React.Suspense fallback={<Waits on={isNext ? never : null} />}>
          <Waits on={never} />
          <Late isNext={isNext} />
          <Fails when={isNext} name="second" />
        </React.Suspense>
      </Boundary>
    );
    const root = tools.createRoot(page.container, { onRecoverableError: ({ message }) => log(message) });
    await settle(() => root.render(app(false)));
    await settle(() => React.startTransition(() => root.render(app(true))));
    await settle(() => code.resolve());
    expectLog('first');
    expectVisible('caught: second');
  });
});

behaviour('a deferred value behind a fallback', ({ React, it, real, render, settle, expectVisible }) => {
  it('catches up, where React 18 keeps the old one, if an effect has suspended its content', async () => {
    const data = createResource();
    const Deferred = ({ value }) => React.useDeferredValue(value);
    function Follower({ value }) {
      const [seen, setSeen] = React.useState(value);
      React.useEffect(() => setSeen(value), [value]);
      return seen === 'new' ? data.read() : null;
    }
    const app = (value) => (
      <React.Suspense fallback="wait">
        <Deferred value={value} />
        <Follower value={value} />
      </React.Suspense>
    );
    render(app('old'));
    render(app('new'));
    expectVisible('wait');
    await settle(() => data.resolve('!'));
    expectVisible(real ? 'old!' : 'new!');
  });
});

behaviour(
  'a promise that a removed boundary waited for',
  ({ React, it, act, settle, page, log, takeLog, expectLog, createRoot }) => {
    it('starts no new attempt at an update that waits for another', async () => {
      const [old, next] = [createResource(), createResource()];
      const Read = ({ from }) => (log('try'), from.read());
      const root = createRoot(page.container);
      act(() =>
        React.flushSync(() =>
          root.render(
            <React.Suspense>
              <Read from={old} />
            </React.Suspense>,
          ),
        ),
      );
      act(() => root.render(null));
      await settle(() => root.render(<Read from={next} />));
      takeLog();
      await settle(() => old.resolve('old'));
      expectLog();
    });
  },
);

behaviour(
  'a fallback that throws in place of content on show',
  ({ React, it, render, Boundary, stack, expectVisible }) => {
    if (stack) return; // It makes no second attempt.

    it('gets a second attempt, like any other error', () => {
      const never = createResource();
      const Waits = ({ on }) => (on ? never.read() : 'content');
      let attempts = 0;
      const Attempt = ({ children }) => (attempts++, children);
      const Fails = () => expect.fail('fallback');
      const app = (on) => (
        <Attempt>
          <Boundary>
            <React.Suspense fallback={<Fails />}>
              <Waits on={on} />
            </React.Suspense>
          </Boundary>
        </Attempt>
      );
      render(app(false));
      attempts = 0;
      render(app(true));
      expectVisible('caught: fallback');
      expect(attempts).to.equal(2);
    });
  },
);

behaviour('a context that changes in a render that is held back, and then changes back', (tools) => {
  const { React, it, settle, log, takeLog, expectLog, createRoot, stack } = tools;
  if (stack) return; // It holds no render back.

  it("renders its reader's children again", async () => {
    const never = createResource();
    const Theme = React.createContext();
    const Child = () => log('child');
    const Reader = React.memo(() => (React.useContext(Theme), (<Child />)));
    const Waits = ({ on }) => (on ? never.read() : null);
    const root = createRoot();
    const show = (value) =>
      settle(() =>
        root.render(
          <Theme.Provider value={value}>
            <Reader />
            <Waits on={value === 'dark'} />
          </Theme.Provider>,
        ),
      );
    await show('light');
    await show('dark');
    takeLog();
    await show('light');
    expectLog('child');
  });
});
