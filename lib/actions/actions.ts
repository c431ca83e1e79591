/**
 * Actions: transitions whose function may be async.
 *
 * Nothing tells which action the code after an `await` belongs to, so all that overlap are *entangled*: they
 * end together. Whatever shows that one is under way (a pending flag, an optimistic value, a form's status)
 * is set urgently, and is taken back by one transition when the last has settled.
 *
 *   A  |--------|
 *   B      |----------|
 *                     ^ results, reverts and form resets, in one commit
 *
 * Fiber also keeps every other transition waiting until then (fiber/actions.ts). The stack engine cannot wait.
 */
import { batchedUpdates } from '../batching';
import { isThenable } from '../component/errors';
import type { UserValue } from '../element/types';
import { startTransition as markTransition } from '../hooks/transitions';
import { HAS_ACTIONS } from '../level';
import { batchConfig, shared } from '../shared';

export interface Actions {
  /** How many have been started, and how many of those have yet to settle. */
  started: number;
  underWay: number;
  /** Counts the updates in transitions that an engine could not keep waiting. */
  shownEarly: number;
  atEnd: (() => void)[];
  /** What to do when the action that is on the call stack settles, given that a result of it may be showing. */
  atOwnEnd: (() => void)[] | null;
}

/** An action's result, or what it threw. */
export interface Outcome {
  value: UserValue;
  hasFailed?: boolean;
}

/** One copy's `startTransition` may update another's root. */
export const actions: Actions = HAS_ACTIONS
  ? (shared.actions ??= { started: 0, underWay: 0, shownEarly: 0, atEnd: [], atOwnEnd: null })
  : null!;

/** `onSettled` runs while the action still counts, so one that it starts is entangled with this one. */
export function startAction(work: () => unknown, onSettled: (outcome: Outcome) => void): void {
  const outer = actions.atOwnEnd;
  const own: (() => void)[] = [];
  let shownBefore = Infinity;
  actions.started++;
  actions.underWay++;
  actions.atOwnEnd = own;
  try {
    attempt(
      () => inTransition(work),
      (outcome) =>
        batchedUpdates(() => {
          if (actions.shownEarly > shownBefore) runTogether(own);
          onSettled(outcome);
          if (--actions.underWay === 0) runTogether(actions.atEnd);
        }),
    );
  } finally {
    actions.atOwnEnd = outer;
    shownBefore = actions.shownEarly;
  }
}

/** Runs `work` in the transition that ends the actions: at once, if none is under way. */
export function afterActions(work: () => void): void {
  actions.atEnd.push(work);
  if (actions.underWay === 0) runTogether(actions.atEnd);
}

/** Calls `onSettled` before returning, unless `work` gives a promise. */
export function attempt(work: () => unknown, onSettled: (outcome: Outcome) => void): void {
  const succeed = (value: unknown): void => onSettled({ value });
  const fail = (value: unknown): void => onSettled({ value, hasFailed: true });
  let result;
  try {
    result = work();
  } catch (error) {
    return fail(error);
  }
  if (isThenable(result)) result.then(succeed, fail);
  else succeed(result);
}

/** Called while rendering, so that a boundary gets the error. */
export function unwrap({ value, hasFailed }: Outcome): UserValue {
  if (hasFailed) throw value;
  return value;
}

function inTransition(work: () => unknown): unknown {
  let result;
  markTransition(() => {
    result = work();
    shared.afterTransition?.(batchConfig.transition!, result);
  });
  return result;
}

function runTogether(list: (() => void)[]): void {
  batchedUpdates(() => markTransition(() => list.splice(0).forEach((work) => work())));
}
