/**
 * Passive effects. The stack engine has no scheduler, so they run as their transaction closes.
 *
 * There is one exception. Outside a batch, `setState` applies its update before it returns, and no React
 * runs a passive effect in the middle of the code that called it. So those effects are held, until that
 * code is over or the next update starts.
 *
 * Counterpart: fiber/commit/passive.ts.
 */
import { remountEffects } from '../../lib/component/strict-mode';
import { DEV } from '../../lib/dev';
import { PassiveEffect } from '../../lib/hooks/types';
import { postMicrotask } from '../../lib/tasks';
import type { Instance } from '../instances/instance';
import { flushBatchedUpdates } from './dirty-queue';
import { whilePassive } from './loop-limit';
import { runDueEffects, type ReconcileTransaction } from './reconcile-transaction';

let held: ReconcileTransaction | null = null;

export function runPassiveEffects({ unmounted, withEffects, strict }: ReconcileTransaction): void {
  if (unmounted.length + withEffects.length > 0) {
    whilePassive(() => {
      for (const instance of unmounted) instance.cleanUp(PassiveEffect, 'all');
      for (const instance of withEffects) instance.cleanUp(PassiveEffect, 'due');
      for (const instance of withEffects) runDueEffects(instance, PassiveEffect);
    });
  }
  if (DEV && strict)
    remountEffects(
      strict.filter(({ owner }) => !owner.isUnmounted),
      (owner: Instance) => owner.parent,
    );
}

export function holdPassiveEffects(transaction: ReconcileTransaction): void {
  if (transaction.unmounted.length + transaction.withEffects.length === 0)
    return runPassiveEffects(transaction);
  held = transaction;
  postMicrotask(flushBatchedUpdates);
}

export function hasHeldEffects(): boolean {
  return held !== null;
}

export function runHeldEffects(): void {
  const transaction = held;
  held = null;
  if (transaction !== null) runPassiveEffects(transaction);
}
