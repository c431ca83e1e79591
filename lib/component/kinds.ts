/**
 * Says what kind of thing an element's type is, and names it in errors.
 *
 * The fiber engine uses these numbers as its tags. The stack engine picks a class by them.
 */
import { errorWithAdvice } from '../advice';
import { DEV } from '../dev';
import { checkTypeLevel } from '../element/other-level';
import * as types from '../element/types';
import type { UserValue } from '../element/types';
import { HAS_ACTIVITY } from '../level';

// The first five are rendered by calling a function: see function-component.ts.
export const FunctionComponent = 0;
export const ForwardRef = 1;
export const MemoComponent = 2;
export const LazyComponent = 3;
export const ContextConsumer = 4;
export const ClassComponent = 5;
export const ContextProvider = 6;
export const Fragment = 7;
export const Mode = 8;
export const Profiler = 9;
export const SuspenseComponent = 10;
/** The tag of fiber's `OffscreenComponent`. */
export const ActivityComponent = 15;

export type FunctionKind = 0 | 1 | 2 | 3 | 4;
export type Kind = FunctionKind | 5 | 6 | 7 | 8 | 9 | 10 | 15;

/** For every type but a tag name. */
export function kindOf(type: UserValue): Kind {
  if (typeof type === 'function') return isClass(type) ? ClassComponent : FunctionComponent;
  switch (typeof type === 'object' ? type?.$$typeof : type) {
    case types.MEMO:
      return MemoComponent;
    case types.FORWARD_REF:
      return ForwardRef;
    case types.PROVIDER:
      return ContextProvider;
    case types.CONSUMER:
      return ContextConsumer;
    case types.LAZY:
      return LazyComponent;
    case types.Fragment:
      return Fragment;
    case types.Suspense:
      return SuspenseComponent;
    case types.StrictMode:
      return Mode;
    case types.Profiler:
      return Profiler;
  }
  if (DEV) checkTypeLevel(type);
  if (HAS_ACTIVITY && type === types.Activity) return ActivityComponent;
  const found =
    type == null ? type : type.$$typeof === types.ELEMENT ? 'an element' : `of type ${typeof type}`;
  throw errorWithAdvice(
    `Element type is invalid: it is ${found}, not a tag name or a component.`,
    'Check its import and export.',
  );
}

export function isClass(type: UserValue): boolean {
  return type.prototype !== undefined && !!type.prototype?.isReactComponent;
}

/** The name to show for a type, or null for one that stays out of component stacks. */
export function nameOf(type: UserValue): string | null {
  if (typeof type === 'string') return type;
  if (type === types.Suspense) return 'Suspense';
  if (typeof type === 'function') return type.displayName || type.name || 'Anonymous';
  const inner = type?.$$typeof === types.MEMO ? type.type : type?.render;
  return inner ? type.displayName || nameOf(inner) : null;
}

export function stackLine(type: UserValue): string {
  const name = nameOf(type);
  return name === null ? '' : `\n    at ${name}`;
}
