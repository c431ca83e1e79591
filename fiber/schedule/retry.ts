/**
 * Brings suspended work back when its promise settles. A boundary that shows its fallback is retried; a
 * render that was never committed has only its root to wake.
 */
import type { OffscreenFiber, SuspenseFiber } from '../fiber';
import { rootOf, type FiberRoot } from '../root';
import { RetryLane, SyncLane } from './lanes';
import { scheduleLane, wakeRoot } from './updates';

/** Called by the commit that shows the fallback. */
export function retryWhenSettled(boundary: SuspenseFiber | OffscreenFiber): void {
  const waiting = (boundary.stateNode ??= new WeakSet());
  for (const promise of boundary.updatePayload!) {
    onceSettled(waiting, promise, () => {
      const root = rootOf(boundary);
      if (root) scheduleLane(root, boundary, root.options.concurrent ? RetryLane : SyncLane);
    });
  }
}

export function wakeWhenSettled(root: FiberRoot, promise: PromiseLike<unknown>): void {
  onceSettled((root.pings ??= new WeakSet()), promise, () => wakeRoot(root));
}

function onceSettled(waiting: WeakSet<object>, promise: PromiseLike<unknown>, then: () => void): void {
  if (waiting.has(promise)) return;
  waiting.add(promise);
  const settled = (): void => {
    waiting.delete(promise);
    then();
  };
  promise.then(settled, settled);
}
