/**
 * Decides which roots a native listener serves.
 *
 * An event may pass several listeners and several roots, and each root must get it once in each phase.
 * So each root has one *home* on the event's path: for fiber the nearest container, its own or a portal's,
 * and for the stack engine the document or shadow root.
 *
 *   document            home of the stack root, if it were alone
 *     fiber container   home of both
 *       stack container
 *         target
 *
 * A root is never served further out than a root around it. Otherwise the outer root would see the event
 * bubble first, and the inner one could not stop it.
 */
import { getLink, type EventRoot, type Link } from './links';

interface Listening {
  /** The nodes that get a listener when the root needs a new type. */
  targets: Node[];
  /** Those, and the containers of the root's portals. */
  homes: WeakSet<Node>;
  types: Set<string>;
  /** The props that `types` already provides for. */
  props: Set<string>;
}

export const listeningRoots = new WeakMap<EventRoot, Listening>();

export const rootsByContainer = new WeakMap<EventTarget, EventRoot>();

/** These can concern a node other than their target, so a root hears them even from a node with no link. */
const INDIRECT = /^((mouse|pointer)(out|over)|key(down|up)|mouseup|dragend|contextmenu)$/;

/** One root's turn: its link nearest to the target, and the phase to run. */
export interface Turn {
  root: EventRoot;
  link: Link | undefined;
  capture: boolean;
}

/** What is due from the listener that the event has reached, in order. */
export function turnsDue(native: Event, capture: boolean): Turn[] {
  const stops = findStops(native);
  const here = stops.filter(({ home }) => home === native.currentTarget);
  const turns = (capture: boolean) => here.map(({ root, link }) => ({ root, link, capture }));
  // The phases cannot be joined if a root that is served elsewhere has to come in between.
  if (here.length === stops.length && here.every(({ root }) => root.delegation?.joinsPhases(native)))
    return capture ? [] : [...turns(true), ...turns(false).reverse()];
  return capture ? turns(true) : turns(false).reverse();
}

/** The roots on the event's path that listen for it, outermost first. */
function findStops(native: Event): { root: EventRoot; link: Link | undefined; home: Node }[] {
  const path = native.composedPath() as Node[];
  const starts = new Map<EventRoot, number>();
  const isIndirect = INDIRECT.test(native.type);
  path.forEach((node, index) => {
    const inner = isIndirect && index > 0 && rootsByContainer.get(node);
    if (inner && !starts.has(inner)) starts.set(inner, index - 1);
    const root = getLink(node)?.root;
    if (root && !starts.has(root)) starts.set(root, index);
  });

  const [innermost] = starts.values();
  const stops = [];
  let limit = path.length;
  for (const [root, start] of [...starts].reverse()) {
    const listening = listeningRoots.get(root);
    if (!listening?.types.has(native.type)) continue;
    const home = findHome(path, start, root, listening.homes);
    if (home < 0 || (start === innermost && hasLeft(path, start))) continue;
    limit = Math.min(limit, home);
    const link = getLink(path[start]);
    stops.push({ root, link: link?.root === root ? link : undefined, home: path[limit] });
  }
  return stops;
}

/** A document, a shadow root or a fragment. */
export function isTopNode(node: Node): boolean {
  return node.nodeType > 8;
}

/** A target that an earlier listener has removed has no handlers any more, even if it never had a link. */
function hasLeft(path: Node[], start: number): boolean {
  return path.slice(0, start).some((node) => !node.parentNode && !isTopNode(node));
}

function findHome(path: Node[], start: number, root: EventRoot, homes: WeakSet<Node>): number {
  const outer = root.delegation?.findHome(path, start) ?? -1;
  return homes.has(path[outer]) ? outer : path.findIndex((node, index) => index > start && homes.has(node));
}
