/**
 * The passive phase: `useEffect`. It waits for a later task, so that the browser can paint first, but it
 * always runs before the next render. Every clean-up runs before any new effect.
 *
 * Counterpart: the stack engine has no later, and runs these as its transaction closes.
 */
import { DefaultPriority, withPriority } from '../../lib/batching';
import { ClassComponent } from '../../lib/component/kinds';
import { remountEffects, type NewlyMounted } from '../../lib/component/strict-mode';
import { DEV } from '../../lib/dev';
import { runCleanups, runEffects } from '../../lib/hooks/effects';
import { PassiveEffect, type Hooks } from '../../lib/hooks/types';
import { HAS_NEW_STRICT_MODE } from '../../lib/level';
import { tracing } from '../../lib/trace';
import { isFunctionFiber, type Fiber, type FunctionFiber } from '../fiber';
import { Ref } from '../flags';
import { watchPassiveEffects } from '../schedule/loop-limit';
import { trace, traceEffect, tracePhase } from '../trace';
import { captureCommitError } from './capture';

interface PassiveWork {
  fiber: Fiber;
  hooks: Hooks;
  /** `all` for a deleted fiber, whose effects are only cleaned up. */
  which: 'due' | 'all';
  onError(error: unknown): void;
}

/** The passive part of the last commit's effect list, in the same order. */
let pending: PassiveWork[] = [];
const newlyMounted: NewlyMounted[] = [];

export function queuePassiveEffects(fiber: FunctionFiber, parent: Fiber | null, which: 'due' | 'all'): void {
  const onError = (error: unknown): void => captureCommitError(fiber, parent, error);
  pending.push({ fiber, hooks: fiber.state!, which, onError });
}

export function queueStrictRemount(fiber: Fiber): void {
  const onError = (error: unknown): void => captureCommitError(fiber, fiber.return, error);
  newlyMounted.push({
    owner: fiber,
    instance: fiber.tag === ClassComponent ? fiber.stateNode : null,
    hooks: isFunctionFiber(fiber) ? fiber.state : null,
    onError,
  });
  if (HAS_NEW_STRICT_MODE && fiber.flags & Ref)
    newlyMounted.push({ owner: fiber, attached: { ref: fiber.ref, target: fiber.stateNode }, onError });
}

export function hasPassiveEffects(): boolean {
  return pending.length > 0;
}

export function flushPassiveEffects(): void {
  if (pending.length > 0)
    withPriority(DefaultPriority, DEV ? () => watchPassiveEffects(runPending) : runPending);
  if (DEV && newlyMounted.length > 0) remountEffects(newlyMounted.splice(0), (fiber: Fiber) => fiber.return);
}

function runPending(): void {
  const list = pending;
  pending = [];
  if (DEV && tracing) tracePhase('commit/passive', 'passive');
  for (const { hooks, which, onError } of list) runCleanups(hooks, PassiveEffect, which, onError);
  for (const { fiber, hooks, which, onError } of list) {
    if (which === 'all') continue;
    if (DEV && tracing) traceEffect('commit/passive', 'passive', fiber);
    try {
      runEffects(hooks, PassiveEffect, 'due');
    } catch (error) {
      onError(error);
    }
  }
  if (DEV && tracing) trace('commit/passive', { kind: 'committed' });
}
