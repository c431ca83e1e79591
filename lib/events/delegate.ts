/**
 * Native listeners: a few for each root, in place of one for each handler.
 *
 * A root starts listening for a type of event when it first renders a handler that needs it. So a new root
 * costs next to nothing, and a page with no `onMouseMove` runs no code when the mouse moves. The listeners
 * are the same few functions everywhere: they keep nothing alive, and adding one twice has no effect.
 *
 * `onSelect` depends on what happened before its handler came, so a press and a focus are always heard.
 */
import { noteInput } from '../dom/controls/edits';
import { documentOf } from '../dom/namespaces';
import type { Tag } from '../dom/tags';
import type { Props } from '../element/types';
import type { Container } from '../engine';
import { HAS_ACTIONS, NEWER_DOM } from '../level';
import { prepareForReset } from './change';
import { dispatchToRoot, runBatch } from './dispatch';
import { callHandlers } from './handlers';
import { planMissedLeave } from './hover';
import { getLink, nearestLink, type EventRoot } from './links';
import { TOGGLE_EVENTS, eventsByProp, notBubbling } from './names';
import { listeningRoots, rootsByContainer, turnsDue } from './routing';
import { dispatchSelectionChange, trackSelecting } from './select';

let enabled = true;

export function listenToRoot(root: EventRoot): void {
  const { container, delegation } = root;
  // The container is always in the list, for the events that never get further, as when it is detached.
  const targets: Node[] = delegation ? [container, delegation.targetFor(container)] : [container];
  listeningRoots.set(root, { targets, homes: new WeakSet(targets), types: new Set(), props: new Set() });
  rootsByContainer.set(container, root);
  listenForSelecting(container);
  // Other code listens on a document too, and expects the root's handlers to have run before its own.
  if (container === documentOf(container)) for (const prop of eventsByProp.keys()) listenForProp(root, prop);
}

export function releaseRoot(root: EventRoot): void {
  listeningRoots.delete(root);
  if (rootsByContainer.get(root.container) === root) rootsByContainer.delete(root.container);
}

/** Listens for everything at once: a root that kept its portals' containers for later would leak them. */
export function listenToPortal(root: EventRoot, container: Container): void {
  const homes = listeningRoots.get(root)?.homes;
  if (!homes || homes.has(container)) return;
  homes.add(container);
  listenForSelecting(container);
  makeTappable(container);
  for (const type of new Set([...eventsByProp.values()].flat())) listen(container, type);
}

/** Makes sure that the handlers of a node will be called. The node must be linked first. */
export function listenToOwnEvents(node: Element, tag: Tag, props: Props): void {
  const { root } = getLink(node)!;
  for (const name in props) if (name.charCodeAt(0) === 111 /* o */) listenForProp(root, name);
  if (props.onClick) makeTappable(node);
  if (props.onScroll) node.addEventListener('scroll', onOwnEvent);
  if (NEWER_DOM && props.onScrollEnd) node.addEventListener('scrollend', onOwnEvent);
  // An element may become a popover while its handlers stay the same.
  if (NEWER_DOM && (props.popover ?? props.onToggle ?? props.onBeforeToggle) != null)
    for (const type of TOGGLE_EVENTS) node.addEventListener(type, onOwnEvent);
  if (!tag.hasOwnEvents) return;
  // An ancestor may have the handler, so these are needed even if the node has none.
  for (const type of tag.ownEvents) node.addEventListener(type, onOwnEvent);
  if (HAS_ACTIONS && tag.name === 'form') listenForProp(root, 'onSubmit');
  // An edit to a controlled field has to be undone even if nothing handles it.
  if (tag.control) listenForProp(root, 'onChange');
}

/** Engines turn events off while they change the DOM, when removing a focused node can fire `blur`. */
export function setEventsEnabled(next: boolean): boolean {
  const previous = enabled;
  enabled = next;
  return previous;
}

function listenForProp(root: EventRoot, prop: string): void {
  const listening = listeningRoots.get(root);
  if (!listening || listening.props.has(prop)) return;
  listening.props.add(prop);
  for (const type of eventsByProp.get(prop) ?? []) {
    listening.types.add(type);
    for (const target of listening.targets) listen(target, type);
  }
}

/** For events that may begin outside the root. One within a shadow tree may never reach the window. */
function listenAround(target: Node, type: string, listener: (native: Event) => void): void {
  for (const each of [documentOf(target as Container).defaultView, target.getRootNode(), target])
    each?.addEventListener(type, listener, true);
}

function listenForSelecting(container: Container): void {
  for (const type of ['focusin', 'mousedown']) container.addEventListener(type, onSelecting, true);
}

/** Safari on iOS sends no `click` for a tap on an element that has no listener of its own. */
function makeTappable(node: Node): void {
  (node as HTMLElement).onclick ??= ignore;
}

function ignore(): void {}

function listen(target: Node, type: string): void {
  if (type === 'selectionchange')
    return documentOf(target as Container).addEventListener(type, onSelectionChange);
  if (type === 'change') {
    for (const edit of ['input', 'change', 'click']) listenAround(target, edit, noteInput);
    listenAround(target, 'reset', prepareForReset);
  }
  if (/^(mouse|pointer)over$/.test(type)) listenAround(target, type, onOver);
  // A listener that could cancel these would make the browser wait for it before scrolling.
  const passive = /^(touchstart|touchmove|wheel)$/.test(type);
  target.addEventListener(type, onCapture, { capture: true, passive });
  if (!notBubbling.has(type)) target.addEventListener(type, onBubble, { passive });
}

function onCapture(native: Event): void {
  dispatchToRoots(native, true);
}

function onBubble(native: Event): void {
  dispatchToRoots(native, false);
}

function dispatchToRoots(native: Event, capture: boolean): void {
  const turns = enabled ? turnsDue(native, capture) : [];
  if (turns.length > 0) runBatch(native, () => turns.some((turn) => dispatchToRoot(native, turn)));
}

/** The capture phase of an event that does not bubble has come through the root. This is the other phase. */
function onOwnEvent(native: Event): void {
  const link = nearestLink(native.target as Node);
  if (enabled && link)
    runBatch(native, () => dispatchToRoot(native, { root: link.root, link, capture: false }));
}

function onSelectionChange(native: Event): void {
  if (enabled) runBatch(native, () => dispatchSelectionChange(native));
}

/** From a field's first focus its selection is followed, so that a later handler hears only of changes. */
function onSelecting(native: Event): void {
  const root = rootsByContainer.get(native.currentTarget!);
  if (enabled && trackSelecting(native) && root) listenForProp(root, 'onSelect');
}

function onOver(native: Event): void {
  const plan = enabled && planMissedLeave(native);
  if (plan) runBatch(native, () => callHandlers(plan));
}
