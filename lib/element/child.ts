/**
 * Tells apart the things that can be a child. Both engines ask here, so they accept and refuse the same.
 */
import { errorWithAdvice } from '../advice';
import { DEV } from '../dev';
import { BIGINT_IS_TEXT, HAS_USE } from '../level';
import { warn } from '../warnings';
import { USE_19, checkChildLevel } from './other-level';
import { ELEMENT, Fragment, PORTAL, type Child, type Props, type UserValue } from './types';
import { isUsable, usableElement } from './usable';

export function isText(child: Child): child is string | number {
  return (
    typeof child === 'string' || typeof child === 'number' || (BIGINT_IS_TEXT && typeof child === 'bigint')
  );
}

/** `null`, `undefined` and booleans render nothing but keep their index. So do functions and symbols. */
export function isHole(child: Child): boolean {
  if (DEV && typeof child === 'function') {
    warn('A function is not a valid child. Did you mean to call it, or to write <Component />?');
  }
  if (DEV && !BIGINT_IS_TEXT && typeof child === 'bigint') warn(`A bigint as a child ${USE_19}`);
  return child === null || (typeof child !== 'object' && !isText(child));
}

/**
 * Gives everything that means "these children" one form: a fragment without a key stands for its
 * children, and an iterable becomes an array.
 */
export function unwrapChildren(children: UserValue): Child {
  if (typeof children !== 'object' || children === null || Array.isArray(children)) return children;
  if (children.$$typeof === ELEMENT) {
    if (children.type !== Fragment || children.key !== null) return children;
    children = children.props.children;
    if (typeof children !== 'object' || children === null || children.$$typeof === ELEMENT) return children;
  }
  return children.$$typeof === PORTAL ? children : toArray(children);
}

/** An object that is not an element or a portal has to be a list. */
export function toArray(list: UserValue): Child[] {
  if (Array.isArray(list)) return list;
  const iterator = iteratorOf(list);
  if (iterator) return Array.from({ [Symbol.iterator]: () => iterator });
  if (HAS_USE && isUsable(list)) return [usableElement(list)];
  if (DEV) checkChildLevel(list);
  const kind = Object.prototype.toString.call(list).slice(8, -1);
  const found = kind === 'Object' ? `an object with keys {${Object.keys(list).join(', ')}}` : `a ${kind}`;
  throw errorWithAdvice(
    `Objects are not valid as a child, but this is ${found}.`,
    'Use text, an element or an array.',
  );
}

/** Collections from before symbols, such as Immutable's early ones, name the method with a string. */
export function iteratorOf(list: UserValue): Iterator<Child> | null {
  const method = list[Symbol.iterator] ?? list['@@iterator'];
  return typeof method === 'function' ? method.call(list) : null;
}

/** The markup in `dangerouslySetInnerHTML`, if there is any. */
export function innerHTMLOf(props: Props): string | null {
  return props.dangerouslySetInnerHTML?.__html ?? null;
}
