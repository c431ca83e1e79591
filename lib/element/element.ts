/**
 * Makes elements: the plain objects that say what should be on the page.
 *
 * An app calls `createElement` more often than anything else in the library, so it allocates the element,
 * its props and (for several children) one array, and nothing more.
 */
import { refOf } from '../component/refs';
import { DEV } from '../dev';
import { hasOwn } from '../equality';
import { FREEZES_ELEMENTS, REF_IS_A_PROP } from '../level';
import { currentOwner } from '../shared';
import { markPositional, trackPosition } from './key-checks';
import { ELEMENT, type Child, type Props, type ReactElement, type Ref, type UserValue } from './types';

export function createElement(type: UserValue, config?: Props | null, ...children: Child[]): ReactElement;
/* eslint-disable prefer-rest-params -- A rest parameter would allocate an array for a lone child too. */
export function createElement(type: UserValue, config?: Props | null, child?: Child): ReactElement {
  const element = makeElement(type, null, null, {}, currentOwner.current);
  if (config != null) applyConfig(element, config);

  const count = arguments.length - 2;
  if (count === 1) {
    element.props.children = child;
  } else if (count > 1) {
    const children = new Array<Child>(count);
    for (let i = 0; i < count; i++) children[i] = arguments[i + 2];
    element.props.children = children;
  }
  if (DEV) for (let i = 0; i < count; i++) markPositional(arguments[i + 2]);

  if (typeof type !== 'string') applyDefaultProps(type, element.props);
  if (DEV) freeze(element);
  return element;
}
/* eslint-enable prefer-rest-params */

export function cloneElement(
  source: ReactElement,
  config?: Props | null,
  ...children: Child[]
): ReactElement {
  if (source == null) throw new Error(`cloneElement needs an element, but it got ${source}.`);
  const element = makeElement(source.type, source.key, source.ref, { ...source.props }, source._owner);
  if (config != null) {
    if (config.ref !== undefined) element._owner = currentOwner.current;
    applyConfig(element, config);
  }
  if (children.length > 0) element.props.children = children.length === 1 ? children[0] : children;
  if (DEV) children.forEach(markPositional);
  applyDefaultProps(source.type, element.props);
  if (DEV) freeze(element);
  return element;
}

export function cloneWithKey(source: ReactElement, key: string): ReactElement {
  const element = makeElement(source.type, key, source.ref, source.props, source._owner);
  if (DEV) freeze(element);
  return element;
}

export function isValidElement(value: unknown): value is ReactElement {
  return typeof value === 'object' && value !== null && (value as ReactElement).$$typeof === ELEMENT;
}

export function createFactory(
  type: UserValue,
): (config?: Props | null, ...children: Child[]) => ReactElement {
  return Object.assign(createElement.bind(null, type), { type });
}

/** Every element comes from this one literal, so all have the same shape. */
export function makeElement(
  type: UserValue,
  key: string | null,
  ref: Ref,
  props: Props,
  owner: ReactElement['_owner'],
): ReactElement {
  const element: ReactElement = { $$typeof: ELEMENT, type, key, ref, props, _owner: owner };
  if (DEV) trackPosition(element);
  return element;
}

/** Sorts what the caller wrote into the element's key, its ref and its props. */
export function applyConfig(element: ReactElement, config: Props): void {
  const props = element.props;
  for (const name in config) {
    if (!hasOwn.call(config, name)) continue;
    const value = config[name];
    // The commonest prop gets a store of its own, which is much faster than one that sees every name.
    if (name === 'className') props.className = value;
    else if (name === 'key') element.key = value === undefined ? element.key : '' + value;
    else if (name === 'ref') applyRef(element, value);
    else if (name === '__proto__') defineOrdinary(props, name, value);
    else if (name !== '__self' && name !== '__source') props[name] = value;
  }
}

export function applyDefaultProps(type: UserValue, props: Props): void {
  const defaults: Props | undefined = type?.defaultProps;
  if (defaults === undefined) return;
  for (const name in defaults) if (props[name] === undefined) props[name] = defaults[name];
}

export function freeze(element: ReactElement): void {
  if (FREEZES_ELEMENTS) Object.freeze(Object.freeze(element).props);
}

function applyRef(element: ReactElement, ref: Ref | undefined): void {
  if (ref === undefined && element.ref !== null) return;
  element.ref = ref ?? null;
  // The engines still read `element.ref`. A string is resolved now, so that it keeps its owner if passed on.
  if (REF_IS_A_PROP) element.props.ref = ref && element._owner ? refOf(element) : ref;
}

/** Assigning to `__proto__` would replace the prototype. */
function defineOrdinary(props: Props, name: string, value: unknown): void {
  Object.defineProperty(props, name, { value, enumerable: true, writable: true, configurable: true });
}
