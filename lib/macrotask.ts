/**
 * Runs a function in a new task, after the browser has had the chance to paint and handle input.
 *
 * `setTimeout` would do, but nested timers are delayed by 4 ms, nearly the length of a time slice.
 */

// Taken now, so that fake timers installed by a test later on do not stop the scheduler.
const { setImmediate, setTimeout } = globalThis as Partial<typeof globalThis>;

let channel: MessageChannel | undefined;
const waiting: (() => void)[] = [];

export function postMacrotask(task: () => void): void {
  // In Node, an open message channel would keep the process alive.
  if (setImmediate) return void setImmediate(task);
  if (typeof MessageChannel === 'undefined') return void setTimeout!(task, 0);
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = () => waiting.shift()!();
  }
  waiting.push(task);
  channel.port2.postMessage(null);
}
