/**
 * Fast Refresh: puts edited components into a running tree.
 *
 * The `react-refresh` runtime groups the versions of a component into a family, and says which families can
 * keep their state. Units of those get the new type in place, and the rest are mounted afresh. From then on
 * the engines read every element's type through `latest`, so an element from before the edit still matches.
 */
import type { ClassInstance } from '../component/component';
import { kindOf } from '../component/kinds';
import { FORWARD_REF, MEMO, type UserValue } from '../element/types';
import { withoutDeps } from './hooks';
import type { Tree } from './seam';

interface Family {
  current: UserValue;
}

export interface Edit {
  updatedFamilies: Set<Family | undefined>;
  staleFamilies: Set<Family | undefined>;
}

type FamilyOf = (type: UserValue) => Family | undefined;

let familyOf: FamilyOf = () => undefined;
/** Any edit may be the cure, so each one gives these another try. */
const failedBoundaries = new WeakSet<ClassInstance>();

export function refreshTree(tree: Tree, edit: Edit): void {
  const top = tree.top();
  const waiting = top === null ? [] : [top];
  for (const unit of waiting) {
    const description = tree.describe(unit);
    if (description !== null) {
      const { type, instance, hooks } = description;
      const next = latest(type);
      const families = [familyOf(type), familyOf(type[wrappedKey(type)])];
      const isStale = families.some((family) => edit.staleFamilies.has(family));
      if (isStale || failedBoundaries.has(instance) || (next !== type && kindOf(next) !== kindOf(type))) {
        tree.remount(unit);
        continue;
      }
      if (families.some((family) => edit.updatedFamilies.has(family)))
        tree.rerender(unit, next, withoutDeps(hooks));
    }
    for (const child of tree.childrenOf(unit, true)) waiting.push(child);
  }
}

export function latest(type: UserValue): UserValue {
  type = familyOf(type)?.current ?? type;
  // `memo(Imported)` is not made again when only the imported file is edited.
  const key = wrappedKey(type);
  const inner = key && familyOf(type[key]);
  if (inner) type[key] = inner.current;
  return type;
}

export function setRefreshHandler(handler: FamilyOf): void {
  familyOf = handler;
}

export function didCatch(boundary: ClassInstance): void {
  failedBoundaries.add(boundary);
}

/** Where a `memo` or a `forwardRef` keeps the component that it wraps. */
function wrappedKey(type: UserValue): string {
  return type?.$$typeof === MEMO ? 'type' : type?.$$typeof === FORWARD_REF ? 'render' : '';
}
