/**
 * Writes one prop to an element. The engines decide which props have changed; attributes.ts knows what
 * each one means.
 */
import type { UserValue } from '../element/types';
import { eventsByProp } from '../events/names';
import { CUSTOM_PROPERTIES, NEWER_DOM } from '../level';
import { getAttribute, isEmptyUrl } from './attributes';
import type { HostTag } from './content';
import { setCustomProp } from './custom-elements';

/** The value of a prop that has gone. A custom element's property can tell it from `null`. */
export const REMOVED = CUSTOM_PROPERTIES ? undefined : null;

/** `null` and `undefined` remove. Props that are not attributes, such as listeners, are ignored. */
export function setProp(node: Element, name: string, value: unknown, tag: HostTag): void {
  // Most props in most apps are these two, and in Chromium the property takes half the time of
  // `setAttribute`. An SVG element's `className` cannot be assigned.
  if (typeof value === 'string' && !tag.custom) {
    if (name === 'className' && !tag.namespace) return void (node.className = value);
    if (name === 'id') return void (node.id = value);
  }
  if (CUSTOM_PROPERTIES && tag.custom) {
    if (setCustomProp(node, name, value)) return;
    // Markup leaves an object out. Here, its text is all that an attribute can take.
    if (typeof value === 'object' && value !== null && getAttribute(name, true)) value = '' + value;
  } else if (NEWER_DOM && isEmptyUrl(tag.name, name, value)) value = null;
  setAnyProp(node, name, value, tag.custom);
}

/** Whether a prop is one of React's event props. Nearly all others fail on the first letter. */
export function isListener(name: string): boolean {
  return name.charCodeAt(0) === 111 /* o */ && eventsByProp.has(name);
}

function setAnyProp(node: Element, name: string, value: unknown, custom: boolean): void {
  const attribute = getAttribute(name, custom);
  // The engines call focus() instead, because browsers honour the attribute only once for a page.
  if (attribute === null || name === 'autoFocus') return;
  const text = value == null ? null : attribute.toText(value);
  if (attribute.isProperty) (node as UserValue)[name] = text !== null;
  else if (text === null) node.removeAttribute(attribute.name);
  else if (attribute.namespace === null) node.setAttribute(attribute.name, text);
  else node.setAttributeNS(attribute.namespace, attribute.name, text);
}
