/**
 * The questions that both engines ask of an element's props, on every mount and update.
 *
 * Props come in many shapes, which makes each look-up slow, so these read as few as they can.
 */
import { innerHTMLOf, isText } from '../element/child';
import type { Props } from '../element/types';
import { CUSTOM_PROPERTIES, NEWER_DOM } from '../level';
import { ownNamespace, type Namespace } from './namespaces';
import { getTag, type Tag } from './tags';

/** A tag as one element uses it. HTML elements share the `Tag` itself, which keeps a copy for each other namespace. */
export interface HostTag extends Tag, Partial<Record<NonNullable<Namespace>, HostTag>> {
  namespace?: Namespace;
  /** Kept here by the string renderer, once it has needed them. */
  startTag?: string;
  endTag?: string;
  bareTag?: string;
}

/** An `is` prop makes a custom element of a built-in one. It counts only when the element is created. */
export function tagOf(type: string, props: Props, parent: Namespace): HostTag {
  const tag: HostTag = getTag(type);
  const namespace = ownNamespace(parent, type);
  if (NEWER_DOM && props.popover != null) return { ...tag, namespace, hasOwnEvents: true };
  const isExtended = !CUSTOM_PROPERTIES && typeof props.is === 'string';
  if (isExtended) return { ...tag, namespace, custom: true };
  return namespace === null ? tag : (tag[namespace] ??= { ...tag, namespace });
}

/**
 * False if the element holds text or inner HTML, and not children that an engine manages one by one. A
 * `textarea` holds its value, and a `noscript` is never looked at where scripts run.
 */
export function hasChildInstances(tag: Tag, props: Props): boolean {
  const children = props.children;
  if (isText(children)) return false;
  return (
    (children != null || innerHTMLOf(props) === null) && tag.name !== 'textarea' && tag.name !== 'noscript'
  );
}

/**
 * In most updates of most elements, nothing but the children is new. Seeing that takes one look-up for each
 * prop, and saves checking and comparing them all. An object, such as a style, always needs a closer look.
 */
export function onlyChildrenDiffer(tag: Tag, last: Props, next: Props): boolean {
  if (tag.control !== null || tag.isVoid) return false;
  let unmatched = 0;
  for (const name in next) {
    if (name === 'children') continue;
    const value = next[name];
    if (value !== last[name] || value === undefined || typeof value === 'object') return false;
    unmatched++;
  }
  for (const name in last) if (name !== 'children') unmatched--;
  return unmatched === 0;
}
