/**
 * Decides when a root renders.
 *
 * The sync lane is flushed in a microtask, which is what batches updates automatically; under `render()`,
 * the end of the batch gets there first. Every other lane gets a scheduler task.
 *
 * Counterpart: legacy/updates/dirty-queue.ts, where the end of the batch is the only choice.
 */
import { batchedUpdates, flushAfterBatch, flushOnFlushSync, runAll } from '../../lib/batching';
import { actQueue } from '../../lib/shared';
import { postMicrotask } from '../../lib/tasks';
import { rethrowUncaught } from '../boundaries';
import { commitRoot } from '../commit/commit';
import { flushPassiveEffects, hasPassiveEffects } from '../commit/passive';
import { setWork, work } from '../render/render-state';
import { renderRoot } from '../render/work-loop';
import type { FiberRoot } from '../root';
import {
  InputContinuousLane,
  NoLanes,
  SyncLane,
  TransitionLane,
  UrgentLanes,
  getNextLanes,
  markStarvedLanes,
} from './lanes';
import type { Lanes } from './lanes';
import { activeQueue, hasTasks, now, scheduleTask } from './scheduler';

const syncRoots = new Set<FiberRoot>();
/** How many flushes of the sync lane are on the call stack. */
export let flushDepth = 0;
let hasMicrotask = false;
/** True during a render, a commit or passive effects, none of which may start another. */
let isWorking = false;

export function isIdle(): boolean {
  return syncRoots.size === 0 && !hasTasks();
}

export function ensureRootIsScheduled(root: FiberRoot): void {
  const lanes = nextLanes(root);
  if (lanes & SyncLane) {
    syncRoots.add(root);
    flushSoon();
  } else if (lanes !== NoLanes && root.taskQueue !== activeQueue()) {
    root.taskQueue = activeQueue();
    markStarvedLanes(root, now());
    scheduleTask(() => runTask(root), (lanes & InputContinuousLane) !== 0);
  }
}

export function flushSyncWork(): void {
  if (isWorking || syncRoots.size === 0) return;
  flushDepth++;
  try {
    runAll(syncRoots, (root) => exclusively(performSyncWork, root));
  } finally {
    flushDepth--;
    // What is left of a root that has thrown must not wait for ever.
    if (syncRoots.size > 0) flushSoon();
  }
}

/** For an update under `render()`. Whatever is running already flushes the sync lane when it ends. */
export function flushWithBatch(): void {
  if (!isWorking) flushAfterBatch(flushSyncWork);
}

/** The browser restores the scroll position straight after `popstate`, so the page has to be there by then. */
export function hurryTransition(root: FiberRoot): void {
  postMicrotask(() => {
    root.expiredLanes |= root.pendingLanes & TransitionLane;
    runTask(root);
  });
}

/** Runs the root's task ahead of its turn, and without a pause. */
export function renderNow(root: FiberRoot): void {
  root.expiredLanes |= root.pendingLanes;
  if (!isWorking) runTask(root);
}

/** The scheduler's task for passive effects, unless a render has needed them first. */
function runPassiveTask(): void {
  exclusively(flushPassiveEffects, null);
  flushSyncWork();
}

function flushSoon(): void {
  flushOnFlushSync(flushSyncWork);
  if (actQueue.current) actQueue.current.push(flushSyncWork);
  else if (!hasMicrotask) {
    hasMicrotask = true;
    postMicrotask(() => {
      hasMicrotask = false;
      flushSyncWork();
    });
  }
}

function performSyncWork(root: FiberRoot): void {
  flushPassiveEffects();
  syncRoots.delete(root);
  const lanes = nextLanes(root);
  if (lanes & SyncLane) performWork(root, lanes, false);
  ensureRootIsScheduled(root);
}

/** Returns true if the render has paused, and wants the next slice too. */
function runTask(root: FiberRoot): boolean {
  let isPaused = false;
  try {
    runPassiveTask();
    markStarvedLanes(root, now());
    const lanes = nextLanes(root);
    const inSlices = (lanes & (UrgentLanes | root.expiredLanes)) === 0;
    // Those effects may have caused a commit with effects of its own, which must come first too.
    if (lanes !== NoLanes && !hasPassiveEffects())
      exclusively(() => (isPaused = performWork(root, lanes, inSlices)), null);
  } finally {
    if (!isPaused) {
      root.taskQueue = null;
      ensureRootIsScheduled(root);
    }
  }
  flushSyncWork();
  return isPaused;
}

function performWork(root: FiberRoot, lanes: Lanes, inSlices: boolean): boolean {
  const outcome = renderRoot(root, lanes, inSlices);
  if (outcome === 'finished') commitFinishedRender(root);
  return outcome === 'paused';
}

function commitFinishedRender(root: FiberRoot): void {
  const render = work;
  setWork();
  commitRoot(root, render);
  if (hasPassiveEffects()) scheduleTask(runPassiveTask);
}

/** The batch holds back the stack engine's updates, which a lifecycle may make in another root. */
function exclusively<A>(run: (argument: A) => unknown, argument: A): void {
  batchedUpdates(() => {
    isWorking = true;
    try {
      run(argument);
    } finally {
      isWorking = false;
    }
    rethrowUncaught();
  });
}

function nextLanes(root: FiberRoot): Lanes {
  return getNextLanes(root, work.root === root ? work.rootLanes : NoLanes);
}
