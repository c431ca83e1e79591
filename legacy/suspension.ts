/**
 * A component's side of Suspense. The stack cannot be put down and picked up later, so a promise is caught
 * right where it is thrown: the component keeps what it last rendered, or renders nothing, and the update
 * goes on. Its boundary (suspense.ts) then hides the content for as long as anyone in it is waiting.
 *
 * Counterpart: `suspend` in fiber/suspense.ts.
 */
import { isThenable, noBoundaryError } from '../lib/component/errors';
import { DEV } from '../lib/dev';
import type { Child } from '../lib/element/types';
import { tracing } from '../lib/trace';
import { UNCHANGED, type ReactCompositeComponent } from './composite';
import type { ReconcileTransaction } from './reconcile-transaction';
import { traceThrow } from './trace';
import { enqueueUpdate } from './updates';

export function suspendOrThrow(
  instance: ReactCompositeComponent,
  thrown: unknown,
  transaction: ReconcileTransaction,
): Child {
  if (!isThenable(thrown)) throw thrown;
  const boundary = instance.scope.suspense;
  if (boundary === null) throw noBoundaryError();
  if (DEV && tracing) traceThrow(instance, boundary, true);
  boundary.waiting.set(instance, thrown);
  transaction.unsettled.add(boundary);
  if (!transaction.isServer) boundary.listenTo(thrown);
  return UNCHANGED;
}

/** Returns whether the component had suspended. */
export function stopWaiting(instance: ReactCompositeComponent, transaction: ReconcileTransaction): boolean {
  const boundary = instance.scope.suspense;
  if (boundary === null || !boundary.waiting.delete(instance)) return false;
  transaction.unsettled.add(boundary);
  return true;
}

export function wake(waiting: Map<ReactCompositeComponent, unknown>, promise: unknown): void {
  for (const [instance, awaited] of waiting) if (awaited === promise) enqueueUpdate(instance);
}
