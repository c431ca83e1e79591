/**
 * Makes the element types that are neither tags nor plain components, and portals.
 */
import { assertContainer } from '../dom/nodes';
import { HAS_NEW_SYMBOLS } from '../level';
import type { Child, Context, Props, ReactPortal, RefObject, UserValue } from './types';
import { CONSUMER, CONTEXT, FORWARD_REF, LAZY, MEMO, PORTAL, PROVIDER } from './types';

export function memo(type: UserValue, compare?: (previous: Props, next: Props) => boolean): UserValue {
  return { $$typeof: MEMO, type, compare: compare ?? null };
}

export function forwardRef(render: (props: UserValue, ref: UserValue) => Child): UserValue {
  return { $$typeof: FORWARD_REF, render };
}

export function createRef<T>(): RefObject<T | null> {
  return { current: null };
}

export function createContext<T>(defaultValue: T): Context<T> {
  const context = {
    $$typeof: CONTEXT,
    _defaultValue: defaultValue,
    _currentValue: defaultValue,
    _currentValue2: defaultValue,
  } as Context<T>;
  if (HAS_NEW_SYMBOLS) {
    context.Provider = Object.assign(context, { _context: context });
    context.Consumer = { $$typeof: CONSUMER, _context: context };
  } else {
    context.Provider = { $$typeof: PROVIDER, _context: context };
    context.Consumer = context;
  }
  return context;
}

export function createPortal(
  children: Child,
  container: Element | DocumentFragment,
  key?: unknown,
): ReactPortal {
  assertContainer(container);
  return { $$typeof: PORTAL, key: key == null ? null : '' + key, children, containerInfo: container };
}

interface Loading {
  load: () => PromiseLike<{ default: UserValue }>;
  /** Returns the module, or throws the promise or its error. Null until the first render. */
  read: (() => { default: UserValue }) | null;
}

export function lazy(load: Loading['load']): UserValue {
  return { $$typeof: LAZY, _payload: { load, read: null } satisfies Loading, _init: readLazy };
}

function readLazy(loading: Loading): UserValue {
  if (!loading.read) {
    const promise = loading.load();
    const throwing = (value: unknown) => () => {
      throw value;
    };
    loading.read = throwing(promise);
    promise.then(
      (module) => (loading.read = () => module),
      (error) => (loading.read = throwing(error)),
    );
  }
  const component = loading.read()?.default;
  if (component === undefined) throw new Error('The module given to lazy() has no default export.');
  return component;
}
