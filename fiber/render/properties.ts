/**
 * An element's props, in two steps: `diffProperties` lists the changes during the render and writes
 * nothing, and `commitUpdate` applies the list.
 *
 *   <a id="x" style={{ top: 0 }}>   to   <a title="y" style={{}}>
 *   ['id', null, 'title', 'y', 'style', { top: '' }]
 *
 * Counterpart: legacy/instances/properties.ts makes the same comparison, and writes as it goes.
 */
import { initTextContent, setInnerHTML, setTextContent } from '../../lib/dom/nodes';
import { isListener, setProp } from '../../lib/dom/props';
import { setStyle } from '../../lib/dom/styles';
import type { Tag } from '../../lib/dom/tags';
import { innerHTMLOf, isText } from '../../lib/element/child';
import type { Props, UserValue } from '../../lib/element/types';
import { hasOwn } from '../../lib/equality';
import { listenToOwnEvents } from '../../lib/events/delegate';
import { getLink, linkNode } from '../../lib/events/links';
import type { Fiber } from '../fiber';
import { Listeners } from '../flags';
import { hostContext, work } from './render-state';
import type { FiberRoot } from '../root';

/** A new node is not on the page yet, so its props are written at once. */
export function setInitialProperties(fiber: Fiber): void {
  const node: Element = fiber.stateNode;
  const tag: Tag = fiber.state;
  const control = tag.control;
  const props: Props = control === null ? fiber.props : control.hostProps(fiber.props);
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
export function connectNewNode(fiber: Fiber, hasListener: boolean): void {
  const tag: Tag = fiber.state;
  if (hasListener || tag.hasOwnEvents || tag.control !== null || hostContext._currentValue.isInPortal) {
    connect(work.root!, fiber, hasListener || tag.hasOwnEvents);
  }
}

/** Null if the commit can pass this element by. */
export function diffProperties(fiber: Fiber, last: Props, next: Props): UserValue[] | null {
  const control = (fiber.state as Tag).control;
  // A form control may have been changed by the user, so it is visited even when no prop differs.
  let payload: UserValue[] | null = control === null ? null : [];
  let styles: Props | null = null;
  if (control !== null) {
    last = control.hostProps(last);
    next = control.hostProps(next);
  }

  for (const name in last) {
    if (name === 'children' || hasOwn.call(next, name) || last[name] == null) continue;
    if (name === 'style') styles = diffStyles(last.style, null);
    else if (isListener(name)) fiber.flags |= Listeners;
    else if (name !== 'dangerouslySetInnerHTML') (payload ??= []).push(name, null);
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
    } else if (isListener(name)) fiber.flags |= Listeners;
    else (payload ??= []).push(name, value ?? null);
  }

  if (styles !== null) (payload ??= []).push('style', styles);
  return payload ?? (fiber.flags & Listeners ? [] : null);
}

/** The same, for an element whose other props are known to be unchanged. */
export function diffText(last: unknown, next: unknown): UserValue[] | null {
  return next !== last && isText(next) ? ['children', '' + next] : null;
}

export function commitUpdate(root: FiberRoot, fiber: Fiber, payload: UserValue[]): void {
  const node: Element = fiber.stateNode;
  const tag: Tag = fiber.state;
  tag.control?.beforeUpdate(node, fiber.props);
  for (let i = 0; i < payload.length; i += 2) {
    const name: string = payload[i];
    const value = payload[i + 1];
    if (name === 'children') setTextContent(node, value);
    else if (name === 'style') setStyles(node, value);
    else if (name === 'dangerouslySetInnerHTML') setInnerHTML(node, value);
    else setProp(node, name, value, tag);
  }
  // Only now do events see the new handlers.
  const hasNewListeners = (fiber.flags & Listeners) !== 0;
  const isOnlyText = payload.length === 2 && payload[0] === 'children' && tag.control === null;
  if (hasNewListeners || (!isOnlyText && getLink(node))) connect(root, fiber, hasNewListeners);
  tag.control?.update(node, (fiber.alternate ?? fiber).props, fiber.props);
}

function connect(root: FiberRoot, fiber: Fiber, mayNeedOwnEvents: boolean): void {
  linkNode(fiber.stateNode, root, fiber, fiber.props, fiber.props);
  if (mayNeedOwnEvents) listenToOwnEvents(fiber.stateNode, fiber.state, fiber.props);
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

function setStyles(node: Element, styles: Props): void {
  for (const name in styles) if (hasOwn.call(styles, name)) setStyle(node, name, styles[name]);
}
