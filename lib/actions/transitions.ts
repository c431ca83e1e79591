/**
 * `startTransition` and `useTransition` as React 19 has them: each call is an action.
 *
 * Counterpart: lib/hooks/transitions.ts has React 18's, which do not look at what the function returns.
 */
import { urgently } from '../batching';
import { reportGlobally } from '../component/reporting';
import { useState } from '../hooks/state';
import { ONCE, useCallback } from '../hooks/values';
import { afterActions, startAction, unwrap, type Outcome } from './actions';

const PENDING: Outcome = { value: true };
const IDLE: Outcome = { value: false };

/** It belongs to no component, so no boundary can have its error. */
export function startTransition(work: () => unknown): void {
  startAction(work, (outcome) => outcome.hasFailed && reportGlobally(outcome.value));
}

export function useTransition(): [boolean, (work: () => unknown) => void] {
  const [state, setState] = useState(IDLE);
  const start = (work: () => unknown): void => {
    let final = IDLE;
    urgently(() => setState(PENDING));
    startAction(work, (outcome) => outcome.hasFailed && (final = outcome));
    // As in React, of several calls that overlap only the last decides whether there is an error.
    afterActions(() => setState(final));
  };
  return [unwrap(state), useCallback(start, ONCE)];
}
