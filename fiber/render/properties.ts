/**
 * An element's props, in two steps: `diffProperties` lists the changes during the render and writes
 * nothing, and commit/properties.ts applies the list.
 *
 *   <a id="x" style={{ top: 0 }}>   to   <a title="y" style={{}}>
 *   ['id', null, 'title', 'y', 'style', { top: '' }]
 *
 * Counterpart: legacy/instances/properties.ts makes the same comparison, and writes as it goes.
 */
import { initTextContent, setInnerHTML } from '../../lib/dom/nodes';
import { REMOVED, isListener, setProp } from '../../lib/dom/props';
import { setStyles } from '../../lib/dom/styles';
import { innerHTMLOf, isText } from '../../lib/element/child';
import type { Props } from '../../lib/element/types';
import { hasOwn } from '../../lib/equality';
import { connect } from '../connect';
import type { HostFiber, PropChanges } from '../fiber';
import { Listeners, NewListener } from '../flags';
import { hostContext, work } from './render-state';

/** A new node is not on the page yet, so its props are written at once. */
export function setInitialProperties(fiber: HostFiber): void {
  const node = fiber.stateNode;
  const tag = fiber.state;
  const control = tag.control;
  const props: Props = tag.hostProps === null ? fiber.props : tag.hostProps(fiber.props);
  let hasListener = false;

  for (const name in props) {
    const value = props[name];
    if (value == null) continue;
    if (name === 'children') {
      if (isText(value) && value !== '') initTextContent(node, '' + value);
    } else if (name === 'style') setStyles(node, value);
    else if (name === 'dangerouslySetInnerHTML') {
      if (value.__html != null) setInnerHTML(node, value.__html);
    } else if (isListener(name)) hasListener = true;
    else setProp(node, name, value, tag);
  }
  connectNewNode(fiber, hasListener);
  control?.mount(node, fiber.props);
}

/** Most nodes need no link: an event on one is handled from the nearest ancestor that has one. */
export function connectNewNode(fiber: HostFiber, hasListener: boolean): void {
  const tag = fiber.state;
  if (hasListener || tag.hasOwnEvents || tag.control !== null || hostContext._currentValue.isInPortal) {
    connect(work.root!, fiber, hasListener || tag.hasOwnEvents);
  }
}

/** Null if the commit can pass this element by. */
export function diffProperties(fiber: HostFiber, last: Props, next: Props): PropChanges | null {
  const { control, hostProps } = fiber.state;
  // A form control may have been changed by the user, so it is visited even when no prop differs.
  let payload: PropChanges | null = control === null ? null : [];
  let styles: Props | null = null;
  if (hostProps !== null) {
    last = hostProps(last);
    next = hostProps(next);
  }

  for (const name in last) {
    if (name === 'children' || hasOwn.call(next, name) || last[name] == null) continue;
    if (name === 'style') styles = diffStyles(last.style, null);
    else if (isListener(name)) fiber.flags |= Listeners;
    else if (name !== 'dangerouslySetInnerHTML') (payload ??= []).push(name, REMOVED);
  }

  for (const name in next) {
    const value = next[name];
    const before = last[name];
    if (value === before || (value == null && before == null)) continue;
    if (name === 'children') {
      if (isText(value)) (payload ??= []).push(name, '' + value);
    } else if (name === 'style') styles = diffStyles(before, value);
    else if (name === 'dangerouslySetInnerHTML') {
      const html = innerHTMLOf(next);
      if (html !== null && html !== innerHTMLOf(last)) (payload ??= []).push(name, html);
    } else if (isListener(name)) fiber.flags |= before ? Listeners : Listeners | NewListener;
    else (payload ??= []).push(name, value === undefined ? REMOVED : value);
  }

  if (styles !== null) (payload ??= []).push('style', styles);
  return payload ?? (fiber.flags & Listeners ? [] : null);
}

/** The same, for an element whose other props are known to be unchanged. */
export function diffText(last: unknown, next: unknown): PropChanges | null {
  return next !== last && isText(next) ? ['children', '' + next] : null;
}

function diffStyles(last: Props | null | undefined, next: Props | null | undefined): Props | null {
  let changes: Props | null = null;
  for (const name in last) {
    if (next == null || !hasOwn.call(next, name)) (changes ??= {})[name] = '';
  }
  for (const name in next) {
    if (hasOwn.call(next, name) && next[name] !== last?.[name]) (changes ??= {})[name] = next[name];
  }
  return changes;
}
