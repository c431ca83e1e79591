/**
 * Puts a transaction's queued calls in the order of the tree: children first, and siblings left to right.
 *
 * One recursion queues them in that order by itself. But an update that starts further down, in a second
 * dirty component or at a context's reader, queues its calls behind those of the components above it.
 * React 15 left it at that. Later code counts on finding the refs below it attached.
 *
 * Counterpart: fiber/commit/commit.ts links the effects of every commit in one walk.
 */
import { ReactCompositeComponent } from '../instances/composite';
import type { Instance } from '../instances/instance';
import type { ReconcileTransaction } from './reconcile-transaction';

export function restoreTreeOrder({ calls, withEffects }: ReconcileTransaction): void {
  const callers = calls.map(({ instance }) => instance);
  if (withEffects.length === 0 && !callers.some(isNewerThanReact15)) return;
  const ranks = rankChildrenFirst(callers.concat(withEffects));
  const compare = (a: Instance, b: Instance): number => ranks.get(a)! - ranks.get(b)!;
  calls.sort((a, b) => compare(a.instance, b.instance));
  withEffects.sort(compare);
}

function isNewerThanReact15(instance: Instance): boolean {
  if (instance.scope.provider !== null) return true;
  return instance instanceof ReactCompositeComponent && instance.expectsPromptCallbacks();
}

/** Walks only the paths that lead to `instances`, and by a loop, since those may be as deep as the stack. */
function rankChildrenFirst(instances: Instance[]): Map<Instance, number> {
  const ranks = new Map<Instance, number>();
  const toVisit: Instance[] = [];
  for (const instance of instances) {
    for (let at: Instance | null = instance; at !== null && !ranks.has(at); at = at.parent) {
      ranks.set(at, 0);
      if (at.parent === null) toVisit.push(at);
    }
  }
  // Parents first and right to left is the same order backwards, so the ranks count down.
  for (let rank = 0; toVisit.length > 0;) {
    const instance = toVisit.pop()!;
    ranks.set(instance, --rank);
    for (const child of instance.listChildren()) if (ranks.has(child)) toVisit.push(child);
  }
  return ranks;
}
