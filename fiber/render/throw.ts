/**
 * What happens when user code throws.
 *
 * There is no call stack for the error to climb, so it climbs `return` instead. The fiber that threw is
 * marked `Incomplete`, and its boundary `ShouldCapture`. The loop unwinds up to that boundary, which
 * becomes `DidCapture` and begins again. Nothing had reached the page, so nothing has to be undone.
 *
 * Counterpart: legacy/recovery/boundary.ts, where a real `catch` has to clear up a half-updated page.
 */
import { isThenable, noBoundaryError } from '../../lib/component/errors';
import { SuspenseComponent } from '../../lib/component/kinds';
import { DEV } from '../../lib/dev';
import { ERROR_SKIPS_SIBLINGS } from '../../lib/level';
import { tracing } from '../../lib/trace';
import type { Progress, Update } from '../../lib/update-queue';
import { canCatch, createErrorUpdate, mayCatch, type Catcher } from '../boundaries';
import type { ClassFiber, Fiber, RootFiber, SuspenseFiber } from '../fiber';
import { ClientRender, DidCapture, Hydrating, Incomplete, NoFlags, ShouldCapture } from '../flags';
import { highestLane } from '../schedule/lanes';
import { traceThrow } from '../trace';
import { componentStack } from '../traverse';
import { isHydratingBoundary } from './hydration';
import { popValues, work } from './render-state';
import { skipSiblings } from './siblings';
import { suspend } from './suspense';

/** Returns true if the loop is to complete or unwind `source`, and false if it has a new fiber to begin. */
export function throwException(source: Fiber, value: unknown): boolean {
  if (isThenable(value)) {
    const resumesAtSource = suspend(source, value);
    if (resumesAtSource !== null) return resumesAtSource;
    value = noBoundaryError();
  }
  const thrown = { error: value, info: { componentStack: componentStack(source) } };

  const boundary = findCatcher(source.return ?? source);
  if (DEV && tracing) traceThrow('render/throw', source, boundary, false);

  if (boundary.tag === SuspenseComponent || isHydratingBoundary(boundary)) {
    // Whatever went wrong, rendering this part afresh either cures it or brings it up again.
    (work.recovered ??= []).push(thrown);
    boundary.flags |= ClientRender;
    return abandonUpTo(boundary);
  }
  (work.errors ??= []).push(thrown);
  const captured = (work.captured ??= new Map<Fiber, Update[]>());
  if (!captured.has(boundary)) captured.set(boundary, []);
  captured.get(boundary)!.push(createErrorUpdate(boundary, thrown));
  if (ERROR_SKIPS_SIBLINGS) skipSiblings(boundary);
  source.flags |= Incomplete;
  boundary.flags |= ShouldCapture;
  return true;
}

/** Queues what a boundary has just caught ahead of any update that it has not looked at yet. */
export function withCaptured<Action>(boundary: Fiber, progress: Progress<Action>): Progress<Action> {
  // `createErrorUpdate` made these for this very boundary, so they suit its queue.
  const captured = work.captured?.get(boundary) as Update<Action>[] | undefined;
  return captured ? { ...progress, rebase: [...(progress.rebase ?? []), ...captured] } : progress;
}

/** A Suspense boundary in between has stopped the unwinding, so the error waits for the next render. */
export function captureNextTime(boundary: ClassFiber | RootFiber): void {
  const queue: { progress: Progress } = (boundary.state = { ...boundary.state });
  queue.progress = withCaptured(boundary, queue.progress);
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
  if (fiber.return) fiber.return.flags |= Incomplete;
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

/** A Suspense boundary takes an error only while it is hydrating. */
function findCatcher(fiber: Fiber): Catcher | SuspenseFiber {
  for (; ; fiber = fiber.return!) {
    if (fiber.tag === SuspenseComponent && isHydratingBoundary(fiber)) return fiber;
    if (mayCatch(fiber) && canCatch(fiber, DidCapture | Hydrating)) return fiber;
  }
}
