/**
 * `useOptimistic`: a value with some guesses laid over it.
 *
 * Only the guesses are state. Each render applies them to the value that it is given, so they follow a value
 * that changes under them, and taking one back is just removing it from the list.
 */
import { urgently } from '../batching';
import { DEV } from '../dev';
import type { UserValue } from '../element/types';
import { frame, nextCell, putCell, refuseWhileRendering } from '../hooks/frame';
import { applyAction, useState } from '../hooks/state';
import { MemoHook, type ValueCell } from '../hooks/types';
import { ONCE, useCallback } from '../hooks/values';
import { batchConfig } from '../shared';
import { warn } from '../warnings';
import { actions, afterActions } from './actions';

/** In a box, because the same thing may be guessed twice. */
type Guess = [UserValue];

export function useOptimistic(
  value: UserValue,
  reducer?: (state: UserValue, guess: UserValue) => UserValue,
): [UserValue, (guess: UserValue) => void] {
  const hadChanged = frame.hasChanged;
  const [guesses, setGuesses] = useState([]) as [Guess[], (change: (list: Guess[]) => Guess[]) => void];
  const apply = reducer ?? applyAction;
  const shown = guesses.reduce((state, [guess]) => apply(state, guess), value);
  // A guess that was right changes nothing when it is taken back.
  const last = nextCell<ValueCell>(MemoHook);
  if (last && Object.is(last.value, shown)) frame.hasChanged = hadChanged;
  else putCell({ kind: MemoHook, value: shown, deps: null });

  const add = (input: UserValue): void => {
    refuseWhileRendering('update optimistic state');
    if (DEV && batchConfig.transition === null && actions.underWay === 0)
      warn('An optimistic update outside an action is taken back at once. Make it inside startTransition.');
    const guess: Guess = [input];
    const takeBack = (): void => setGuesses((list) => list.filter((other) => other !== guess));
    urgently(() => setGuesses((list) => [...list, guess]));
    // Where a result has not waited for the other actions, its guess must not stay beside it.
    actions.atOwnEnd?.push(takeBack);
    afterActions(takeBack);
  };
  return [shown, useCallback(add, ONCE)];
}
