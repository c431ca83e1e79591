/**
 * A component's side of Suspense. The stack cannot be put down and picked up later, so a promise is caught
 * right where it is thrown: the component keeps what it last rendered, or renders nothing, and the update
 * goes on. Its boundary (suspense.ts) then hides the content for as long as anyone in it is waiting.
 *
 * Counterpart: `suspend` in fiber/render/suspense.ts.
 */
import { batchedUpdates } from '../../lib/batching';
import { isThenable, noBoundaryError } from '../../lib/component/errors';
import { DEV } from '../../lib/dev';
import { HAS_ACTIVITY, HAS_USE, WAITS_WITHOUT_BOUNDARY } from '../../lib/level';
import { postMicrotask } from '../../lib/tasks';
import { tracing } from '../../lib/trace';
import type { ReactCompositeComponent } from '../instances/composite';
import { hiderOf } from '../instances/scope';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { traceThrow } from '../trace';
import { enqueueUpdate } from '../updates/dirty-queue';
import { keepAttempt, whileRetrying } from './replay';

const waiters = new WeakMap<object, Set<ReactCompositeComponent>>();

export function suspendOrThrow(
  instance: ReactCompositeComponent,
  thrown: unknown,
  transaction: ReconcileTransaction,
): void {
  if (!isThenable(thrown)) throw thrown;
  const { root } = instance.scope;
  const boundary = HAS_ACTIVITY && waitsOutOfSight(instance) ? null : instance.scope.suspense;
  // Under `createRoot`, fiber waits without a boundary unless the update is urgent, and apps rely on that.
  // An urgent update that only comes across a wait that had already begun is not to blame for it.
  const mayWait = (WAITS_WITHOUT_BOUNDARY && root.options.concurrent) || (HAS_ACTIVITY && hiderOf(instance));
  if (boundary === null && !mayWait && (!root.options.concurrent || (root.isUrgent && !waiters.has(thrown))))
    throw noBoundaryError();
  if (DEV && tracing) traceThrow(instance, boundary, true);
  if (boundary !== null) {
    boundary.waiting.set(instance, transaction);
    transaction.unsettled.add(boundary);
  }
  instance.awaited = thrown;
  if (HAS_USE) keepAttempt(instance, thrown);
  if (!transaction.isServer) retryWhenSettled(instance, thrown);
}

/** Returns whether the component had suspended. */
export function stopWaiting(instance: ReactCompositeComponent, transaction: ReconcileTransaction): boolean {
  if (instance.awaited === null) return false;
  instance.awaited = null;
  const boundary = instance.scope.suspense;
  if (boundary !== null && !(HAS_ACTIVITY && waitsOutOfSight(instance))) {
    boundary.waiting.delete(instance);
    transaction.unsettled.add(boundary);
  }
  return true;
}

/**
 * No render gets past a component that is waiting, so an update below one is left for its boundary to take
 * up later. Returns whether this is such an update.
 */
export function holdBelowWaiter(
  instance: ReactCompositeComponent,
  transaction: ReconcileTransaction,
): boolean {
  if (instance.isUnmounted) return false;
  for (let boundary = instance.scope.suspense; boundary !== null; boundary = boundary.scope.suspense) {
    if (boundary.waiting.size === 0) continue;
    for (let above = instance.parent!; above !== boundary; above = above.parent!) {
      if (!boundary.waiting.has(above as ReactCompositeComponent)) continue;
      instance.batchNumber = 0;
      boundary.held.add(instance);
      transaction.unsettled.add(boundary);
      return true;
    }
  }
  return false;
}

/** Whether a hidden Activity is nearer than any Suspense boundary. */
function waitsOutOfSight(instance: ReactCompositeComponent): boolean {
  return hiderOf(instance)?.scope.suspense === instance.scope.suspense;
}

/** All who wait for one promise are tried again in one batch. */
function retryWhenSettled(instance: ReactCompositeComponent, promise: PromiseLike<unknown>): void {
  if (!waiters.has(promise)) {
    const all = new Set<ReactCompositeComponent>();
    const retryAll = (): void => {
      waiters.delete(promise);
      batchedUpdates(() => all.forEach((waiter) => retry(waiter, promise)));
    };
    // In a microtask of its own, an error that no boundary catches is not mistaken for a rejection.
    const settled = (): void => postMicrotask(HAS_USE ? () => whileRetrying(retryAll) : retryAll);
    waiters.set(promise, all);
    promise.then(settled, settled);
  }
  waiters.get(promise)!.add(instance);
}

function retry(instance: ReactCompositeComponent, promise: unknown): void {
  if (instance.awaited === promise) return enqueueUpdate(instance);
  // It may have been dropped, with content that had never shown.
  const boundary = instance.scope.suspense;
  if (boundary?.content === null) enqueueUpdate(boundary);
}
