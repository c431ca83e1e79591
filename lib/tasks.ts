/**
 * The two ways to run something later: before the browser paints, and after.
 *
 * A test's fake timers may hold a task back, or drop it when the real ones return, and whoever waits for it
 * would wait for ever. So in development a task also goes by a route that they do not replace, and the first to
 * arrive runs it.
 */
import { DEV } from './dev';
import type { UserValue } from './element/types';

// Taken now, so that fakes that are installed later on are not used at all.
const { setImmediate, clearImmediate, setTimeout, clearTimeout, MessageChannel, process }: UserValue =
  globalThis;
const nodeScheduler = DEV ? process?.getBuiltinModule?.('timers/promises')?.scheduler : undefined;

let channel: MessagePort | undefined;
const waiting: (() => void)[] = [];

/** A promise alone would do, but it would turn the task's error into a rejection. */
export function postMicrotask(task: () => void): void {
  if (!DEV) return queueMicrotask(task);
  const run = once(task);
  queueMicrotask(run);
  void Promise.resolve().then(run);
}

/** `setTimeout` is the last resort: nested timers are delayed by 4 ms, nearly the length of a time slice. */
export function postMacrotask(task: () => void): void {
  // In Node, an open message channel would keep the process alive.
  if (MessageChannel && !setImmediate && !nodeScheduler) return postToChannel(task);
  if (!DEV) return (setImmediate ?? setTimeout)(task);
  const run = once(task);
  const timer = (setImmediate ?? setTimeout)(run);
  nodeScheduler
    ?.yield()
    .then(() => {
      (setImmediate ? clearImmediate : clearTimeout)(timer); // A test may count its timers.
      run();
    })
    .catch(throwInMicrotask);
}

/** Reports an error as uncaught, without stopping the caller. */
export function throwInMicrotask(error: unknown): void {
  postMicrotask(() => {
    throw error;
  });
}

function postToChannel(task: () => void): void {
  if (!channel) {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => waiting.shift()!();
    channel = port2;
  }
  waiting.push(task);
  channel!.postMessage(null);
}

function once(task: () => void): () => void {
  let hasRun = false;
  return () => {
    if (hasRun) return;
    hasRun = true;
    task();
  };
}
