/**
 * The first thing that happens to an update: it gets a lane, and the path from its fiber to the root is
 * marked with that lane. A render then follows the marks down, and skips everything else.
 *
 * Counterpart: legacy/updates/dirty-queue.ts puts the component in a dirty queue, and later starts from the
 * component.
 */
import { getExplicitPriority } from '../../lib/batching';
import { checkUpdateTiming } from '../../lib/component/render-checks';
import { DEV } from '../../lib/dev';
import { documentOf } from '../../lib/dom/namespaces';
import { getEventPriority } from '../../lib/events/priority';
import { HAS_ACTIONS, JOINS_URGENT_LANES, REMOVED_MARKS_NO_PATH } from '../../lib/level';
import { batchConfig } from '../../lib/shared';
import { tracing } from '../../lib/trace';
import type { Update } from '../../lib/update-queue';
import { mustWait } from '../actions';
import { isBeingRemoved } from '../commit/deletion';
import type { Fiber } from '../fiber';
import { work } from '../render/render-state';
import { rootOf, type FiberRoot } from '../root';
import { traceSchedule } from '../trace';
import { AllLanes, DefaultLane, NoLanes, SyncLane, TransitionLane, highestLane, type Lanes } from './lanes';
import { endChain, refuseEndlessUpdate } from './loop-limit';
import { ensureRootIsScheduled, flushDepth, flushWithBatch, hurryTransition } from './schedule';

export function scheduleUpdate(fiber: Fiber, update: Update): void {
  const root = rootOf(fiber);
  if (!root) return;
  if (DEV) checkUpdateTiming(fiber.type);
  endChainIfFromOutside();
  refuseEndlessUpdate();
  update.lane = requestLane(root);
  if (HAS_ACTIONS && mustWait(root, fiber, update)) return;
  scheduleLane(root, fiber, update.lane);
  if (JOINS_URGENT_LANES && update.lane === TransitionLane && eventOf(root)?.type === 'popstate')
    hurryTransition(root);
  if (!root.options.concurrent) flushWithBatch();
}

export function scheduleLane(root: FiberRoot, fiber: Fiber, lane: Lanes): void {
  // Nobody knows which copy of a fiber is current without a walk from the root, so both are marked.
  fiber.lanes |= lane;
  if (fiber.alternate) fiber.alternate.lanes |= lane;
  if (!(REMOVED_MARKS_NO_PATH && isBeingRemoved(fiber)))
    for (let parent = fiber.return; parent; parent = parent.return) markChildLanes(parent, lane);
  root.pendingLanes |= lane;
  root.suspendedLanes = root.wokenLanes = NoLanes;
  if (DEV && tracing) traceSchedule(fiber, lane);
  // An update that a render makes itself is no reason to try that render again.
  if (!work.isRendering || work.root !== root) wakeRoot(root, AllLanes);
}

export function markChildLanes(fiber: Fiber, lanes: Lanes): void {
  fiber.childLanes |= lanes;
  if (fiber.alternate) fiber.alternate.childLanes |= lanes;
}

/** Something has changed, so a render that was waiting for data may now get through. */
export function wakeRoot(root: FiberRoot, lanes: Lanes): void {
  endChainIfFromOutside();
  root.suspendedLanes &= ~lanes;
  if (work.root === root && work.rootLanes & lanes) work.isOutdated = true;
  ensureRootIsScheduled(root);
}

function endChainIfFromOutside(): void {
  if (flushDepth === 0 && !work.isRendering) endChain();
}

function requestLane(root: FiberRoot): Lanes {
  if (!root.options.concurrent) return SyncLane;
  if (work.isRendering) return highestLane(work.rootLanes);
  if (batchConfig.transition) return TransitionLane;
  return getExplicitPriority() || laneOfNativeEvent(root);
}

/** An update from a listener that was added by hand is as urgent as its event. */
function laneOfNativeEvent(root: FiberRoot): Lanes {
  const event = eventOf(root);
  return event ? getEventPriority(event.type) : DefaultLane;
}

function eventOf(root: FiberRoot): Event | undefined {
  return documentOf(root.container).defaultView?.event;
}
