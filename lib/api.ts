/**
 * Every public name that is the same whichever engine renders. The entry points add the root API.
 */
import { DEV } from './dev';
import { subscribeToTrace as subscribe, type TraceListener } from './trace';

export { act, act as unstable_act } from './act';
export { batchedUpdates as unstable_batchedUpdates, flushSync } from './batching';
export { Component, PureComponent, findDOMNode } from './component/component';
export { createClass } from './component/create-class';
export { PropTypes } from './component/prop-types';
export { Children } from './element/children';
export { cloneElement, createElement, createFactory, isValidElement } from './element/element';
export { DOM } from './element/factories';
export { createContext, createPortal, createRef, forwardRef, lazy, memo } from './element/special';
export { Fragment, Profiler, StrictMode, Suspense } from './element/types';
export * from './hooks/public';
export { startTransition } from './hooks/transitions';
export { unmountComponentAtNode } from './roots';
export { shared as __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED } from './shared';
export { version } from './level';

/** React 15's. Its JSX compilers turned `{...props}` into a call of `__spread`. */
export const __spread = Object.assign;
export const createMixin = <T>(mixin: T): T => mixin;

export function subscribeToTrace(listener: TraceListener): () => void {
  if (DEV) return subscribe(listener);
  throw new Error('Tracing needs a development build.');
}
