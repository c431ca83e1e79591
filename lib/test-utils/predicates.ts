/**
 * What kind of thing a value is. "Composite" is React's old word for a class instance.
 */
import { isValidElement } from '../element/element';
import type { UserValue } from '../element/types';

export function isElement(value: unknown): boolean {
  return isValidElement(value);
}

export function isElementOfType(value: UserValue, type: unknown): boolean {
  return isElement(value) && value.type === type;
}

export function isDOMComponent(value: UserValue): boolean {
  return value?.nodeType === 1;
}

export function isDOMComponentElement(value: UserValue): boolean {
  return isElement(value) && typeof value.type === 'string';
}

export function isCompositeComponent(value: UserValue): boolean {
  return typeof value?.render === 'function' && typeof value.setState === 'function';
}

export function isCompositeComponentWithType(value: UserValue, type: unknown): boolean {
  return isCompositeComponent(value) && value.constructor === type;
}
