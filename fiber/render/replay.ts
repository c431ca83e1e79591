/**
 * Many a promise given to `use` needs only a few microtasks. So a render that can pause does so, once, and
 * if the promise has settled by the next slice, the component is replayed and no fallback is needed.
 *
 * Counterpart: legacy/recovery/replay.ts.
 */
import { isSettled, replay, takeAttempt } from '../../lib/hooks/use';
import { popValues, work } from './render-state';

/** Returns true if the loop is to stop at the fiber in hand. */
export function pauseForUse(thrown: unknown, inSlices: boolean): boolean {
  const attempt = takeAttempt(thrown);
  return inSlices && (work.attempt = attempt) !== null;
}

/** Returns true if the fiber in hand is to be replayed now. If its promise is pending, it suspends after all. */
export function resumeAfterUse(): boolean {
  const { attempt } = work;
  if (!attempt) return false;
  work.attempt = null;
  work.pausedAt = work.fiber;
  if (!isSettled(attempt.awaited!)) throw attempt.awaited;
  popValues(work.fiber!);
  replay(attempt);
  return true;
}
