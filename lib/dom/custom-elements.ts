/**
 * Custom elements at level 19. A function under a name such as `onsl-change` listens for that very event. Any
 * other prop sets the element's property of that name if it has one, and otherwise an attribute.
 */
import type { Props, UserValue } from '../element/types';
import { eventsByProp } from '../events/names';
import { getAttribute } from './attributes';

/** As properties, these would replace nodes that an engine manages. */
const REPLACES_CONTENT = /^((inn|out)er(Text|HTML)|textContent)$/;

const listeners = new WeakMap<Element, Record<string, EventListener | null>>();

/** Returns false if the prop is left to become an attribute. */
export function setCustomProp(node: Element, name: string, value: UserValue): boolean {
  if (name.startsWith('on') && setListener(node, name, value)) return true;
  if (REPLACES_CONTENT.test(name)) return true;
  if (!(name in node) || name === 'className' || name === 'style') return false;
  (node as UserValue)[name] = value;
  return true;
}

/** Markup cannot hold objects, functions or `false`, so a node from the server has yet to be given them. */
export function hydrateCustomElement(node: Element, props: Props): void {
  for (const name in props) {
    const value = props[name];
    if (value != null && !eventsByProp.has(name) && getAttribute(name, true)?.toText(value) == null)
      if (name !== 'children' && name !== 'ref') setCustomProp(node, name, value);
  }
}

function setListener(node: Element, name: string, value: UserValue): boolean {
  const own = listeners.get(node) ?? {};
  const type = name.replace(/^on|Capture$/g, '');
  const capture = name.endsWith('Capture');
  if (own[name]) node.removeEventListener(type, own[name], capture);
  own[name] = typeof value === 'function' ? value : null;
  if (own[name]) node.addEventListener(type, value, capture);
  listeners.set(node, own);
  return !!own[name];
}
