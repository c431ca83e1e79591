/**
 * One batch for all engines.
 *
 * An event handler in a stack root may set state in a fiber root, and the reverse, so "are we batching?"
 * has a single answer. An engine that has work to do hands in its flush function, and the outermost batch
 * calls it on the way out.
 */
import { batchConfig, shared } from './shared';
import { throwInMicrotask } from './tasks';

/** How urgent an update is. The values double as the fiber engine's first three lanes. */
export const DiscretePriority = 1;
export const ContinuousPriority = 2;
export const DefaultPriority = 4;
export type Priority = typeof DiscretePriority | typeof ContinuousPriority | typeof DefaultPriority;

type Flush = () => void;

// `dueAfter` is work for the end of the outermost batch. `dueOnFlush` could wait, but not past `flushSync`.
const batch = shared.batch;

export function batchedUpdates<A, R>(work: (argument: A) => R, argument?: A): R {
  batch.depth++;
  try {
    return work(argument as A);
  } finally {
    if (--batch.depth === 0) drain(batch.dueAfter);
  }
}

/** Runs `work`, and puts its updates on the page before returning, even inside another batch. */
export function flushSync<R>(work?: () => R): R | undefined {
  batch.depth++;
  try {
    return work && urgently(work);
  } finally {
    batch.depth--;
    for (const flush of batch.dueOnFlush) batch.dueAfter.add(flush);
    drain(batch.dueAfter);
    drain(batch.dueOnFlush); // One engine's effects may have given the other more to do.
  }
}

/** Calls `flush` when the outermost batch ends, or at once outside a batch. */
export function flushAfterBatch(flush: Flush): void {
  if (batch.depth === 0) flush();
  else batch.dueAfter.add(flush);
}

export function flushOnFlushSync(flush: Flush): void {
  batch.dueOnFlush.add(flush);
}

/** Gives the updates made by `work` a priority, and takes them out of any surrounding transition. */
export function withPriority<R>(next: Priority, work: () => R): R {
  const outerPriority = batch.priority;
  const outerTransition = batchConfig.transition;
  batch.priority = next;
  batchConfig.transition = null;
  try {
    return work();
  } finally {
    batch.priority = outerPriority;
    batchConfig.transition = outerTransition;
  }
}

export function urgently<R>(work: () => R): R {
  return withPriority(DiscretePriority, work);
}

/** The priority that `withPriority` has set, or 0 outside it. */
export function getExplicitPriority(): Priority | 0 {
  return batch.priority as Priority | 0;
}

/**
 * Runs each item, including those that are added on the way. One that throws does not keep the others
 * waiting, and its error is not hidden by one of theirs.
 */
export function runAll<T>(due: Set<T>, run: (item: T) => void): void {
  for (const item of due) {
    try {
      run(item);
    } catch (error) {
      for (const other of [...due]) {
        try {
          if (other !== item) run(other);
        } catch (later) {
          throwInMicrotask(later);
        }
      }
      throw error;
    }
  }
}

function drain(due: Set<Flush>): void {
  if (due.size > 0) runAll(due, (flush) => due.delete(flush) && flush());
}
