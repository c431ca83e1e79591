/**
 * The base classes. They hold no logic: each engine gives an instance its own `updater`.
 *
 * They are plain functions because code compiled to ES5 calls its base class without `new`.
 */
import { DEV } from '../dev';
import type { Child, Props, UserValue } from '../element/types';
import type { ErrorInfo } from '../engine';
import { warn } from '../warnings';

export type Callback = (() => void) | null | undefined;

export interface Updater {
  enqueueSetState(instance: ClassInstance, partial: UserValue, callback?: Callback): void;
  enqueueReplaceState(instance: ClassInstance, state: UserValue, callback?: Callback): void;
  enqueueForceUpdate(instance: ClassInstance, callback?: Callback): void;
  isMounted(instance: ClassInstance): boolean;
  findNode(instance: ClassInstance): Node | null;
  /** The instance, then every class instance and DOM element below it, in tree order. */
  listRendered(instance: ClassInstance): (ClassInstance | Element)[];
  /** The legacy context that the instance's children see. */
  contextBelow(instance: ClassInstance): Props;
}

export interface ClassInstance {
  props: Props;
  state: UserValue;
  context: UserValue;
  refs: Record<string, unknown>;
  updater: Updater;
  /** The engine's own record of this component. Null once it has unmounted. */
  _reactInternals?: unknown;
  isPureReactComponent?: boolean;
  setState(partial: UserValue, callback?: Callback): void;
  forceUpdate(callback?: Callback): void;
  render(): Child;
  getChildContext?(): Props;
  shouldComponentUpdate?(props: Props, state: UserValue, context: UserValue): boolean;
  getSnapshotBeforeUpdate?(props: Props, state: UserValue): unknown;
  componentDidMount?(): void;
  componentDidUpdate?(props: Props, state: UserValue, snapshot: unknown): void;
  componentWillUnmount?(): void;
  componentDidCatch?(error: unknown, info: ErrorInfo): void;
}

/** An instance as its own engine sees it. */
export interface LinkedInstance<Internal> extends ClassInstance {
  _reactInternals: Internal;
}

export interface ComponentClass {
  new (props: Props, context?: UserValue, updater?: Updater): ClassInstance;
  prototype: ClassInstance;
}

function ignoreEarlyUpdate(): void {
  if (DEV) warn('setState does nothing before a component is mounted. In a constructor, assign this.state.');
}

/** Stands in until an engine takes the instance. Nobody asks it about the tree. */
const unmountedUpdater: Partial<Updater> = {
  enqueueSetState: ignoreEarlyUpdate,
  enqueueReplaceState: ignoreEarlyUpdate,
  enqueueForceUpdate: ignoreEarlyUpdate,
  isMounted: () => false,
};

export const Component = function Component(
  this: ClassInstance,
  props: Props,
  context: unknown,
  updater?: Updater,
) {
  this.props = props;
  this.context = context;
  this.refs = {};
  this.updater = updater ?? (unmountedUpdater as Updater);
} as unknown as ComponentClass;

Object.assign(Component.prototype, {
  isReactComponent: {},
  setState(this: ClassInstance, partial: UserValue, callback?: Callback): void {
    if (partial != null && typeof partial !== 'object' && typeof partial !== 'function') {
      throw new Error(`setState takes an object or a function, not a ${typeof partial}.`);
    }
    this.updater.enqueueSetState(this, partial, checkCallback(callback));
  },
  forceUpdate(this: ClassInstance, callback?: Callback): void {
    this.updater.enqueueForceUpdate(this, checkCallback(callback));
  },
});

export const PureComponent = function PureComponent(
  this: ClassInstance,
  props: Props,
  context: unknown,
  updater?: Updater,
) {
  (Component as UserValue).call(this, props, context, updater);
} as unknown as ComponentClass;

Object.setPrototypeOf(PureComponent.prototype, Component.prototype);
PureComponent.prototype.isPureReactComponent = true;

export function checkCallback(callback: unknown): Callback {
  if (!callback) return null; // React 15 let `isLast && done` through.
  if (typeof callback === 'function') return callback as Callback;
  throw new Error(`The callback must be a function, not a ${typeof callback}.`);
}

export function findDOMNode(target: ClassInstance | Node | null | undefined): Node | null {
  if (target == null) return null;
  if ((target as Node).nodeType) return target as Node;
  const instance = target as ClassInstance;
  if (instance._reactInternals) return instance.updater.findNode(instance);
  throw new Error(`findDOMNode was given ${instance.updater ? 'an unmounted component' : 'no component'}.`);
}
