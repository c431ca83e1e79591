/**
 * Five kinds of element are rendered by calling a function: plain functions, `forwardRef`, `memo`, `lazy`
 * and context consumers. This file knows how they differ, so an engine has one path for them all.
 */
import { DEV } from '../dev';
import { applyDefaultProps, makeElement } from '../element/element';
import { checkConsumerLevel } from '../element/other-level';
import type { Child, Props, UserValue } from '../element/types';
import { shallowEqual } from '../equality';
import { REF_IS_A_PROP } from '../level';
import { currentDispatcher } from '../shared';
import { ForwardRef, FunctionComponent, LazyComponent, MemoComponent, isClass, type Kind } from './kinds';
import { maskContext, type LegacyContext } from './legacy-context';
import { withoutRef, type ResolvedRef } from './refs';

export function callComponent(
  kind: Kind,
  type: UserValue,
  props: Props,
  ref: ResolvedRef,
  context: LegacyContext,
): Child {
  switch (kind) {
    case FunctionComponent:
      return type(props, maskContext(type, context));
    case ForwardRef:
      return (0, type.render)(REF_IS_A_PROP ? withoutRef(props) : props, ref);
    case MemoComponent:
      return isPlainFunction(type.type)
        ? (0, type.type)(props, maskContext(type.type, context))
        : innerElement(type.type, props, ref);
    case LazyComponent:
      return innerElement(type._init(type._payload), props, ref);
    default:
      if (DEV) checkConsumerLevel(props);
      return props.children(currentDispatcher.current!.useContext(type._context ?? type));
  }
}

export function memoPropsEqual(type: UserValue, previous: Props, next: Props): boolean {
  const compare = type.compare ?? shallowEqual;
  return compare(previous, next);
}

/** `memo` around a plain function needs no second node in the tree. */
export function isPlainFunction(type: UserValue): boolean {
  return typeof type === 'function' && !isClass(type) && type.defaultProps === undefined;
}

function innerElement(type: UserValue, props: Props, ref: ResolvedRef): Child {
  if (type?.defaultProps) applyDefaultProps(type, (props = { ...props }));
  return makeElement(type, null, ref, props, null);
}
