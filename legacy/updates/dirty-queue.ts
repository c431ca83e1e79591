/**
 * The dirty queue. `setState` puts its component in it, and the end of the batch flushes it: at once, if
 * there is no batch, which is why `setState` in a timer is synchronous.
 *
 * A flush updates the components in mount order, so a parent goes first and brings its dirty children up
 * to date on the way. Updates that lifecycles make in the meantime get a flush of their own.
 *
 * Counterpart: fiber/schedule/updates.ts and fiber/schedule/schedule.ts.
 */
import { DiscretePriority, batchedUpdates, flushAfterBatch, getExplicitPriority } from '../../lib/batching';
import { NESTED_UPDATE_LIMIT, endlessUpdateError } from '../../lib/component/errors';
import { checkUpdateTiming } from '../../lib/component/render-checks';
import { DEV } from '../../lib/dev';
import { batchConfig } from '../../lib/shared';
import { tracing } from '../../lib/trace';
import { attempt, captureLater, finishRecovery } from '../recovery/boundary';
import type { ReactCompositeComponent } from '../instances/composite';
import type { Instance } from '../instances/instance';
import { countFlush, endChain, refuseEndlessUpdate, weighUpdate } from './loop-limit';
import { ReconcileTransaction } from './reconcile-transaction';
import { traceCall, traceEnqueue, traceFlush } from '../trace';
import { perform, type Wrapper } from './transaction';

interface Callbacks {
  instance: Instance;
  callbacks: (() => void)[];
}

let dirtyComponents: ReactCompositeComponent[] = [];
let batchNumber = 0;
/** One entry for each flush whose `setState` callbacks are waiting for the flushes that it caused. */
const waitingCallbacks: Callbacks[][] = [];
/** How many flushes and mounts are on the call stack. A flush cannot start inside one. */
let depth = 0;

export function enqueueUpdate(instance: ReactCompositeComponent, callback?: (() => void) | null): void {
  const root = instance.scope.root;
  // On the server there is no later, and `componentWillMount` takes its own changes in.
  if (instance.isUnmounted || !root.container) return;
  if (DEV) checkUpdateTiming(instance.element?.type);
  refuseEndlessUpdate();
  // A batch is urgent only if all of its updates are.
  root.isUrgent = isUrgent() && (root.isUrgent || dirtyComponents.length === 0);
  if (callback && instance.expectsPromptCallbacks()) {
    (instance.callbacks ??= []).push(callback);
    return markDirty(instance);
  }
  markDirty(instance);
  if (!callback || instance.isUnmounted) return;
  // As in React 15, a callback is queued on its own. Outside a batch, the update is over by now.
  (instance.callbacks ??= []).push(callback);
  joinQueue(instance);
}

export function markDirty(instance: ReactCompositeComponent): void {
  instance.isDirty = true;
  if (DEV && tracing) traceEnqueue(instance);
  joinQueue(instance);
}

function joinQueue(instance: ReactCompositeComponent): void {
  instance.batchNumber ||= batchNumber + 1;
  dirtyComponents.push(instance);
  weighUpdate();
  flushAfterBatch(flushBatchedUpdates);
}

/** Runs a root's first mount or its unmount, which do not wait for the end of the batch. */
export function reconcileNow(transaction: ReconcileTransaction, work: () => void): void {
  if (depth > 2 * NESTED_UPDATE_LIMIT) throw endlessUpdateError();
  batchedUpdates(() => {
    depth++;
    try {
      transaction.perform(work);
    } finally {
      depth--;
      flushAfterBatch(flushBatchedUpdates);
    }
  });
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

export function byMountOrder(a: ReactCompositeComponent, b: ReactCompositeComponent): number {
  return a.mountOrder - b.mountOrder;
}

/** It changes nothing about when an update runs, only whether it may suspend with no boundary. */
export function isUrgent(): boolean {
  return getExplicitPriority() === DiscretePriority && batchConfig.transition === null;
}

function flushBatchedUpdates(): void {
  if (depth > 0) return;
  if (dirtyComponents.length > 0) batchedUpdates(flushAll);
  finishRecovery();
}

function flushAll(): void {
  depth++;
  try {
    while (dirtyComponents.length > 0 || waitingCallbacks.length > 0) {
      if (dirtyComponents.length > 0)
        perform(DEV && 'ReactUpdatesFlushTransaction', WRAPPERS, [], runBatchedUpdates);
      else waitingCallbacks.pop()!.forEach(runCallbacks);
    }
  } finally {
    depth--;
    endChain();
  }
}

const WRAPPERS: Wrapper<Callbacks[]>[] = [
  { name: DEV && 'NESTED_UPDATES', open: countFlush },
  { name: DEV && 'UPDATE_QUEUEING', close: (due) => due.length > 0 && waitingCallbacks.push(due) },
];

function runBatchedUpdates(due: Callbacks[]): void {
  const batch = dirtyComponents.sort(byMountOrder);
  const number = ++batchNumber;
  dirtyComponents = [];
  if (DEV && tracing) traceFlush(batch);

  new ReconcileTransaction(batch[0].scope.root.container).perform((transaction) => {
    for (const instance of batch) {
      const callbacks = instance.callbacks;
      instance.callbacks = null;
      // A parent may have updated it already. If it has become dirty again since, that is for the next flush.
      if (instance.batchNumber === number) {
        instance.batchNumber = instance.isDirty ? number : 0;
        performUpdateIfNecessary(instance, transaction, null);
      }
      if (callbacks === null) continue;
      if (instance.expectsPromptCallbacks())
        for (const call of callbacks) transaction.enqueue(instance, call);
      else due.push({ instance, callbacks });
    }
    settleBoundaries(transaction);
  });
}

function runCallbacks({ instance, callbacks }: Callbacks): void {
  try {
    for (const callback of callbacks) callback();
  } catch (error) {
    captureLater(instance, error);
  }
}
