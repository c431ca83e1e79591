/**
 * Real Jest and Vitest are in test/package/fake-timers.registry.test.js. Here, a fake drops all it is given.
 */
import { expect } from 'chai';
import { beyondReact } from '../behaviour/suite.js';

const TIMERS = ['setImmediate', 'setTimeout', 'queueMicrotask', 'MessageChannel'];
const nextTask = (
  (post) => () =>
    new Promise((resolve) => post(resolve))
)(setImmediate);

async function withFakes(work) {
  const real = Object.fromEntries(TIMERS.map((name) => [name, globalThis[name]]));
  for (const name of TIMERS) globalThis[name] = function () {};
  performance.now = () => undefined;
  try {
    return await work();
  } finally {
    Object.assign(globalThis, real);
    delete performance.now;
  }
}

beyondReact('fake timers', ({ React, it, render, settle, createRoot, find, expectHtml }) => {
  function Counter() {
    const [count, setCount] = React.useState(0);
    return <button onClick={() => setCount(count + 1)}>{count}</button>;
  }

  it('do not keep a click from rendering, then or later', async () => {
    render(<Counter />);
    await withFakes(() => find('button').click());
    find('button').click();
    await null;
    expectHtml('<button>2</button>');
  });

  it('do not keep a lazy component on its fallback', async () => {
    const Lazy = React.lazy(async () => ({ default: Counter }));
    await withFakes(() =>
      settle(() =>
        render(
          <React.Suspense fallback="wait">
            <Lazy />
          </React.Suspense>,
        ),
      ),
    );
    expectHtml('<button>0</button>');
  });

  it('do not stop the scheduler, even with a clock that says nothing', () =>
    withFakes(async () => {
      createRoot().render(<Counter />);
      await nextTask();
      expectHtml('<button>0</button>');
    }));
});

describe('timers that were faked before the import', () => {
  it('do not lose a task, and real ones do not run it twice', async () => {
    const faked = await withFakes(() => import('../../lib/tasks.ts?faked'));
    const real = await import('../../lib/tasks.ts');
    const calls = [];
    for (const [name, { postMacrotask, postMicrotask }] of Object.entries({ faked, real })) {
      postMacrotask(() => calls.push(`${name} macro`));
      postMicrotask(() => calls.push(`${name} micro`));
    }
    await nextTask();
    expect(calls).to.deep.equal(['faked micro', 'real micro', 'faked macro', 'real macro']);
  });
});
