/**
 * What happens when user code throws.
 *
 * There is no call stack for the error to climb, so it climbs `return` instead. The fiber that threw is
 * marked `Incomplete`, and its boundary `ShouldCapture`. The loop unwinds up to that boundary, which
 * becomes `DidCapture` and begins again. Nothing had reached the page, so nothing has to be undone.
 *
 * Counterpart: legacy/recovery/boundary.ts, where a real `catch` has to clear up a half-updated page.
 */
import type { ClassInstance } from '../../lib/component/component';
import { hasFallbackState, isErrorBoundary, isThenable, noBoundaryError } from '../../lib/component/errors';
import { reportCaught } from '../../lib/component/errors';
import { ClassComponent } from '../../lib/component/kinds';
import { DEV } from '../../lib/dev';
import { tracing } from '../../lib/trace';
import { appendUpdate, createUpdate, type Progress, type Update } from '../../lib/update-queue';
import { HostRoot, type Fiber } from '../fiber';
import { ClientRender, DidCapture, Hydrating, Incomplete, NoFlags, ShouldCapture } from '../flags';
import { isHydratingBoundary } from './hydration';
import { SyncLane, highestLane } from '../schedule/lanes';
import { isPastSaving } from '../schedule/loop-limit';
import { popValues, work, type Thrown } from './render-state';
import { rootOf } from '../root';
import { suspend } from './suspense';
import { traceThrow } from '../trace';
import { componentStack } from '../traverse';
import { scheduleLane } from '../schedule/updates';

/** Boundaries with only `componentDidCatch` that are busy recovering. A second error passes them by. */
const recovering = new Set<ClassInstance>();
let uncaught: Thrown | null = null;

/** Returns true if the loop is to complete or unwind `source`, and false if it has a new fiber to begin. */
export function throwException(source: Fiber, value: unknown): boolean {
  if (isThenable(value)) {
    const resumesAtSource = suspend(source, value);
    if (resumesAtSource !== null) return resumesAtSource;
    value = noBoundaryError();
  }
  const thrown = { error: value, info: { componentStack: componentStack(source) } };

  let boundary = source.return ?? source;
  while (!isHydratingBoundary(boundary) && !canCatch(boundary, DidCapture | Hydrating))
    boundary = boundary.return!;
  if (DEV && tracing) traceThrow(source, boundary, false);

  if (isHydratingBoundary(boundary)) {
    // Whatever went wrong, rendering this part afresh either cures it or brings it up again.
    (work.recovered ??= []).push(thrown);
    boundary.flags |= ClientRender;
    return abandonUpTo(boundary);
  }
  (work.errors ??= []).push(thrown);
  const captured = (work.captured ??= new Map<Fiber, Update[]>());
  if (!captured.has(boundary)) captured.set(boundary, []);
  captured.get(boundary)!.push(createErrorUpdate(boundary, thrown));
  source.flags |= Incomplete;
  boundary.flags |= ShouldCapture;
  return true;
}

/** Queues what a boundary has just caught ahead of any update that it has not looked at yet. */
export function withCaptured(boundary: Fiber, progress: Progress): Progress {
  const captured = work.captured?.get(boundary);
  return captured ? { ...progress, rebase: [...(progress.rebase ?? []), ...captured] } : progress;
}

/** A Suspense boundary in between has stopped the unwinding, so the error waits for the next render. */
export function captureNextTime(boundary: Fiber): void {
  boundary.state = { ...boundary.state, progress: withCaptured(boundary, boundary.state.progress) };
  for (const update of work.captured!.get(boundary)!)
    boundary.lanes |= update.lane = highestLane(work.rootLanes);
}

/** Takes the place of `completeWork` for an incomplete fiber. Returns true if it has to begin again. */
export function unwindWork(fiber: Fiber): boolean {
  popValues(fiber);
  fiber.subtreeFlags = NoFlags;
  fiber.deletions = null;
  if (fiber.flags & ShouldCapture) {
    fiber.flags = (fiber.flags & ~(ShouldCapture | Incomplete)) | DidCapture;
    return true;
  }
  if (fiber.return !== null) fiber.return.flags |= Incomplete;
  else blockRender();
  return false;
}

/** Something has suspended with no boundary above it, so there is nothing to commit. */
export function blockRender(): void {
  work.isBlocked = true;
  work.fiber = null;
}

/** Goes straight back to `boundary`. While hydrating, the siblings in between could not find their nodes. */
export function abandonUpTo(boundary: Fiber): false {
  for (; work.fiber !== boundary; work.fiber = work.fiber!.return) popValues(work.fiber!);
  popValues(boundary);
  return false;
}

/** A commit cannot stop halfway, so its errors become updates. `parent` is the nearest fiber that stays. */
export function captureCommitError(source: Fiber, parent: Fiber | null, error: unknown): void {
  let boundary = parent ?? source;
  const root = rootOf(boundary);
  if (root === null) return console.error(error);
  while (!canCatch(boundary, NoFlags)) boundary = boundary.return!;
  if (DEV && tracing) traceThrow(source, boundary, false);

  const update = createErrorUpdate(boundary, { error, info: { componentStack: componentStack(source) } });
  appendUpdate(boundary.tag === HostRoot ? root : boundary.stateNode._reactInternals, update);
  scheduleLane(root, boundary, (update.lane = SyncLane));
}

export function forgetRecoveringBoundaries(): void {
  recovering.clear();
}

export function hasUncaught(): boolean {
  return uncaught !== null;
}

/** An error that no boundary took has emptied its root. It is thrown once the engine is at rest. */
export function rethrowUncaught(): void {
  const thrown = uncaught;
  uncaught = null;
  if (thrown !== null) throw thrown.error;
}

function canCatch(fiber: Fiber, unless: number): boolean {
  if (fiber.tag === HostRoot) return true;
  if (fiber.tag !== ClassComponent || fiber.flags & unless || isPastSaving()) return false;
  const instance = fiber.stateNode;
  return instance !== null && isErrorBoundary(fiber.type, instance) && !recovering.has(instance);
}

function createErrorUpdate(boundary: Fiber, thrown: Thrown): Update {
  const { type, stateNode: instance } = boundary;
  if (boundary.tag === HostRoot) {
    return createUpdate(null, () => (uncaught === null ? (uncaught = thrown) : console.error(thrown.error)));
  }
  return createUpdate({ kind: 'catch', error: thrown.error, type }, () => {
    if (!hasFallbackState(type)) recovering.add(instance);
    reportCaught(instance, thrown.error, thrown.info);
  });
}
