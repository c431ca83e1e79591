/**
 * Suspense: a boundary tries its content, and begins again with its fallback if something throws a promise.
 *
 *   Suspense
 *     Offscreen (the content; hidden while it waits)  -sibling->  Fragment (the fallback)
 *
 * Under `createRoot` the failed attempt is thrown away, and the content stays as it was last committed.
 * Under React 18's `render()` the attempt is committed, hidden, with a gap where the component suspended (gaps.ts).
 *
 * Counterpart: legacy/recovery/suspense.ts, which cannot throw work away and so always does the second.
 */
import { Fragment } from '../../lib/component/kinds';
import { SuspenseComponent } from '../../lib/component/kinds';
import { commitsGaps } from '../../lib/component/suspense-mode';
import { DEV } from '../../lib/dev';
import { HAS_ACTIVITY, SKIPS_SIBLINGS, WAITS_WITHOUT_BOUNDARY } from '../../lib/level';
import { tracing } from '../../lib/trace';
import { isHiddenActivity } from '../activity';
import { OffscreenComponent, createFiber, createWorkInProgress, isHidden, type Fiber } from '../fiber';
import type { OffscreenFiber, SuspenseFiber } from '../fiber';
import { ClientRender, DidCapture, Incomplete, Placement, ShouldCapture } from '../flags';
import { MissedLegacyContext, Update, Visibility } from '../flags';
import { NoLanes, SyncLane } from '../schedule/lanes';
import { wakeWhenSettled } from '../schedule/retry';
import { traceThrow } from '../trace';
import { passOverEffects } from './activity';
import { append, bailOut, deleteChild, reconcileChildren } from './children';
import { catchUp, putOff } from './dehydrated';
import { leaveGap } from './gaps';
import { checkServerOutcome, enterServerBoundary, isHydratingBoundary, serverCursor } from './hydration';
import { hiddenLanes, legacyContextChanged, pushValue, work } from './render-state';
import { prewarms, skipSiblings } from './siblings';
import { abandonUpTo, blockRender } from './throw';

export function updateSuspense(fiber: SuspenseFiber): Fiber | null {
  const didSuspend = (fiber.flags & DidCapture) !== 0;
  const markup = fiber.state;
  fiber.flags &= ~DidCapture;
  fiber.deletions = null;
  if (!markup) {
    const old = contentOf(fiber.alternate);
    if (old && fiber.alternate!.flags & MissedLegacyContext) pushValue(fiber, legacyContextChanged, true);
    return didSuspend ? showFallback(fiber, old) : showContent(fiber, old);
  }

  checkServerOutcome(fiber, markup);
  if ((fiber.flags & ClientRender) === 0) {
    if (putOff(fiber, markup) || didSuspend) {
      append(fiber, null, markup, 0); // What the server sent stays on show.
      return null;
    }
    enterServerBoundary(fiber, markup);
    const content = showContent(fiber, null);
    content.props = { children: markup.props!.children };
    return content;
  }
  deleteChild(fiber, markup);
  pushValue(fiber, serverCursor, null);
  const next = didSuspend ? showFallback(fiber, null) : showContent(fiber, null);
  next.flags |= Placement;
  return next;
}

export function updateOffscreen(fiber: OffscreenFiber): Fiber | null {
  const hidden = fiber.alternate?.state;
  if (hidden) {
    pushValue(fiber, hiddenLanes, hiddenLanes._currentValue | hidden.baseLanes);
    work.lanes |= hidden.baseLanes;
    if (HAS_ACTIVITY && hidden.isInactive) passOverEffects(fiber, true);
  }
  return reconcileChildren(fiber, fiber.props.children);
}

/** The boundary has no update itself. One in its hidden content might be just what that was waiting for. */
export function skipSuspense(fiber: SuspenseFiber): Fiber | null {
  const content = fiber.child!;
  if (!isHidden(content)) return bailOut(fiber);
  return content.childLanes & work.lanes ? updateSuspense(fiber) : bailOut(fiber)!.sibling;
}

/** Returns true if the boundary has to begin again, for its fallback. */
export function completeSuspense(fiber: SuspenseFiber): boolean {
  if (fiber.flags & DidCapture) return true;
  if (fiber.state && fiber.child !== fiber.state) {
    if (isHydratingBoundary(fiber)) catchUp(fiber, fiber.state.props!);
    fiber.state = null;
  }
  if (fiber.updatePayload) fiber.flags |= Update;
  // Not before, since the fallback might have thrown.
  if (hidesWhatIsOnShow(fiber)) work.hidesContent = true;
  return false;
}

function hidesWhatIsOnShow(fiber: SuspenseFiber): boolean {
  const wasOnShow = contentOf(fiber.alternate)?.state === null && hiddenLanes._currentValue === NoLanes;
  return wasOnShow && isHidden(fiber.child!) && !commitsGaps(work.root!.options);
}

/** Answers as `throwException` does, or with null if there is nowhere to wait. */
export function suspend(source: Fiber, promise: PromiseLike<unknown>): boolean | null {
  const root = work.root!;
  const boundary = findBoundary(source);
  const isSync = (work.rootLanes & SyncLane) !== 0;
  const mayWait = root.options.concurrent && (WAITS_WITHOUT_BOUNDARY || !isSync);
  if (!boundary && isSync && !mayWait) return null;
  if (DEV && tracing) traceThrow('render/suspense', source, boundary, true);
  // Only a render that may be held back has to be woken. Once committed, the boundary listens for itself.
  if (mayWait) wakeWhenSettled(root, work.rootLanes, promise);

  if (!boundary) {
    work.hidesContent = true;
    source.flags |= Incomplete;
    const stops = root.isDehydrated || (SKIPS_SIBLINGS && !prewarms(null));
    if (stops) blockRender();
    return !stops;
  }
  (boundary.updatePayload ??= []).push(promise);
  if (isHydratingBoundary(boundary)) {
    boundary.flags |= DidCapture;
    return abandonUpTo(boundary);
  }
  if (commitsGaps(root.options)) {
    leaveGap(source);
    boundary.flags |= DidCapture;
  } else {
    source.flags |= Incomplete;
    boundary.flags |= ShouldCapture;
    if (SKIPS_SIBLINGS && !prewarms(boundary)) skipSiblings(boundary);
  }
  return true;
}

/** One that is showing its fallback is passed by: the fallback itself has suspended. */
export function findBoundary(source: Fiber): SuspenseFiber | OffscreenFiber | null {
  for (let fiber = source.return; fiber; fiber = fiber.return) {
    if (fiber.tag === SuspenseComponent && !isHidden(fiber.child!)) return fiber;
    if (HAS_ACTIVITY && isHiddenActivity(fiber)) return fiber;
  }
  return null;
}

function contentOf(boundary: SuspenseFiber | null): OffscreenFiber | null {
  return boundary?.child?.tag === OffscreenComponent ? boundary.child : null;
}

function showContent(fiber: SuspenseFiber, old: OffscreenFiber | null): Fiber {
  const content = append(fiber, null, copyContent(fiber, old), 0);
  content.state = null;
  if (old?.state) content.flags |= Visibility;
  if (old?.sibling) deleteChild(fiber, old.sibling);
  return content;
}

function showFallback(fiber: SuspenseFiber, old: OffscreenFiber | null): Fiber {
  const hasGaps = commitsGaps(work.root!.options);
  const content = append(fiber, null, hasGaps ? contentOf(fiber)! : copyContent(fiber, old), 0);
  const wasHidden = old?.state;
  const baseLanes = work.lanes | (wasHidden?.baseLanes ?? NoLanes);
  content.state = HAS_ACTIVITY ? { ...wasHidden, baseLanes } : { baseLanes };
  // An update that came during a pause has not had its try yet.
  const tried = work.isOutdated ? NoLanes : work.lanes;
  content.childLanes = (old?.childLanes ?? NoLanes) & ~tried;
  if (!wasHidden || hasGaps) content.flags |= Visibility;

  const { fallback } = fiber.props;
  if (old?.sibling) return append(fiber, content, createWorkInProgress(old.sibling, fallback), 1);
  const created = append(fiber, content, createFiber(Fragment, null, null, fallback), 1);
  if (old) created.flags |= Placement;
  return created;
}

/** The props are always a new object, so content that is tried again never bails out at its top. */
function copyContent(fiber: SuspenseFiber, old: OffscreenFiber | null): OffscreenFiber {
  const props = { children: fiber.props.children };
  return old ? createWorkInProgress(old, props) : createFiber(OffscreenComponent, null, null, props);
}
