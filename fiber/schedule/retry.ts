/**
 * Brings suspended work back when its promise settles. A boundary that shows its fallback is retried; a
 * render that was never committed has only its root to wake.
 */
import type { OffscreenFiber, SuspenseFiber } from '../fiber';
import { rootOf, type FiberRoot } from '../root';
import { RetryLane, SyncLane, type Lanes } from './lanes';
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

/** Other lanes may be waiting too, but for other data. */
export function wakeWhenSettled(root: FiberRoot, lanes: Lanes, promise: PromiseLike<unknown>): void {
  onceSettled((root.pings[lanes] ??= new WeakSet()), promise, () => {
    root.wokenLanes |= root.suspendedLanes & lanes;
    wakeRoot(root, lanes);
  });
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
