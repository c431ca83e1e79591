/**
 * What an element is, and the special types that it can have.
 *
 * The symbols are React's, so `react-is` and every library that inspects elements recognises ours.
 * A symbol also cannot come out of `JSON.parse`, which keeps parsed data from posing as an element.
 */
import type { ClassInstance } from '../component/component';
import { HAS_NEW_SYMBOLS } from '../level';

export const ELEMENT = Symbol.for(HAS_NEW_SYMBOLS ? 'react.transitional.element' : 'react.element');
export const PORTAL = Symbol.for('react.portal');
export const CONTEXT = Symbol.for('react.context');
export const PROVIDER = HAS_NEW_SYMBOLS ? CONTEXT : Symbol.for('react.provider');
export const CONSUMER = HAS_NEW_SYMBOLS ? Symbol.for('react.consumer') : CONTEXT;
export const FORWARD_REF = Symbol.for('react.forward_ref');
export const MEMO = Symbol.for('react.memo');
export const LAZY = Symbol.for('react.lazy');

export const Fragment = Symbol.for('react.fragment');
export const StrictMode = Symbol.for('react.strict_mode');
export const Profiler = Symbol.for('react.profiler');
export const Suspense = Symbol.for('react.suspense');
export const Activity = /* @__PURE__ */ Symbol.for('react.activity');

/** A value that came from user code and that the renderer passes on without looking inside. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type UserValue = any;

export type Props = Record<string, UserValue>;

/** Anything that can be rendered. It is checked when an engine reaches it. */
export type Child = unknown;

export interface RefObject<T = unknown> {
  current: T;
}

export type Ref = RefObject | ((value: unknown) => void) | string | null;

export interface ReactElement {
  $$typeof: typeof ELEMENT;
  /** A tag name, a component or a special type. */
  type: UserValue;
  key: string | null;
  ref: Ref;
  props: Props;
  /** The class instance whose `render` made this element. String refs end up in its `refs`. */
  _owner: ClassInstance | null;
}

export interface ReactPortal {
  $$typeof: typeof PORTAL;
  key: string | null;
  children: Child;
  containerInfo: Element | DocumentFragment;
}

export interface Context<T = unknown> {
  $$typeof: typeof CONTEXT;
  Provider: { $$typeof: symbol; _context: Context<T> };
  Consumer: { $$typeof: symbol; _context?: Context<T> };
  _defaultValue: T;
  /** The value at the place where the fiber engine is working. */
  _currentValue: T;
  /** For a renderer that works inside another, such as a canvas's. */
  _currentValue2?: T;
  displayName?: string;
}
