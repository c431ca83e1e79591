/**
 * React 15's way to write a component: a plain object, the "spec", with mixins and self-binding methods.
 *
 * The result is an ordinary class, so neither engine knows that `createClass` exists.
 */
import { errorWithAdvice } from '../advice';
import type { Props, UserValue } from '../element/types';
import { Component } from './component';

type Spec = Record<string, UserValue>;
type Method = (this: UserValue, ...args: unknown[]) => UserValue;

/** Any number of mixins may define these. All of the definitions run, mixins first. */
const CHAINED = /^(UNSAFE_)?component(Will(Mount|ReceiveProps|Update|Unmount)|Did(Mount|Update))$/;
/** Any number of mixins may define these too, and the objects that they return are merged. */
const MERGED = /^get(InitialState|ChildContext|DefaultProps|DerivedStateFromProps)$/;
const TYPE_MAPS = /^(prop|context|childContext)Types$/;

export function createClass(spec: Spec): UserValue {
  const selfBinding: string[] = [];
  const Class = createConstructor(selfBinding);
  for (const mixin of [mountTracking(), spec, unmountTracking()]) mixIn(Class, mixin, selfBinding);

  if (!Class.prototype.render) throw new Error('createClass needs a spec with a render method.');
  if (Class.getDefaultProps) Class.defaultProps = Class.getDefaultProps();
  return Class;
}

function createConstructor(selfBinding: string[]): UserValue {
  function Constructor(this: UserValue, props: Props, context: unknown, updater: unknown): void {
    for (const name of selfBinding) this[name] = this[name].bind(this);
    (Component as unknown as Method).call(this, props, context, updater);
    this.state = null;
    const state = this.getInitialState ? this.getInitialState() : null;
    if (typeof state !== 'object' || Array.isArray(state)) {
      throw new Error(
        `${this.constructor.displayName ?? 'A class'}: getInitialState must return an object or null.`,
      );
    }
    this.state = state;
  }
  Object.setPrototypeOf(Constructor.prototype, (Component as unknown as Method).prototype);
  return Constructor;
}

function mixIn(Class: UserValue, spec: Spec | null | undefined, selfBinding: string[]): void {
  if (!spec) return;
  if (typeof spec !== 'object' || spec.$$typeof) {
    throw errorWithAdvice(
      'A spec or mixin must be a plain object.',
      'It cannot be a component or an element.',
    );
  }
  for (const mixin of spec.mixins ?? []) mixIn(Class, mixin, selfBinding);

  for (const [name, value] of Object.entries(spec)) {
    if (name === 'mixins' || name === 'autobind') continue;
    if (name === 'displayName') Class.displayName = value;
    else if (name === 'getDefaultProps') define(Class, name, value);
    else if (name === 'statics') for (const key in value) define(Class, key, value[key]);
    else if (TYPE_MAPS.test(name)) Class[name] = { ...Class[name], ...value };
    else {
      define(Class.prototype, name, value);
      if (typeof value === 'function' && spec.autobind !== false && !isCalledByEngine(name))
        selfBinding.push(name);
    }
  }
}

function define(target: Spec, name: string, value: UserValue): void {
  const earlier = target[name];
  if (!Object.hasOwn(target, name) || name === 'constructor') target[name] = value;
  else if (CHAINED.test(name) || MERGED.test(name)) target[name] = chain(name, earlier, value);
  else throw errorWithAdvice(`createClass: "${name}" is defined twice.`, 'Look for it in the mixins too.');
}

/** These always get the right `this`, so binding them would only cost a function for each instance. */
function isCalledByEngine(name: string): boolean {
  return name === 'render' || name === 'shouldComponentUpdate' || CHAINED.test(name) || MERGED.test(name);
}

function chain(name: string, first: Method, second: Method): Method {
  return function (...args) {
    const earlier = first.apply(this, args);
    const later = second.apply(this, args);
    if (CHAINED.test(name)) return;
    if (earlier == null || later == null) return earlier ?? later;
    for (const key in later) {
      if (Object.hasOwn(earlier, key) && earlier[key] !== undefined) {
        throw errorWithAdvice(
          `createClass: two ${name} methods both return "${key}".`,
          'Look for it in the mixins.',
        );
      }
    }
    return { ...earlier, ...later };
  };
}

/** Mixed in before the user's spec, so that `isMounted()` is already true in their `componentDidMount`. */
function mountTracking(): Spec {
  return {
    componentDidMount() {
      this.__isMounted = true;
    },
  };
}

/** Mixed in after the user's spec, so that `isMounted()` is still true in their `componentWillUnmount`. */
function unmountTracking(): Spec {
  return {
    autobind: false,
    componentWillUnmount() {
      this.__isMounted = false;
    },
    isMounted() {
      return this.__isMounted === true;
    },
    replaceState(state: unknown, callback?: () => void) {
      this.updater.enqueueReplaceState(this, state, callback);
    },
  };
}
