/**
 * Suspense under React 18's `render()`. The render goes on past a component that suspends, and is committed with
 * a gap in its place.
 *
 * Counterpart: legacy/recovery/suspension.ts.
 */
import { ClassComponent, FunctionComponent, LazyComponent } from '../../lib/component/kinds';
import { HAS_ONE_SUSPENSE } from '../../lib/level';
import { shownProps, unlinkInstance } from '../class-state';
import type { Fiber, OpaqueFiber } from '../fiber';
import {
  Callback,
  ContextChanged,
  Passive,
  Placement,
  Snapshot,
  Suspended,
  Unfinished,
  Update,
} from '../flags';
import { SyncLane } from '../schedule/lanes';

/** The component keeps its old children, if it had any, and has no effects in this commit. */
export function leaveGap(source: Fiber): void {
  source.flags = (source.flags & ~(Update | Passive | Snapshot | Callback)) | Suspended;
  source.lanes |= SyncLane;
  // The class has not shown these props, so it will receive them again.
  if (source.tag === ClassComponent && source.alternate !== null)
    source.state = { ...source.state, lastProps: shownProps(source.alternate) };
  if (source.alternate !== null || !isMountedAfresh(source)) return;
  source.flags |= Unfinished;
  if (source.tag === ClassComponent && source.stateNode !== null) unlinkInstance(source.stateNode);
  const blank: OpaqueFiber = source;
  blank.stateNode = blank.state = null;
}

export function isGap(fiber: Fiber): boolean {
  return !HAS_ONE_SUSPENSE && (fiber.flags & Suspended) !== 0;
}

/** A reader below a gap, or in a discarded render, still owes a render, even if its context has changed back. */
export function missedContext(fiber: Fiber): boolean {
  return !HAS_ONE_SUSPENSE && (fiber.flags & ContextChanged) !== 0;
}

/** Makes the second attempt of an `Unfinished` fiber a mount like any other. */
export function restartIfUnfinished(fiber: Fiber): void {
  if (HAS_ONE_SUSPENSE || fiber.alternate === null || (fiber.alternate.flags & Unfinished) === 0) return;
  fiber.alternate = fiber.alternate.alternate = null;
  fiber.flags |= Placement;
}

/** React takes the others for mounted with no children, which shows in the order of their DOM insertions. */
function isMountedAfresh({ tag, return: parent }: Fiber): boolean {
  return tag === FunctionComponent
    ? parent!.tag !== LazyComponent
    : tag === ClassComponent || tag === LazyComponent;
}
