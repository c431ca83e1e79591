/**
 * Refs. A string ref is turned into a callback ref at once, so the engines know only two kinds.
 */
import type { ReactElement, Ref } from '../element/types';
import type { ClassInstance } from './component';

export type ResolvedRef = Exclude<Ref, string>;

/** One callback for each owner and name, so that an unchanged string ref compares as unchanged. */
const stringRefs = new WeakMap<ClassInstance, Map<string, ResolvedRef>>();

export function refOf(element: ReactElement): ResolvedRef {
  const ref = element.ref;
  if (ref === null || typeof ref === 'function' || typeof ref === 'object') return ref;
  return stringRef(element._owner, String(ref));
}

export function setRef(ref: ResolvedRef | undefined, value: unknown): void {
  if (typeof ref === 'function') ref(value);
  else if (ref) ref.current = value;
}

function stringRef(owner: ClassInstance | null, name: string): ResolvedRef {
  if (!owner)
    throw new Error(`The string ref "${name}" was not made in a class's render method. Use useRef.`);
  if (!stringRefs.has(owner)) stringRefs.set(owner, new Map());
  const byName = stringRefs.get(owner)!;
  if (!byName.has(name)) {
    byName.set(name, (value) => {
      if (value === null) delete owner.refs[name];
      else owner.refs[name] = value;
    });
  }
  return byName.get(name)!;
}
