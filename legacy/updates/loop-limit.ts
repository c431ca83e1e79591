/**
 * Stops a chain of flushes in which each causes the next.
 *
 * The limit is far above fiber's, because React 15 had none and its apps may count on long chains that do
 * end. Passive effects count for less: on fiber they may go on for ever, a task at a time.
 *
 * Counterpart: fiber/schedule/loop-limit.ts.
 */
import { endlessUpdateError } from '../../lib/component/errors';

const LIMIT = 500;
const PASSIVE_WEIGHT = 1 / 8;

/** The weight of the flushes in this chain so far, and of the next one. */
let total = 0;
let nextWeight = 0;
let hasJustCrossed = false;
let isPassive = false;

export function refuseEndlessUpdate(): void {
  if (hasJustCrossed || isPastSaving()) throw endlessUpdateError();
}

export function weighUpdate(): void {
  nextWeight = Math.max(nextWeight, isPassive ? PASSIVE_WEIGHT : 1);
}

export function countFlush(): void {
  // Only the flush that crosses the limit is refused its updates, so that a boundary can end the loop.
  hasJustCrossed = total <= LIMIT && total + nextWeight > LIMIT;
  total += nextWeight;
  nextWeight = 0;
}

export function endChain(): void {
  total = 0;
  hasJustCrossed = false;
}

/** The loop has outlived a boundary's attempt to end it, so only unmounting the root will. */
export function isPastSaving(): boolean {
  return total > 2 * LIMIT;
}

export function whilePassive(run: () => void): void {
  const outer = isPassive;
  isPassive = true;
  run();
  isPassive = outer;
}
