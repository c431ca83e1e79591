/**
 * Stops a chain of commits in which each causes the next. Each root has its own count, so that a page of
 * many roots is no loop, but two that update each other are.
 *
 * Counterpart: legacy/updates/loop-limit.ts.
 */
import { NESTED_UPDATE_LIMIT, endlessUpdateError } from '../../lib/component/errors';
import type { FiberRoot } from '../root';

/** Each root's commits in this chain, and the count of the root that committed last. */
let commits: WeakMap<FiberRoot, number> | null = null;
let latest = 0;

export function refuseEndlessUpdate(): void {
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

/** The loop has outlived a boundary's attempt to end it, so only unmounting the root will. */
export function isPastSaving(): boolean {
  return latest > 2 * NESTED_UPDATE_LIMIT;
}
