/**
 * `useActionState`: a reducer that may be async, and have side effects.
 *
 * Each call needs the result of the one before, so calls wait in a queue, and run outside any render. The
 * first that fails ends the queue for good: its error goes to a boundary.
 */
import { urgently } from '../batching';
import { DEV } from '../dev';
import type { UserValue } from '../element/types';
import { useEffect } from '../hooks/effects';
import { refuseWhileRendering } from '../hooks/frame';
import { useState } from '../hooks/state';
import { ONCE, useMemo } from '../hooks/values';
import { batchConfig } from '../shared';
import { warn } from '../warnings';
import { afterActions, attempt, startAction, unwrap, type Outcome } from './actions';

type Reducer = (state: UserValue, payload: UserValue) => unknown;

interface Call {
  reducer: Reducer;
  payload: unknown;
  isAction: boolean;
}

export function useActionState(
  reducer: Reducer,
  initial: UserValue,
): [UserValue, (payload: UserValue) => void, boolean] {
  const [outcome, setOutcome] = useState({ value: initial });
  const [isPending, setPending] = useState(false);
  const queue = useMemo(() => createQueue(reducer, outcome, setOutcome, setPending), ONCE);
  useEffect(() => void (queue.reducer = reducer), [reducer]);
  return [unwrap(outcome), queue.dispatch, isPending];
}

function createQueue(
  reducer: Reducer,
  latest: Outcome,
  setOutcome: (outcome: Outcome) => void,
  setPending: (isPending: boolean) => void,
): { reducer: Reducer; dispatch: (payload: unknown) => void } {
  const queue = { reducer, dispatch };
  /** The first is running. */
  const calls: Call[] = [];

  function dispatch(payload: unknown): void {
    refuseWhileRendering('update action state');
    if (latest.hasFailed) return;
    const call = { reducer: queue.reducer, payload, isAction: batchConfig.transition !== null };
    if (call.isAction) urgently(() => setPending(true));
    if (calls.push(call) === 1) run(call);
  }

  function run(call: Call): void {
    (call.isAction ? startAction : attempt)(
      () => call.reducer(latest.value, call.payload),
      (outcome) => {
        latest = outcome;
        calls.shift();
        if (call.isAction) afterActions(show);
        else setOutcome(outcome);
        if (calls.length > 0 && !outcome.hasFailed) run(calls[0]);
      },
    );
    if (DEV && !call.isAction && calls[0] === call)
      warn(
        'An async action was dispatched outside a transition, so isPending stays false. Use startTransition.',
      );
  }

  function show(): void {
    setOutcome(latest);
    setPending(calls.some((call) => call.isAction));
  }

  return queue;
}
