/**
 * What this engine does for actions (lib/actions/): it keeps transitions waiting, and finishes forms.
 *
 * A waiting update stays in its queue, so its order is kept. It has no lane and comes "after" every render, which
 * therefore skips it and leaves no work behind. When the actions end, it is scheduled again.
 *
 * Counterpart: legacy/actions.ts, where nothing waits.
 */
import { actions, afterActions, unwrap } from '../lib/actions/actions';
import { lastSubmissions, resetForm } from '../lib/actions/forms';
import { createUpdate, nextSerial, type Update } from '../lib/update-queue';
import { batchConfig } from '../lib/shared';
import { HostComponent, type Fiber, type HostFiber } from './fiber';
import { Callback } from './flags';
import { work } from './render/render-state';
import type { FiberRoot } from './root';
import { NoLanes, TransitionLane } from './schedule/lanes';
import { scheduleUpdate } from './schedule/updates';

/** Each root's updates in transitions that no render has taken yet. */
const transitions = new WeakMap<FiberRoot, Map<Update, Fiber>>();
/** A form has no queue. Its one update says that the actions have ended. */
const formUpdates = new WeakMap<Element, Update>();
/** While any are, a component with no lanes may still have updates to come. */
export let areUpdatesWaiting = false;

/** Sees each update once it has its lane. Returns true if it is not to be scheduled yet. */
export function mustWait(root: FiberRoot, fiber: Fiber, update: Update): boolean {
  if (update.lane !== TransitionLane) {
    if (batchConfig.transition) actions.shownEarly++; // Under `render()`, nothing waits.
  } else if (areUpdatesWaiting && actions.underWay > 0) hold(fiber, update);
  else transitions.set(root, (transitions.get(root) ?? new Map()).set(update, fiber));
  return update.lane === NoLanes;
}

/** Called before a transition renders: a function is known to be async only after it has made its first updates. */
export function holdTransitions(root: FiberRoot): void {
  if (actions.underWay > 0) transitions.get(root)?.forEach(hold);
  transitions.delete(root);
}

export function finishForm(instance: unknown): void {
  const fiber = instance as HostFiber;
  if (!fiber.stateNode) return; // The form has been removed meanwhile.
  const update = createUpdate(null);
  formUpdates.set(fiber.stateNode, update);
  schedule(fiber, update);
}

/** The render that takes a form's update throws its action's error, or else asks for the reset. */
export function updateForm(fiber: HostFiber): void {
  const { lane, serial } = formUpdates.get(fiber.stateNode)!;
  fiber.lanes = lane;
  if (lane & ~work.lanes || serial > work.lastSerial) return;
  fiber.lanes = NoLanes;
  fiber.flags |= Callback;
  const submission = lastSubmissions.get(fiber.stateNode);
  if (submission) unwrap(submission);
}

/** After the mutations, so that fields go back to their new defaults. */
export function resetForms(firstEffect: Fiber): void {
  for (let fiber: Fiber | null = firstEffect; fiber; fiber = fiber.nextEffect) {
    if (fiber.tag === HostComponent && fiber.flags & Callback) resetForm(fiber.stateNode);
  }
}

function hold(fiber: Fiber, update: Update): void {
  areUpdatesWaiting = true;
  update.lane = NoLanes;
  update.serial = Infinity;
  afterActions(() => {
    areUpdatesWaiting = false;
    schedule(fiber, update);
  });
}

function schedule(fiber: Fiber, update: Update): void {
  update.serial = nextSerial();
  scheduleUpdate(fiber, update);
}
