/**
 * Refs. A string ref is turned into a callback ref at once, so the engines know only two kinds.
 */
import { errorWithAdvice } from '../advice';
import { DEV } from '../dev';
import { USE_19 } from '../element/other-level';
import type { Props, ReactElement, Ref, UserValue } from '../element/types';
import { REF_IS_A_PROP } from '../level';
import { warn } from '../warnings';
import type { ClassInstance } from './component';

export type ResolvedRef = Exclude<Ref, string>;

/** One callback for each owner and name, so that an unchanged string ref compares as unchanged. */
const stringRefs = new WeakMap<ClassInstance, Map<string, ResolvedRef>>();

export function refOf(element: ReactElement): ResolvedRef {
  const ref = element.ref;
  if (ref === null || typeof ref === 'function' || typeof ref === 'object') return ref;
  return stringRef(element._owner, String(ref));
}

/** Gives what a callback ref returned. */
export function setRef(ref: ResolvedRef | undefined, value: unknown): unknown {
  if (typeof ref === 'function') return ref(value);
  if (ref) ref.current = value;
}

/** A node or an instance has one ref at a time, so it can stand for that ref's clean-up. */
const cleanups = /* @__PURE__ */ new WeakMap<object, unknown>();

export function fillRef(ref: ResolvedRef, target: UserValue): void {
  const cleanup = setRef(ref, target);
  if (REF_IS_A_PROP && cleanup) cleanups.set(target, cleanup);
  if (DEV && !REF_IS_A_PROP && typeof cleanup === 'function') warn(`A ref that returns a clean-up ${USE_19}`);
}

export function emptyRef(ref: ResolvedRef | undefined, target: UserValue): void {
  const cleanup = REF_IS_A_PROP && cleanups.get(target);
  if (REF_IS_A_PROP) cleanups.delete(target);
  if (typeof cleanup === 'function') cleanup();
  else setRef(ref, null);
}

/** The same props always give the same copy, because a class tells new props by their identity. */
const refless = /* @__PURE__ */ new WeakMap<Props, Props>();

/** The props of a class or a `forwardRef`, which take their ref another way. */
export function withoutRef(props: Props): Props {
  if (!REF_IS_A_PROP || !('ref' in props)) return props;
  if (!refless.has(props)) {
    const { ref, ...others } = props;
    refless.set(props, others);
  }
  return refless.get(props)!;
}

function stringRef(owner: ClassInstance | null, name: string): ResolvedRef {
  if (!owner)
    throw errorWithAdvice(`The string ref "${name}" was not made in a class's render method.`, 'Use useRef.');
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
