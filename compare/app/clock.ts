/**
 * A clock that moves only when it is told to, so that a slow engine sees the same times as a fast one.
 *
 * `Date`, intervals, animation frames and every timer with a delay follow it.
 */
import type { PageWindow, Patches } from './patches';

type Callback = (...args: unknown[]) => void;

export interface Clock {
  /** Moves to the next timer and runs it, unless that is later than `limit`: then moves there and gives false. */
  runNext(limit?: number): boolean;
  /** Milliseconds since the app started. */
  elapsed(): number;
  countTimers(): number;
}

const START = Date.UTC(2025, 0, 15, 12);
const FRAME = 16;
/** As in run/tasks.ts, a timer this short means "next", and stays with the page. */
const NO_DELAY = 1;
/** Code that spins until the time changes must get out. */
const READS_PER_MILLISECOND = 10_000;
/** Far above the ids of the page's own timers. */
const FIRST_ID = 1e9;

export function installClock(window: PageWindow, patches: Patches): Clock {
  const { Date: RealDate, setTimeout, clearTimeout } = window;
  const timers = new Map<number, { due: number; run(): void; period?: number }>();
  let elapsed = 0;
  let reads = 0;
  let nextId = FIRST_ID;

  function now(): number {
    if (++reads % READS_PER_MILLISECOND === 0) elapsed++;
    return START + elapsed;
  }
  function add(run: () => void, delay: number, period?: number): number {
    timers.set(nextId, { due: elapsed + delay, run, period });
    return nextId++;
  }
  const cancel = (id: number) => void (timers.delete(id) || clearTimeout.call(window, id));

  patches.set(window, {
    Date: new Proxy(RealDate, {
      construct: (_, args, target) => Reflect.construct(RealDate, args.length > 0 ? args : [now()], target),
      apply: () => new RealDate(now()).toString(),
    }),
    setTimeout: (callback: Callback, delay = 0, ...args: unknown[]) =>
      delay > NO_DELAY
        ? add(() => callback(...args), Number(delay))
        : setTimeout.call(window, () => callback(...args), delay),
    setInterval(callback: Callback, delay = 0, ...args: unknown[]) {
      const period = Math.max(Number(delay) || 0, 4);
      return add(() => callback(...args), period, period);
    },
    requestAnimationFrame: (callback: Callback) => add(() => callback(elapsed), FRAME - (elapsed % FRAME)),
    clearTimeout: cancel,
    clearInterval: cancel,
    cancelAnimationFrame: cancel,
  });
  patches.set(RealDate, { now });

  return {
    runNext(limit = Infinity) {
      reads = 0;
      const [next] = [...timers].sort(([, a], [, b]) => a.due - b.due);
      if (!next || next[1].due > limit) {
        if (limit < Infinity) elapsed = Math.max(elapsed, limit);
        return false;
      }
      const [id, timer] = next;
      elapsed = Math.max(elapsed, timer.due);
      if (timer.period) timer.due = elapsed + timer.period;
      else timers.delete(id);
      timer.run();
      return true;
    },
    elapsed: () => elapsed,
    countTimers: () => timers.size,
  };
}
