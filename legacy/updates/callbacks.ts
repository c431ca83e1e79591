/**
 * `setState` callbacks. Each runs once its update is on the page, in one of two orders:
 *
 *   late     update → componentDidUpdate → the updates that it asked for → callback     React 15
 *   prompt   update → componentDidUpdate → callback → the updates that both asked for   React 16 and later
 *
 * Late is this engine's own. Prompt is for a class that cannot have been written for React 15: see
 * `expectsPromptCallbacks` in legacy/instances/class-component.ts.
 *
 * Counterpart: fiber/commit/layout.ts, where every callback is prompt.
 */
import type { ReactCompositeComponent } from '../instances/composite';
import { captureLater } from '../recovery/boundary';
import { joinQueue, markDirty } from './dirty-queue';
import type { ReconcileTransaction } from './reconcile-transaction';

type Callback = () => void;

/** The late callbacks of one flush. */
export type LateCallbacks = { instance: ReactCompositeComponent; callbacks: Callback[] }[];

/** An entry for each flush that is waiting for the flushes that it caused. The latest is served first. */
const waiting: LateCallbacks[] = [];

export function markDirtyWithCallback(instance: ReactCompositeComponent, callback: Callback): void {
  if (instance.expectsPromptCallbacks()) {
    addCallback(instance, callback);
    return markDirty(instance);
  }
  // As in React 15, the callback is queued on its own. Outside a batch, the update is over by then.
  markDirty(instance);
  if (instance.isUnmounted) return;
  addCallback(instance, callback);
  joinQueue(instance);
}

export function addCallback(instance: ReactCompositeComponent, callback: Callback): void {
  (instance.callbacks ??= []).push(callback);
}

/** Taken before the component updates, because any that it adds meanwhile belong to the next flush. */
export function takeCallbacks(instance: ReactCompositeComponent): Callback[] | null {
  const { callbacks } = instance;
  instance.callbacks = null;
  return callbacks;
}

/** Prompt ones go in the transaction's queue, behind `componentDidUpdate`. */
export function scheduleCallbacks(
  instance: ReactCompositeComponent,
  callbacks: Callback[],
  transaction: ReconcileTransaction,
  late: LateCallbacks,
): void {
  if (instance.expectsPromptCallbacks()) for (const call of callbacks) transaction.enqueue(instance, call);
  else late.push({ instance, callbacks });
}

/** Their flush is over, so they now wait only for the dirty queue to be empty. */
export function releaseLateCallbacks(late: LateCallbacks): void {
  if (late.length > 0) waiting.push(late);
}

export function hasLateCallbacks(): boolean {
  return waiting.length > 0;
}

/** Only one flush's, since the updates that they make come before the callbacks of an earlier flush. */
export function runLateCallbacks(): void {
  for (const { instance, callbacks } of waiting.pop()!) {
    try {
      for (const callback of callbacks) callback();
    } catch (error) {
      captureLater(instance, error);
    }
  }
}
