import { expect } from 'chai';
import { behaviour19, defer } from '../suite.js';

behaviour19('actions', (tools) => {
  const { React, it, render, act, settle, expectHtml, log, expectLog, Boundary, stack, real } = tools;
  const { useState, useTransition, useOptimistic, useActionState, startTransition } = React;

  /** Shows a hook's values, and returns a function that gives its latest result. */
  function renderHook(useHook, show) {
    let result;
    function Probe() {
      result = useHook();
      const text = show(result);
      React.useLayoutEffect(() => log(text), [text]);
      return text;
    }
    render(
      <Boundary>
        <Probe />
      </Boundary>,
    );
    tools.takeLog();
    return () => result;
  }
  const renderActionState = (action) =>
    renderHook(
      () => useActionState(action, ''),
      ([state, , isPending]) => `${state}${isPending ? '…' : '.'}`,
    );

  it('keeps a transition pending until every overlapping action has settled', async () => {
    const hook = renderHook(useTransition, ([isPending]) => `${isPending}`);
    const [own, other] = [defer(), defer()];
    act(() => hook()[1](() => own.promise));
    act(() => startTransition(() => other.promise));
    await settle(own.resolve);
    expectLog('true');
    await settle(other.resolve);
    expectLog('false');
  });

  it("holds an action's updates on fiber, in their order, but no urgent or deferred one", async () => {
    const hook = renderHook(
      () => {
        const [text, setText] = useState('');
        return [text, setText, React.useDeferredValue(text)];
      },
      ([text, , deferred]) => `${text}/${deferred}`,
    );
    const { promise, resolve } = defer();
    await settle(() => startTransition(() => (hook()[1]((text) => text + 'a'), promise)));
    await settle(() => hook()[1]((text) => text + 'b'));
    expectHtml(stack ? 'ab/ab' : 'b/b');
    await settle(resolve);
    expectHtml('ab/ab');
  });

  it('lets an urgent update to the value on the page overrule one that waits', async () => {
    const hook = renderHook(
      () => useState('old'),
      ([text]) => text,
    );
    const { promise, resolve } = defer();
    await settle(() => startTransition(() => (hook()[1]('new'), promise)));
    await settle(() => hook()[1]('old'));
    await settle(resolve);
    expectHtml('old');
  });

  for (const [how, fail] of Object.entries({
    throws: () => JSON.parse('{'),
    rejects: async () => JSON.parse('{'),
  })) {
    it(`gives a boundary the error when useTransition's function ${how}`, async () => {
      const hook = renderHook(useTransition, () => 'fine');
      await settle(() => hook()[1](fail));
      expect(tools.page.container.textContent).to.match(/^caught: .*JSON/);
    });
  }

  it('tells another renderer what the function of a transition has returned', async () => {
    const internals = React.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;
    const { S } = internals;
    const promise = Promise.resolve();
    internals.S = (transition, result) => log(transition === internals.T && result === promise);
    await settle(() => startTransition(() => promise)).finally(() => (internals.S = S));
    expectLog(true);
  });

  it('runs the calls of useActionState in order, and shows only the last result', async () => {
    const waits = { a: defer(), b: defer() };
    const hook = renderActionState((state, letter) => {
      log(`run ${state}+${letter}`);
      return waits[letter]?.promise.then(() => state + letter) ?? state + letter;
    });
    for (const letter of 'abc') await settle(() => startTransition(() => hook()[1](letter)));
    await settle(waits.b.resolve);
    expect(tools.takeLog()).to.have.members(['run +a', '…']);
    await settle(waits.a.resolve);
    expectLog('run a+b', 'run ab+c', 'abc.');
  });

  it('takes a plain call of useActionState as an ordinary update', () => {
    const hook = renderActionState((state, letter) => state + letter);
    act(() => hook()[1]('a'));
    expectLog('a.');
  });

  it('drops the calls behind one that fails', async () => {
    const { promise, reject } = defer();
    const hook = renderActionState((_, letter) => (log(letter), promise));
    for (const letter of 'ab') await settle(() => startTransition(() => hook()[1](letter)));
    await settle(() => reject(new Error('refused')));
    expectHtml('caught: refused');
    expect(tools.takeLog()).to.have.members(['a', '…']);
  });

  it('lays guesses over a changing value, and takes them back in the commit of the result', async () => {
    const { promise, resolve } = defer();
    const hook = renderHook(
      () => {
        const [prefix, setPrefix] = useState('');
        const [saved, save] = useActionState((state, letter) => promise.then(() => state + letter), '');
        const [shown, guess] = useOptimistic(prefix + saved, (state, letter) => `${state}(${letter})`);
        return { shown, setPrefix, send: (letter) => startTransition(() => (guess(letter), save(letter))) };
      },
      ({ shown }) => shown,
    );
    await settle(() => hook().send('a'));
    await settle(() => hook().send('b'));
    await settle(() => hook().setPrefix('>'));
    await settle(resolve);
    expectLog('(a)', '(a)(b)', '>(a)(b)', '>ab');
  });

  it('never leaves a guess beside its result while another action goes on', async () => {
    const hook = renderHook(
      () => {
        const [saved, setSaved] = useState('');
        return [...useOptimistic(saved), setSaved];
      },
      ([shown]) => shown,
    );
    const [, guess, setSaved] = hook();
    const waits = { a: defer(), b: defer() };
    const send = async (letter) => {
      guess((text) => `${text}(${letter})`);
      await waits[letter].promise;
      startTransition(() => setSaved((text) => text + letter));
    };
    for (const letter of 'ab') await settle(() => startTransition(() => send(letter)));
    await settle(waits.a.resolve);
    expectHtml(stack ? 'a(b)' : '(a)(b)');
    await settle(waits.b.resolve);
    expectHtml('ab');
  });

  it('takes back at once a guess that is made outside an action', async () => {
    const hook = renderHook(
      () => useOptimistic('real'),
      ([shown]) => shown,
    );
    await settle(() => hook()[1]('guess'));
    expectHtml('real');
    if (!real) tools.expectWarning(/outside an action/);
  });
});
