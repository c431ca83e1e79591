/**
 * What an element holds: text, inner HTML, or children that an engine has to manage one by one.
 */
import { innerHTMLOf, isText } from '../element/child';
import type { Props } from '../element/types';
import type { Tag } from './tags';

/** A `textarea` holds its value, and a `noscript` is never looked at where scripts run. */
export function hasChildInstances(tag: Tag, props: Props): boolean {
  if (isText(props.children) || innerHTMLOf(props) !== null) return false;
  return tag.name !== 'textarea' && tag.name !== 'noscript';
}

/** A custom element takes every prop as an attribute, under the name as written. */
export function isCustom(tag: Tag, props: Props): boolean {
  return tag.custom || typeof props.is === 'string';
}
