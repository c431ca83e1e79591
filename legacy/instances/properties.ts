/**
 * An element's props: goes over the old ones for removals, then the new ones for changes, and writes each
 * difference to the node as soon as it is found.
 *
 * Counterpart: fiber/render/properties.ts makes a list of the differences, and writes them later.
 */
import { DEV } from '../../lib/dev';
import { holdEarlyEdit } from '../../lib/dom/controls/edits';
import { hydrateCustomElement } from '../../lib/dom/custom-elements';
import { REMOVED, isListener, setProp } from '../../lib/dom/props';
import { setStyle } from '../../lib/dom/styles';
import type { Props } from '../../lib/element/types';
import { hasOwn } from '../../lib/equality';
import { listenToOwnEvents } from '../../lib/events/delegate';
import { linkNode } from '../../lib/events/links';
import { replayEarlyEdit } from '../../lib/events/replay';
import { CUSTOM_PROPERTIES } from '../../lib/level';
import { tracing } from '../../lib/trace';
import type { ReactDOMComponent } from './dom-component';
import { traceCall } from '../trace';

/** `last` is null for a new node. */
export function _updateDOMProperties(instance: ReactDOMComponent, last: Props | null, next: Props): void {
  if (DEV && tracing && last) traceCall('call', 'instances/properties', '_updateDOMProperties', instance);
  const node = instance.node;
  let hasNewListener = false;

  for (const name in last) {
    if (name === 'children' || hasOwn.call(next, name) || last[name] == null) continue;
    if (isListener(name)) putListener(instance, name, null);
    else setProp(node, name, REMOVED, instance.tag);
  }

  for (const name in next) {
    if (name === 'children' || name === 'style') continue;
    const value = next[name];
    const before = last === null ? null : last[name];
    if (value === before || (value == null && before == null)) continue;
    if (isListener(name)) {
      hasNewListener ||= !before;
      putListener(instance, name, value);
    } else setProp(node, name, value, instance.tag);
  }

  if (next.style != null || instance._previousStyleCopy !== null) updateStyles(instance, next.style);
  if (last === null) connectIfNeeded(instance);
  else if (instance.listeners !== null) connect(instance, hasNewListener);
  if (DEV && tracing && last) traceCall('return', 'instances/properties', '_updateDOMProperties', instance);
}

/** `null` deletes. Events look their handlers up in this bank. */
export function putListener(instance: ReactDOMComponent, name: string, listener: unknown): void {
  (instance.listeners ??= {})[name] = listener;
}

/** For a node from markup, which the user may have edited already. */
export function connectNewNode(instance: ReactDOMComponent): void {
  const { node, tag } = instance;
  if (CUSTOM_PROPERTIES && tag.custom) hydrateCustomElement(node, instance.element.props);
  connectIfNeeded(instance);
  if (tag.control !== null && holdEarlyEdit(node, instance.element.props)) replayEarlyEdit(node);
}

/** Most nodes need no link: an event on one is handled from the nearest ancestor that has one. */
function connectIfNeeded(instance: ReactDOMComponent): void {
  const { tag, scope } = instance;
  if (tag.hasOwnEvents || tag.control !== null || scope.isInPortal) instance.listeners ??= {};
  if (instance.listeners !== null) connect(instance, true);
}

function connect(instance: ReactDOMComponent, hasNewListener: boolean): void {
  const props = instance.element.props;
  linkNode(instance.node, instance.scope.root, instance, instance.listeners!, props);
  if (hasNewListener) listenToOwnEvents(instance.node, instance.tag, props);
}

/** Compares with a copy, not with the last object, so a style that was changed in place still applies. */
function updateStyles(instance: ReactDOMComponent, styles: Props | null | undefined): void {
  const node = instance.node;
  const previous = instance._previousStyleCopy;
  for (const name in previous) if (styles == null || !hasOwn.call(styles, name)) setStyle(node, name, '');
  const copy: Props | null = (instance._previousStyleCopy = styles == null ? null : { ...styles });
  for (const name in copy) if (copy[name] !== previous?.[name]) setStyle(node, name, copy[name]);
}
