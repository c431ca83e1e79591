/**
 * The calls into a class component that lead up to its `render`. Each engine makes them in this order;
 * they differ in what happens to the DOM in between.
 */
import { DEV } from '../dev';
import type { Child, Props, UserValue } from '../element/types';
import { shallowEqual } from '../equality';
import { currentOwner } from '../shared';
import type { ClassInstance, Updater } from './component';
import { nameOf } from './kinds';
import { checkClass, checkTypes, whileRendering } from './render-checks';
import { mergeState } from './state';
import { strictly } from './strict-mode';

export function constructInstance(
  type: UserValue,
  props: Props,
  context: unknown,
  updater: Updater,
): ClassInstance {
  const instance: ClassInstance = DEV ? strictly(() => new type(props, context)) : new type(props, context);
  if (typeof instance.render !== 'function') throw new Error(`${nameOf(type)} has no render method.`);
  if (DEV) checkClass(type, instance);
  // The constructor may not have passed these on to `super`.
  instance.props = props;
  instance.context = context;
  instance.refs ??= {};
  instance.updater = updater;
  instance.state ??= null;
  return instance;
}

export function deriveState(type: UserValue, props: Props, state: UserValue): UserValue {
  const derive = type.getDerivedStateFromProps;
  if (typeof derive !== 'function') return state;
  return mergeState(state, DEV ? strictly(() => derive(props, state)) : derive(props, state));
}

/** A class that uses the lifecycles that replaced the three `componentWill…` methods gets none of those. */
export function usesOldLifecycles(type: UserValue, instance: ClassInstance): boolean {
  return typeof type.getDerivedStateFromProps !== 'function' && !instance.getSnapshotBeforeUpdate;
}

export function hasWillMount(instance: UserValue): boolean {
  return !!(instance.componentWillMount || instance.UNSAFE_componentWillMount);
}

export function hasWillReceiveProps(instance: UserValue): boolean {
  return !!(instance.componentWillReceiveProps || instance.UNSAFE_componentWillReceiveProps);
}

export function callWillMount(type: UserValue, instance: UserValue): void {
  if (!usesOldLifecycles(type, instance)) return;
  instance.componentWillMount?.();
  instance.UNSAFE_componentWillMount?.();
}

export function callWillReceiveProps(
  type: UserValue,
  instance: UserValue,
  props: Props,
  context: unknown,
): void {
  if (!usesOldLifecycles(type, instance)) return;
  instance.componentWillReceiveProps?.(props, context);
  instance.UNSAFE_componentWillReceiveProps?.(props, context);
}

export function callWillUpdate(
  type: UserValue,
  instance: UserValue,
  props: Props,
  state: unknown,
  context: unknown,
): void {
  if (!usesOldLifecycles(type, instance)) return;
  instance.componentWillUpdate?.(props, state, context);
  instance.UNSAFE_componentWillUpdate?.(props, state, context);
}

/** The instance still holds its previous props and state. */
export function shouldUpdate(
  instance: ClassInstance,
  props: Props,
  state: unknown,
  context: unknown,
): boolean {
  if (instance.shouldComponentUpdate) {
    if (DEV) return strictly(() => instance.shouldComponentUpdate!(props, state, context));
    return instance.shouldComponentUpdate(props, state, context);
  }
  return (
    !instance.isPureReactComponent ||
    !shallowEqual(instance.props, props) ||
    !shallowEqual(instance.state, state)
  );
}

export function renderInstance(type: UserValue, instance: ClassInstance): Child {
  const outerOwner = currentOwner.current;
  currentOwner.current = instance;
  try {
    if (!DEV) return instance.render();
    checkTypes(type, instance.props);
    return whileRendering(type, () => strictly(() => instance.render()));
  } finally {
    currentOwner.current = outerOwner;
  }
}
