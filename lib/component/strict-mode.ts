/**
 * `StrictMode`, in development: whatever should be pure runs twice, and new effects are set up, cleaned
 * up and set up again. Code that cannot bear that shows its fault at once.
 */
import type { UserValue } from '../element/types';
import { runCleanups, runEffects } from '../hooks/effects';
import { LayoutEffect, PassiveEffect, type Hooks } from '../hooks/types';
import { HAS_NEW_STRICT_MODE } from '../level';
import type { ClassInstance } from './component';
import { emptyRef, fillRef, type ResolvedRef } from './refs';

export let isStrict = false;

/** An engine says, before it renders a component, whether that is inside `StrictMode`. */
export function setStrict(next: boolean): void {
  isStrict = next;
}

export function strictly<T>(pure: () => T): T {
  if (isStrict) pure();
  return pure();
}

/** Level 18 repeats a hook's function by repeating the whole render. Level 19 repeats the function itself. */
export function strictlyInHook<T>(pure: () => T): T {
  return HAS_NEW_STRICT_MODE ? strictly(pure) : pure();
}

export interface NewlyMounted {
  /** The fiber or the stack instance. */
  owner: object;
  instance?: ClassInstance | null;
  hooks?: Hooks | null;
  /** At level 19, a ref has an entry of its own, after that of its class. */
  attached?: { ref: ResolvedRef; target: unknown };
  onError(error: unknown): void;
}

/** `mounted` has children before their parents. */
export function remountEffects(mounted: NewlyMounted[], parentOf: ParentOf): void {
  const leaving = HAS_NEW_STRICT_MODE ? parentsFirst(mounted, parentOf) : mounted;
  forAll(leaving, ({ instance, hooks, attached, onError }) => {
    if (attached) emptyRef(attached.ref, attached.target);
    else if (hooks) runCleanups(hooks, LayoutEffect, 'all', onError);
    else if (HAS_NEW_STRICT_MODE || instance?.componentDidMount) instance?.componentWillUnmount?.();
  });
  forAll(leaving, ({ hooks, onError }) => hooks && runCleanups(hooks, PassiveEffect, 'all', onError));
  forAll(mounted, ({ instance, hooks, attached }) => {
    if (attached) fillRef(attached.ref, attached.target);
    else if (hooks) runEffects(hooks, LayoutEffect, 'all');
    else instance?.componentDidMount?.();
  });
  forAll(mounted, ({ hooks }) => hooks && runEffects(hooks, PassiveEffect, 'all'));
}

type ParentOf = (owner: UserValue) => object | null;

function forAll(components: NewlyMounted[], step: (component: NewlyMounted) => void): void {
  for (const component of components) {
    try {
      step(component);
    } catch (error) {
      component.onError(error);
    }
  }
}

/** An entry's descendants lie just before it, so it goes in ahead of that run. */
function parentsFirst(mounted: NewlyMounted[], parentOf: ParentOf): NewlyMounted[] {
  const isInside = (inner: object | null, outer: object): boolean => {
    while (inner !== null && inner !== outer) inner = parentOf(inner);
    return inner !== null;
  };
  const subtrees: NewlyMounted[][] = [];
  for (const entry of mounted) {
    let start = subtrees.length;
    while (start > 0 && isInside(subtrees[start - 1][0].owner, entry.owner)) start--;
    subtrees.push([entry, ...subtrees.splice(start).flat()]);
  }
  return subtrees.flat();
}
