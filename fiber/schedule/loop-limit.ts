/**
 * Stops a chain of commits in which each causes the next. Each root has its own count, so that a page of
 * many roots is no loop, but two that update each other are.
 *
 * Counterpart: legacy/updates/loop-limit.ts.
 */
import { NESTED_UPDATE_LIMIT, endlessUpdateError } from '../../lib/component/errors';
import { DEV } from '../../lib/dev';
import { warn } from '../../lib/warnings';
import type { FiberRoot } from '../root';

/** Each root's commits in this chain, and the count of the root that committed last. */
let commits: WeakMap<FiberRoot, number> | null = null;
let latest = 0;

/** In development: how many passive phases in a row have set state, and whether the present one has. */
let passiveChain = 0;
let hasUpdated = false;

export function refuseEndlessUpdate(): void {
  if (DEV) hasUpdated = true;
  // Only the commit that crosses the limit is refused its updates, so that a boundary can end the loop.
  if (latest === NESTED_UPDATE_LIMIT + 1 || isPastSaving()) throw endlessUpdateError();
}

export function countCommit(root: FiberRoot): void {
  latest = (commits?.get(root) ?? 0) + 1;
  (commits ??= new WeakMap()).set(root, latest);
}

export function endChain(): void {
  commits = null;
  latest = 0;
}

/** A chain of passive effects lets the browser in between, and may be meant, so it gets only a warning. */
export function watchPassiveEffects(run: () => void): void {
  hasUpdated = false;
  run();
  // A chain of commits that never lets the browser in gets an error instead.
  passiveChain = hasUpdated && latest === 0 ? passiveChain + 1 : 0;
  if (passiveChain <= NESTED_UPDATE_LIMIT) return;
  passiveChain = 0;
  warn(
    'Maximum update depth exceeded: a useEffect sets state after every render. ' +
      'Give it dependencies that stay the same from one render to the next.',
  );
}

/** The loop has outlived a boundary's attempt to end it, so only unmounting the root will. */
export function isPastSaving(): boolean {
  return latest > 2 * NESTED_UPDATE_LIMIT;
}
