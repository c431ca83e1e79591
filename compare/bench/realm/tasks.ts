/**
 * Tasks with no minimum delay. A nested `setTimeout(…, 0)` waits 4 ms, which would be timed as work.
 */

type Callback = (...args: unknown[]) => void;

const waiting: (() => void)[] = [];
let channel: MessageChannel | undefined;

export function nextTask(): Promise<void> {
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = () => waiting.shift()!();
  }
  return new Promise((resolve) => {
    waiting.push(resolve);
    channel!.port2.postMessage(null);
  });
}

export interface Timers {
  /** Waits for the timers that have no delay, and says whether there were any. */
  runDue(): Promise<boolean>;
  cancelAll(): void;
  restore(): void;
}

/** As under `twinfold compare`, a timer of up to 1 ms means "next", and belongs to the step that set it. */
const NO_DELAY = 1;
/** A poll never runs out of timers, so the wait for them ends by itself. */
const MOST_WAITS = 100;

export function takeOverTimers(): Timers {
  const { setTimeout, clearTimeout } = window;
  const due = new Set<number>();
  const later = new Set<number>();
  let lastId = 0;
  let waits = 0;

  function start(callback: Callback, delay = 0, ...args: unknown[]): number {
    if (delay > NO_DELAY) {
      const id = setTimeout.call(window, () => callback(...args), delay) as unknown as number;
      later.add(id);
      return id;
    }
    const id = --lastId; // Negative, so that it is never the id of a real timer.
    due.add(id);
    void nextTask().then(() => due.delete(id) && callback(...args));
    return id;
  }

  function cancel(id: number): void {
    if (!due.delete(id)) clearTimeout.call(window, id);
  }

  Object.assign(window, { setTimeout: start, clearTimeout: cancel });
  return {
    async runDue() {
      if (due.size === 0 || ++waits > MOST_WAITS) {
        waits = 0;
        return false;
      }
      await nextTask();
      return true;
    },
    cancelAll() {
      later.forEach(cancel);
      later.clear();
      due.clear();
    },
    restore: () => void Object.assign(window, { setTimeout, clearTimeout }),
  };
}
