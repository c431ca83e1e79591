/**
 * A commit cannot stop halfway, so an error in it becomes an update to a boundary, for the next render.
 */
import { DEV } from '../../lib/dev';
import { tracing } from '../../lib/trace';
import { appendUpdate } from '../../lib/update-queue';
import { canCatch, createErrorUpdate, mayCatch } from '../boundaries';
import { HostRoot, type Fiber } from '../fiber';
import { NoFlags } from '../flags';
import { rootOf } from '../root';
import { SyncLane } from '../schedule/lanes';
import { scheduleLane } from '../schedule/updates';
import { traceThrow } from '../trace';
import { componentStack } from '../traverse';

/** `parent` is the nearest fiber that stays. */
export function captureCommitError(source: Fiber, parent: Fiber | null, error: unknown): void {
  let boundary = parent ?? source;
  const root = rootOf(boundary);
  if (!root) return console.error(error);
  while (!mayCatch(boundary) || !canCatch(boundary, NoFlags)) boundary = boundary.return!;
  if (DEV && tracing) traceThrow('commit/capture', source, boundary, false);

  const update = createErrorUpdate(boundary, { error, info: { componentStack: componentStack(source) } });
  appendUpdate<unknown>(boundary.tag === HostRoot ? root : boundary.stateNode._reactInternals, update);
  scheduleLane(root, boundary, (update.lane = SyncLane));
}

/** Runs a step that calls user code, so that an error in it does not keep the next step from its turn. */
export function guard<F extends Fiber>(fiber: F, step: (fiber: F) => void, parent = fiber.return): void {
  try {
    step(fiber);
  } catch (error) {
    captureCommitError(fiber, parent, error);
  }
}
