/**
 * A transaction runs some work inside wrappers. Each wrapper opens before the work and closes after it,
 * whatever the work does, so the rules that they keep hold for all of it.
 *
 *   open A → open B →  work  → close A → close B
 *
 * The stack engine has two kinds: the flush of the dirty queue (dirty-queue.ts), and inside that, the one
 * that changes the page (reconcile-transaction.ts).
 *
 * Counterpart: the fixed sequence of phases in fiber/commit/commit.ts.
 */
import { DEV } from '../../lib/dev';
import { tracing } from '../../lib/trace';
import { traceTransaction } from '../trace';

export interface Wrapper<T> {
  /** For the trace. */
  name: string | false;
  open?(transaction: T): void;
  close?(transaction: T): void;
}

export function perform<T>(
  name: string | false,
  wrappers: Wrapper<T>[],
  transaction: T,
  work: (transaction: T) => void,
) {
  if (DEV) traceTransaction(name, 'open', null);
  for (const wrapper of wrappers) wrapper.open?.(transaction);
  try {
    work(transaction);
  } finally {
    for (const wrapper of wrappers) {
      if (DEV && tracing && wrapper.close) traceTransaction(name, 'close', wrapper.name);
      wrapper.close?.(transaction);
    }
    if (DEV && tracing) traceTransaction(name, 'done', null);
  }
}
