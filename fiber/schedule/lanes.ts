/**
 * Lanes: the priority of an update, as one bit, so that a set of priorities is a number.
 *
 * A render takes some lanes and leaves the updates in other lanes for later. A lane that has waited too
 * long expires, and is then rendered without a pause, so that nothing starves.
 *
 * Counterpart: legacy/updates/dirty-queue.ts has one queue, and no priorities.
 */
import { HAS_ACTIVITY, JOINS_URGENT_LANES } from '../../lib/level';

export type Lanes = number;

export const NoLanes = 0;
/** Clicks, keys, `flushSync`, layout effects, and everything under `render()`. */
export const SyncLane = 1;
/** Events that come in streams: moving, dragging, scrolling. */
export const InputContinuousLane = 2;
/** Timers, promises and passive effects. */
export const DefaultLane = 4;
export const TransitionLane = 8;
/** Level 19: `useDeferredValue` catches up. At level 18 it does so in the transition lane. */
export const DeferredLane = 16;
/** A Suspense boundary tries again. */
export const RetryLane = 32;
/** Level 19: a boundary that shows its fallback renders the siblings that it skipped, so that they start loading. */
export const PrewarmLane = 64;
/** Level 19: the content of a hidden Activity. */
export const OffscreenLane = 128;
export const AllLanes = 255;

/** These are rendered in one go. The others are rendered in slices. */
export const UrgentLanes = SyncLane | InputContinuousLane | DefaultLane;

const EXPIRES_AFTER_MS = 5000;

export interface LaneState {
  pendingLanes: Lanes;
  /** Their last render is waiting for data, so there is no point in trying them. */
  suspendedLanes: Lanes;
  /** Their data has come since the last update or commit. */
  wokenLanes: Lanes;
  expiredLanes: Lanes;
  expirationTimes: Map<Lanes, number>;
}

/** `rendering` holds the lanes of a paused render of this root, if there is one. */
export function getNextLanes(root: LaneState, rendering: Lanes): Lanes {
  const ready = root.pendingLanes & ~root.suspendedLanes;
  const first = highestLane(ready);
  if (first === NoLanes) return NoLanes;
  // Hidden content waits even for an update that is suspended.
  if (HAS_ACTIVITY && first === OffscreenLane && root.pendingLanes !== first) return NoLanes;
  if (first === SyncLane) return JOINS_URGENT_LANES ? ready & UrgentLanes : SyncLane;
  // Only input is worth throwing a transition away for. A second try gives way to anything more urgent.
  const isSecondTry = rendering >= RetryLane || rendering & root.wokenLanes;
  const interrupts = first === InputContinuousLane || (isSecondTry && first < rendering);
  if (rendering !== NoLanes && !interrupts) return rendering;
  return first | (ready & (DefaultLane | root.expiredLanes));
}

/** Such a render keeps the old screen rather than hide it behind a fallback. */
export function isTransition(lanes: Lanes): boolean {
  return (lanes & ~(TransitionLane | DeferredLane)) === NoLanes;
}

export function highestLane(lanes: Lanes): Lanes {
  return lanes & -lanes;
}

/** Starts the clock of each lane that is ready to render, and notes those whose time is up. */
export function markStarvedLanes(root: LaneState, now: number): void {
  for (let lane = InputContinuousLane; lane <= RetryLane; lane <<= 1) {
    if ((root.pendingLanes & ~root.suspendedLanes & lane) === 0) continue;
    const due = root.expirationTimes.get(lane);
    if (due === undefined) root.expirationTimes.set(lane, now + EXPIRES_AFTER_MS);
    else if (due <= now) root.expiredLanes |= lane;
  }
}

/** For lanes that were committed, or that wait for data and not for their turn. */
export function stopClocks(root: LaneState, lanes: Lanes): void {
  root.expiredLanes &= ~lanes;
  for (let lane = InputContinuousLane; lane <= lanes; lane <<= 1) {
    if (lanes & lane) root.expirationTimes.delete(lane);
  }
}
