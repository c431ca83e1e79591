/**
 * Decides when an edit that was made before hydration is reported. It waits for the mount's effects and for the
 * state that they set, so that its handler is the one that a user who typed a moment later would have met.
 *
 * Counterpart: the stack engine has run all of those when its batch ends.
 */
import { flushAfterBatch } from '../../lib/batching';
import { replayEarlyEdit } from '../../lib/events/replay';
import { hasPassiveEffects } from '../commit/passive';
import type { FiberRoot } from '../root';
import { DefaultLane } from './lanes';
import { scheduleTask } from './scheduler';

export function replayWhenSettled(root: FiberRoot, node: Element): void {
  const attempt = (): void => {
    if (hasPassiveEffects() || root.pendingLanes & ~root.suspendedLanes & DefaultLane) scheduleTask(attempt);
    else replayEarlyEdit(node);
  };
  flushAfterBatch(attempt);
}
