/**
 * `act`, for tests: runs a callback and then all the work that it caused, so the page is up to date.
 *
 * While `act` is open, an engine puts its tasks in a queue instead of scheduling them.
 */
import { batchedUpdates } from './batching';
import { isThenable } from './component/errors';
import { DEV } from './dev';
import { REPORTS_ERRORS } from './level';
import { batchOtherRenderers } from './other-renderers';
import { actQueue, shared } from './shared';
import { postMacrotask } from './tasks';

export function act<T>(callback: () => T | PromiseLike<T>): PromiseLike<T> {
  open();
  let result: T | PromiseLike<T>;
  try {
    result = batchedUpdates(DEV ? () => batchOtherRenderers(actQueue, callback) : callback);
  } catch (error) {
    if (REPORTS_ERRORS) collect(error);
    close();
    throw error;
  }

  if (isThenable(result)) {
    const settled = settle(result as PromiseLike<T>);
    return { then: (resolve, reject) => settled.then(resolve, reject) };
  }
  close();
  // A caller who awaits a synchronous callback also wants the work of any promises that it started.
  return {
    then(resolve, reject) {
      open();
      return settle(result).then(resolve, reject);
    },
  };
}

function open(): void {
  shared.actDepth++;
  actQueue.current ??= [];
  if (REPORTS_ERRORS) shared.thrownInAct ??= [];
}

function collect(error: unknown): void {
  shared.thrownInAct!.push(error);
}

function close(): void {
  try {
    if (shared.actDepth === 1) runQueue();
  } finally {
    if (--shared.actDepth === 0) actQueue.current = null;
    if (REPORTS_ERRORS) throwWhatWasCollected();
  }
}

function throwWhatWasCollected(): void {
  const errors = shared.thrownInAct!.splice(0);
  if (shared.actDepth === 0) shared.thrownInAct = null;
  if (errors.length > 0) throw errors.length > 1 ? new AggregateError(errors) : errors[0];
}

async function settle<T>(pending: T | PromiseLike<T>): Promise<T> {
  if (REPORTS_ERRORS && isThenable(pending)) (pending = Promise.resolve(pending)).then(null, collect);
  try {
    const result = await pending;
    while (shared.actDepth === 1) {
      runQueue();
      await new Promise<void>(postMacrotask);
      if (!actQueue.current?.length) break;
    }
    return result;
  } finally {
    close();
  }
}

/** A task that throws must not strand the ones behind it. */
function runQueue(): void {
  const queue = actQueue.current;
  try {
    while (queue?.length) {
      // A task of another renderer is told that it is overdue, so that it does not yield. It may return its rest.
      const rest = queue.shift()!(true);
      if (DEV && typeof rest === 'function') queue.unshift(rest as () => unknown);
    }
  } finally {
    if (queue?.length) runQueue();
  }
}
