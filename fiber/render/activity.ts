/**
 * `Activity`: content that the app hides and shows. It is an Offscreen fiber, like a Suspense boundary's content.
 *
 * A render that reaches hidden content only notes its lanes and passes by. The content catches up in the
 * offscreen lane, when nothing else is waiting, and none of its layout or passive effects run until it shows.
 *
 * Counterpart: legacy/instances/activity.ts, which renders hidden content at once.
 */
import { DEV } from '../../lib/dev';
import type { Fiber, OffscreenFiber } from '../fiber';
import { DidCapture, MountStrict, Passive, Visibility } from '../flags';
import { NoLanes, OffscreenLane, RetryLane } from '../schedule/lanes';
import { reconcileChildren } from './children';
import { hiddenLanes, pushValue, strictMode, work } from './render-state';
import { updateOffscreen } from './suspense';

/** True inside an Activity that is hidden, or was until this render. Its commit sees to the effects there. */
export const isInactive = { _currentValue: false };

export function updateActivity(fiber: OffscreenFiber): Fiber | null {
  const current = fiber.alternate;
  const hides = fiber.props.mode === 'hidden';
  const wasHidden = current?.state;
  fiber.state = null;
  fiber.lanes = NoLanes;
  if (!hides && !wasHidden) return reconcileChildren(fiber, fiber.props.children);

  fiber.flags |= Visibility;
  passOverEffects(fiber, hides === !wasHidden);
  if (!hides) return updateOffscreen(fiber);

  // There is always a base lane, because `hiddenLanes` also tells a Suspense boundary that it is out of sight.
  const state = (fiber.state = { baseLanes: RetryLane });
  // After `DidCapture`, the content has suspended, and the commit will listen to its promises.
  if (!(work.lanes & OffscreenLane)) fiber.lanes = OffscreenLane;
  else if (!(fiber.flags & DidCapture)) {
    pushValue(fiber, hiddenLanes, hiddenLanes._currentValue | RetryLane);
    return updateOffscreen(fiber);
  }
  state.baseLanes |= (work.lanes & ~OffscreenLane) | (wasHidden?.baseLanes ?? NoLanes);
  fiber.child = current?.child ?? null;
  return null;
}

/** The passive effects below are left to this fiber's commit, which acts if the content hides or shows. */
export function passOverEffects(fiber: OffscreenFiber, changes: boolean): void {
  if (changes && !isInactive._currentValue) fiber.flags |= Passive;
  if (DEV && strictMode._currentValue && work.root!.options.concurrent) fiber.flags |= MountStrict;
  pushValue(fiber, isInactive, true);
}

/**
 * Content that was passed by has its work noted in `baseLanes`, and the root must not come back for it. What was
 * waiting there as it hid comes up again once the content has caught up.
 */
export function completeActivity(fiber: Fiber): void {
  if (fiber.lanes && !fiber.alternate?.state) fiber.childLanes = NoLanes;
  if (fiber.lanes || fiber.flags & DidCapture) fiber.childLanes &= ~work.lanes;
}
