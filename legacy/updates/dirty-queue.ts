/**
 * The dirty queue. `setState` puts its component in it, and the end of the batch flushes it: at once, if
 * there is no batch, which is why `setState` in a timer is synchronous.
 *
 * A flush updates the components in mount order, so a parent goes first and brings its dirty children up
 * to date on the way. Updates that lifecycles make in the meantime get a flush of their own. The
 * callbacks of `setState` are in callbacks.ts.
 *
 * Counterpart: fiber/schedule/updates.ts and fiber/schedule/schedule.ts.
 */
import { actions } from '../../lib/actions/actions';
import { DiscretePriority, batchedUpdates, flushAfterBatch, getExplicitPriority } from '../../lib/batching';
import { NESTED_UPDATE_LIMIT, endlessUpdateError } from '../../lib/component/errors';
import { checkUpdateTiming } from '../../lib/component/render-checks';
import { DEV } from '../../lib/dev';
import { tools } from '../../lib/devtools/seam';
import { HAS_ACTIONS } from '../../lib/level';
import { batchConfig, shared } from '../../lib/shared';
import { tracing } from '../../lib/trace';
import { resetForms } from '../actions';
import { attempt, finishRecovery } from '../recovery/boundary';
import { holdBelowWaiter } from '../recovery/suspension';
import type { ReactCompositeComponent } from '../instances/composite';
import { elementTypeOf } from '../instances/inspect';
import {
  hasLateCallbacks,
  markDirtyWithCallback,
  releaseLateCallbacks,
  runLateCallbacks,
  scheduleCallbacks,
  takeCallbacks,
  type LateCallbacks,
} from './callbacks';
import { countFlush, endChain, refuseEndlessUpdate, weighUpdate } from './loop-limit';
import { hasHeldEffects, runHeldEffects } from './passive';
import { ReconcileTransaction } from './reconcile-transaction';
import { traceCall, traceEnqueue, traceFlush } from '../trace';
import { perform, type Wrapper } from './transaction';

let dirtyComponents: ReactCompositeComponent[] = [];
/** Counts the flushes: see `takeTurn`. */
let batchNumber = 0;
/** How many flushes and mounts are on the call stack. A flush cannot start inside one. */
let depth = 0;
/** Whether the flush is inside a `setState` that was called outside any batch. */
let isInsideSetState = false;

export function enqueueUpdate(instance: ReactCompositeComponent, callback?: (() => void) | null): void {
  const root = instance.scope.root;
  // On the server there is no later, and `componentWillMount` takes its own changes in.
  if (instance.isUnmounted || !root.container) return;
  if (DEV) checkUpdateTiming(elementTypeOf(instance));
  refuseEndlessUpdate();
  if (HAS_ACTIONS && batchConfig.transition !== null) actions.shownEarly++;
  // A batch is urgent only if all of its updates are.
  root.isUrgent = isUrgent() && (root.isUrgent || dirtyComponents.length === 0);
  const outer = isInsideSetState;
  isInsideSetState ||= shared.batch.depth === 0 && instance.parent !== null;
  try {
    if (callback) markDirtyWithCallback(instance, callback);
    else markDirty(instance);
  } finally {
    isInsideSetState = outer;
  }
}

export function markDirty(instance: ReactCompositeComponent): void {
  instance.isDirty = true;
  if (DEV && tracing) traceEnqueue(instance);
  joinQueue(instance);
}

export function joinQueue(instance: ReactCompositeComponent): void {
  instance.batchNumber ||= batchNumber + 1;
  dirtyComponents.push(instance);
  weighUpdate();
  flushAfterBatch(flushBatchedUpdates);
}

export function flushBatchedUpdates(): void {
  if (depth > 0) return;
  if (dirtyComponents.length > 0 || hasHeldEffects()) batchedUpdates(flushAll);
  if (DEV) tools?.didCommit();
  finishRecovery();
}

/** Flushes again and again, until neither a lifecycle method nor a callback asks for more. */
function flushAll(): void {
  depth++;
  try {
    if (!isInsideSetState) runHeldEffects();
    while (dirtyComponents.length > 0 || hasLateCallbacks()) {
      if (dirtyComponents.length > 0)
        perform(DEV && 'ReactUpdatesFlushTransaction', WRAPPERS, [], runBatchedUpdates);
      else runLateCallbacks();
    }
  } finally {
    depth--;
    endChain();
  }
}

const WRAPPERS: Wrapper<LateCallbacks>[] = [
  { name: DEV && 'NESTED_UPDATES', open: countFlush },
  { name: DEV && 'UPDATE_QUEUEING', close: releaseLateCallbacks },
];

/** One flush: every component that is in the queue now, parents first. */
function runBatchedUpdates(late: LateCallbacks): void {
  runHeldEffects();
  const batch = takeBatch();
  if (DEV && tracing) traceFlush(batch);

  new ReconcileTransaction(batch[0].scope.root.container).perform((transaction) => {
    transaction.holdsEffects = isInsideSetState;
    for (const instance of batch) {
      if (holdBelowWaiter(instance, transaction)) continue;
      const callbacks = takeCallbacks(instance);
      if (takeTurn(instance)) performUpdateIfNecessary(instance, transaction, null);
      if (callbacks !== null) scheduleCallbacks(instance, callbacks, transaction, late);
    }
    settleBoundaries(transaction);
    if (HAS_ACTIONS) resetForms();
  });
}

/** Whoever joins the queue from here on is in the next batch. */
function takeBatch(): ReactCompositeComponent[] {
  const batch = dirtyComponents.sort(byMountOrder);
  dirtyComponents = [];
  batchNumber++;
  return batch;
}

/**
 * A component updates once in a flush. It joins the queue with the number of the flush to come, and gives
 * that up when it renders. So it has no turn here if a parent has already updated it, even if it has become
 * dirty again since: it then holds the next flush's number.
 */
function takeTurn(instance: ReactCompositeComponent): boolean {
  if (instance.batchNumber !== batchNumber) return false;
  if (!instance.isDirty) instance.batchNumber = 0; // It is only here for a callback, and will not render.
  return true;
}

/** Updates a component where it stands, with none of its ancestors below `top` on the call stack. */
export function performUpdateIfNecessary(
  instance: ReactCompositeComponent,
  transaction: ReconcileTransaction,
  top: ReactCompositeComponent | null,
): void {
  if (!instance.isDirty || instance.isUnmounted) return;
  if (DEV && tracing) traceCall('call', 'updates/dirty-queue', 'performUpdateIfNecessary', instance);
  const start = DEV ? performance.now() : 0;
  attempt(instance, transaction, top, () =>
    instance.receiveComponent(instance.element, transaction, instance.context),
  );
  if (DEV && top === null) {
    for (let above = instance.scope.profiler; above; above = above.scope.profiler)
      above.record(start, transaction);
  }
  if (DEV && tracing) traceCall('return', 'updates/dirty-queue', 'performUpdateIfNecessary', instance);
}

/** Fallbacks come and go once the updates are done, so that no boundary flickers between two of them. */
export function settleBoundaries(transaction: ReconcileTransaction): void {
  for (const boundary of transaction.unsettled)
    attempt(boundary, transaction, null, () => boundary.settle(transaction));
}

/** Runs a root's first mount or its unmount, which do not wait for the end of the batch. */
export function reconcileNow(transaction: ReconcileTransaction, work: () => void): void {
  if (depth > 2 * NESTED_UPDATE_LIMIT) throw endlessUpdateError();
  batchedUpdates(() => {
    depth++;
    try {
      runHeldEffects();
      transaction.perform(work);
    } finally {
      depth--;
      flushAfterBatch(flushBatchedUpdates);
    }
  });
}

export function byMountOrder(a: ReactCompositeComponent, b: ReactCompositeComponent): number {
  return a.mountOrder - b.mountOrder;
}

/** It changes nothing about when an update runs, only whether it may suspend with no boundary. */
export function isUrgent(): boolean {
  return getExplicitPriority() === DiscretePriority && batchConfig.transition === null;
}
