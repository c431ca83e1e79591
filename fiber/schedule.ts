/**
 * Decides when a root renders.
 *
 * The sync lane is flushed at the end of the batch under `render()`, and in a microtask under
 * `createRoot`, which is what batches updates automatically. Every other lane gets a scheduler task.
 *
 * Counterpart: legacy/updates.ts, where the end of the batch is the only choice.
 */
import { batchedUpdates, flushAfterBatch, flushOnFlushSync } from '../lib/batching';
import { actQueue } from '../lib/shared';
import { commitRoot } from './commit';
import { InputContinuousLane, NoLanes, SyncLane, UrgentLanes } from './lanes';
import { getNextLanes, markStarvedLanes, type Lanes } from './lanes';
import { flushPassiveEffects } from './passive';
import { work } from './render-state';
import type { FiberRoot } from './root';
import { activeQueue, hasTasks, now, scheduleTask } from './scheduler';
import { rethrowUncaught } from './throw';
import { renderRoot } from './work-loop';

const syncRoots = new Set<FiberRoot>();
let hasMicrotask = false;
/** True during a render, a commit or passive effects, none of which may start another. */
let isWorking = false;

export function isIdle(): boolean {
  return syncRoots.size === 0 && !hasTasks();
}

export function ensureRootIsScheduled(root: FiberRoot): void {
  const lanes = nextLanes(root);
  if (lanes === SyncLane) scheduleSyncWork(root);
  else if (lanes !== NoLanes && root.taskQueue !== activeQueue()) {
    root.taskQueue = activeQueue();
    markStarvedLanes(root, now());
    scheduleTask(() => runTask(root), (lanes & InputContinuousLane) !== 0);
  }
}

export function flushSyncWork(): void {
  if (isWorking) return;
  try {
    for (const root of syncRoots) {
      syncRoots.delete(root);
      exclusively(performSyncWork, root);
    }
  } finally {
    // One root's error must not leave the others waiting.
    if (syncRoots.size > 0) flushSyncWork();
  }
}

/** The scheduler's task for passive effects, unless a render has needed them first. */
export function runPassiveTask(): void {
  try {
    exclusively(flushPassiveEffects, null);
  } finally {
    flushSyncWork();
  }
}

function scheduleSyncWork(root: FiberRoot): void {
  syncRoots.add(root);
  if (isWorking) return; // Whatever is running flushes the sync lane when it ends.
  if (!root.options.concurrent) return flushAfterBatch(flushSyncWork);
  flushOnFlushSync(flushSyncWork);
  if (actQueue.current !== null) actQueue.current.push(flushSyncWork);
  else if (!hasMicrotask) {
    hasMicrotask = true;
    queueMicrotask(() => {
      hasMicrotask = false;
      flushSyncWork();
    });
  }
}

function performSyncWork(root: FiberRoot): void {
  flushPassiveEffects();
  if (nextLanes(root) === SyncLane) performWork(root, SyncLane, false);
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
    if (lanes !== NoLanes) exclusively(() => (isPaused = performWork(root, lanes, inSlices)), null);
  } finally {
    if (!isPaused) {
      root.taskQueue = null;
      ensureRootIsScheduled(root);
    }
    flushSyncWork();
  }
  return isPaused;
}

function performWork(root: FiberRoot, lanes: Lanes, inSlices: boolean): boolean {
  const outcome = renderRoot(root, lanes, inSlices);
  if (outcome === 'finished') commitRoot(root);
  return outcome === 'paused';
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
