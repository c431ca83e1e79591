/**
 * The dirty queue. `setState` puts its component in it, and the end of the batch flushes it: at once, if
 * there is no batch, which is why `setState` in a timer is synchronous.
 *
 * A flush updates the components in mount order, so a parent goes first and brings its dirty children up
 * to date on the way. Updates that lifecycles make in the meantime get a flush of their own.
 *
 * Counterpart: fiber/updates.ts and fiber/schedule.ts.
 */
import { DiscretePriority, batchedUpdates, flushAfterBatch, getExplicitPriority } from '../lib/batching';
import { NESTED_UPDATE_LIMIT, endlessUpdateError } from '../lib/component/errors';
import { checkUpdateTiming } from '../lib/component/render-checks';
import { DEV } from '../lib/dev';
import { batchConfig } from '../lib/shared';
import { tracing } from '../lib/trace';
import { captureLater, explain, giveError, nearestBoundary, recovering } from './boundary';
import type { ReactCompositeComponent } from './composite';
import type { Instance } from './instance';
import { ReconcileTransaction } from './reconcile-transaction';
import { traceCall, traceEnqueue, traceFlush, traceThrow } from './trace';
import { perform, type Wrapper } from './transaction';

interface Callbacks {
  instance: Instance;
  callbacks: (() => void)[];
}

/** On fiber, passive effects may go on setting state, a task at a time. Here that counts as a loop, slowly. */
const PASSIVE_STRAIN = 1 / 32;
const STRAIN_LIMIT = 2 * NESTED_UPDATE_LIMIT;

let dirtyComponents: ReactCompositeComponent[] = [];
let batchNumber = 0;
/** One entry for each flush whose `setState` callbacks are waiting for the flushes that it caused. */
const waitingCallbacks: Callbacks[][] = [];
/** How many flushes and mounts are on the call stack. A flush cannot start inside one. */
let depth = 0;
let uncaught: { error: unknown } | null = null;

/** How many flushes in a row have each caused the next, and what the next one will add. */
let strain = 0;
let nextStrain = 0;
let isOverstrained = false;
let isPassive = false;

export function enqueueUpdate(instance: ReactCompositeComponent, callback?: (() => void) | null): void {
  const root = instance.scope.root;
  // On the server there is no later, and `componentWillMount` takes its own changes in.
  if (instance.isUnmounted || !root.container) return;
  if (DEV) checkUpdateTiming(instance.element?.type);
  if (isOverstrained || isPastSaving()) throw endlessUpdateError();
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
  nextStrain = Math.max(nextStrain, isPassive ? PASSIVE_STRAIN : 1);
  flushAfterBatch(flushBatchedUpdates);
}

/** Runs a root's first mount or its unmount, which do not wait for the end of the batch. */
export function reconcileNow(transaction: ReconcileTransaction, work: () => void): void {
  if (depth > STRAIN_LIMIT) throw endlessUpdateError();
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

/**
 * Updates a component where it stands, with none of its ancestors on the call stack up to `top`. A boundary
 * among those has no `try` around this, so an error is brought to it.
 */
export function performUpdateIfNecessary(
  instance: ReactCompositeComponent,
  transaction: ReconcileTransaction,
  top: ReactCompositeComponent | null,
): void {
  if (!instance.isDirty || instance.isUnmounted) return;
  if (DEV && tracing) traceCall('call', 'updates', 'performUpdateIfNecessary', instance);
  const start = DEV ? performance.now() : 0;
  attempt(instance, transaction, top, () =>
    instance.receiveComponent(instance.element, transaction, instance.context),
  );
  if (DEV && top === null) {
    for (let above = instance.scope.profiler; above; above = above.scope.profiler)
      above.record(start, transaction);
  }
  if (DEV && tracing) traceCall('return', 'updates', 'performUpdateIfNecessary', instance);
}

/** Fallbacks come and go once the updates are done, so that no boundary flickers between two of them. */
export function settleBoundaries(transaction: ReconcileTransaction): void {
  for (const boundary of transaction.unsettled)
    attempt(boundary, transaction, null, () => boundary.settle(transaction));
}

export function byMountOrder(a: ReactCompositeComponent, b: ReactCompositeComponent): number {
  return a.mountOrder - b.mountOrder;
}

/** The first error that no boundary took is thrown when the queue is empty. */
export function throwLater(error: unknown): void {
  if (uncaught === null) uncaught = { error };
  else console.error(error);
}

/** It changes nothing about when an update runs, only whether it may suspend with no boundary. */
export function isUrgent(): boolean {
  return getExplicitPriority() === DiscretePriority && batchConfig.transition === null;
}

export function whilePassive(run: () => void): void {
  const outer = isPassive;
  isPassive = true;
  run();
  isPassive = outer;
}

/** The loop has outlived a boundary's attempt to end it, so only unmounting the root will. */
export function isPastSaving(): boolean {
  return strain > 2 * STRAIN_LIMIT;
}

function flushBatchedUpdates(): void {
  if (depth > 0) return;
  if (dirtyComponents.length > 0) batchedUpdates(flushAll);
  if (recovering.size > 0) recovering.clear();
  const thrown = uncaught;
  uncaught = null;
  if (thrown !== null) throw thrown.error;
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
    strain = 0;
    isOverstrained = false;
  }
}

const WRAPPERS: Wrapper<Callbacks[]>[] = [
  {
    name: DEV && 'NESTED_UPDATES',
    open() {
      // Only the flush that crosses the limit is refused its updates, so that a boundary can end the loop.
      isOverstrained = strain <= STRAIN_LIMIT && strain + nextStrain > STRAIN_LIMIT;
      strain += nextStrain;
    },
  },
  { name: DEV && 'UPDATE_QUEUEING', close: (due) => due.length > 0 && waitingCallbacks.push(due) },
];

function runBatchedUpdates(due: Callbacks[]): void {
  const batch = dirtyComponents.sort(byMountOrder);
  const number = ++batchNumber;
  dirtyComponents = [];
  nextStrain = 0;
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

function attempt(
  instance: ReactCompositeComponent,
  transaction: ReconcileTransaction,
  top: ReactCompositeComponent | null,
  update: () => void,
): void {
  const root = instance.scope.root;
  const checkpoint = transaction.checkpoint();
  root.busy++;
  try {
    update();
    transaction.unsettle(instance);
  } catch (error) {
    const boundary = nearestBoundary(instance);
    if (top !== null && (boundary === null || boundary.mountOrder < top.mountOrder)) throw error;
    const source = transaction.inHand;
    transaction.rollBack(checkpoint);
    if (boundary !== null) {
      giveError(boundary, source, error);
      performUpdateIfNecessary(boundary, transaction, top);
    } else {
      if (DEV && tracing && source) traceThrow(source, null, false);
      root.fail(explain(error, source), transaction);
    }
  } finally {
    root.busy--;
  }
}

function runCallbacks({ instance, callbacks }: Callbacks): void {
  try {
    for (const callback of callbacks) callback();
  } catch (error) {
    captureLater(instance, error);
  }
}
