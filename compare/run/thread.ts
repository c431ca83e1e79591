/**
 * Catches the failures that no `try` around a step can: an error in a later task, a rejected promise
 * that nobody handles, and a wait that nothing is left to end.
 */
import { setImmediate as nextTask } from 'node:timers/promises';

export class Stalled extends Error {}

export interface ThreadWatch {
  /** Settles as `work` does, unless something fails first. */
  guard<T>(work: () => Promise<T>): Promise<T>;
  fail(error: unknown): void;
  stop(): Promise<void>;
}

export function watchThread(): ThreadWatch {
  let fail!: (error: unknown) => void;
  const failure = new Promise<never>((_, reject) => (fail = reject));
  failure.catch(() => {}); // Nobody is listening between steps.

  // Node is about to let the thread end, so there is no timer or request left that could wake the step.
  const stall = () =>
    fail(new Stalled('It never settles: it waits for a promise that nothing is left to resolve.'));
  // An app need not expect the failure of a request that the harness refused. The report lists those.
  const reject = (reason: unknown) => Object(reason).refused === true || fail(reason);
  process.on('uncaughtException', fail).on('unhandledRejection', reject).on('beforeExit', stall);

  return {
    guard: (work) => Promise.race([failure, work()]),
    fail,
    async stop() {
      await nextTask(); // What the closed page still throws is not the next scenario's fault.
      process.off('uncaughtException', fail).off('unhandledRejection', reject).off('beforeExit', stall);
    },
  };
}
