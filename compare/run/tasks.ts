/**
 * Knows what is waiting to run in a page, and so when a step is over.
 *
 * A real React cannot be asked whether it is idle. But it can only put work off through the page's own
 * task sources, and those are all supplied here.
 */
import { clearImmediate, setImmediate } from 'node:timers';
import { setImmediate as nextTask, setTimeout as sleep } from 'node:timers/promises';
import type { DOMWindow } from 'jsdom';

type Callback = (...args: unknown[]) => void;

/** A scenario's timer of up to this many milliseconds means "next", and belongs to the step. */
const NO_DELAY = 1;
/** React holds a Suspense fallback for up to half a second. Its longer timers are last resorts. */
const LONGEST_RENDERER_DELAY = 2000;
/** An animation or a poll never runs out of frames or timers, so the wait for those ends by itself. */
const MOST_TURNS_FOR_SCENARIO = 100;

export interface Tasks {
  /** The `setTimeout` for the renderer's own modules. */
  setRendererTimeout(callback: Callback, delay?: number): number;
  /** Resolves when nothing is left to run and `isIdle` agrees. */
  settle(isIdle: () => boolean): Promise<void>;
  countLaterTimers(): number;
  cancelAll(): void;
}

export function trackTasks(window: DOMWindow, onError: (error: unknown) => void): Tasks {
  const immediates = new Set<NodeJS.Immediate>();
  const frames = new Set<number>();
  const timers = new Map<number, 'renderer' | 'next' | 'later'>();
  const { setTimeout, clearTimeout, requestAnimationFrame, cancelAnimationFrame } = window;
  let cancelled = false;

  function startTimer(
    kind: 'renderer' | 'next' | 'later',
    callback: Callback,
    delay: number,
    args: unknown[],
  ): number {
    const id: number = setTimeout(() => {
      timers.delete(id);
      callback(...args);
    }, delay);
    timers.set(id, kind);
    return id;
  }

  function startImmediate(callback: Callback, ...args: unknown[]): NodeJS.Immediate {
    const immediate = setImmediate(() => {
      immediates.delete(immediate);
      try {
        if (!cancelled) callback(...args);
      } catch (error) {
        onError(error);
      }
    });
    immediates.add(immediate);
    return immediate;
  }

  Object.assign(window, {
    setTimeout: (callback: Callback, delay = 0, ...args: unknown[]) =>
      startTimer(delay > NO_DELAY ? 'later' : 'next', callback, delay, args),
    clearTimeout(id: number) {
      timers.delete(id);
      clearTimeout(id);
    },
    setImmediate: startImmediate,
    clearImmediate(immediate: NodeJS.Immediate) {
      immediates.delete(immediate);
      clearImmediate(immediate);
    },
    requestAnimationFrame(callback: FrameRequestCallback) {
      const id: number = requestAnimationFrame((time) => {
        frames.delete(id);
        callback(time);
      });
      frames.add(id);
      return id;
    },
    cancelAnimationFrame(id: number) {
      frames.delete(id);
      cancelAnimationFrame(id);
    },
    MessageChannel: createMessageChannelClass(window, startImmediate),
  });

  const countTimers = (kind: string) => [...timers.values()].filter((each) => each === kind).length;

  return {
    setRendererTimeout: (callback, delay = 0, ...args: unknown[]) =>
      startTimer(delay > LONGEST_RENDERER_DELAY ? 'later' : 'renderer', callback, delay, args),
    async settle(isIdle) {
      let turns = 0;
      while (!cancelled) {
        await nextTask();
        if (immediates.size > 0) continue;
        const rendererIsBusy = countTimers('renderer') > 0 || !isIdle();
        if (!rendererIsBusy && (frames.size + countTimers('next') === 0 || ++turns > MOST_TURNS_FOR_SCENARIO))
          return;
        await sleep(1);
      }
    },
    countLaterTimers: () => countTimers('later'),
    cancelAll() {
      cancelled = true;
    },
  };
}

/** jsdom has no MessageChannel, and Node's would deliver its messages unseen. React 16 and 17 need one. */
function createMessageChannelClass(window: DOMWindow, post: (task: Callback) => void): unknown {
  class Port extends window.EventTarget {
    onmessage: ((event: Event) => void) | null = null;

    constructor(private readonly otherEnd: () => Port) {
      super();
    }

    postMessage(data: unknown): void {
      post(() => {
        const event = new window.MessageEvent('message', { data });
        this.otherEnd().onmessage?.(event);
        this.otherEnd().dispatchEvent(event);
      });
    }

    start(): void {}
    close(): void {}
  }

  return class MessageChannel {
    port1: Port = new Port(() => this.port2);
    port2: Port = new Port(() => this.port1);
  };
}
