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

/** The link nearest to the target, for each root whose home the event is at now. Outermost first. */
export function linksDueAt(native: Event): Link[] {
  const path = native.composedPath() as Node[];
  const starts = new Map<EventRoot, number>();
  path.forEach((node, index) => {
    const root = getLink(node)?.root;
    if (root && !starts.has(root)) starts.set(root, index);
  });

  const [innermost] = starts.values();
  const due: Link[] = [];
  let limit = path.length;
  for (const [root, start] of [...starts].reverse()) {
    const listening = listeningRoots.get(root);
    if (!listening?.types.has(native.type)) continue;
    const home = findHome(path, start, root, listening.homes);
    if (home < 0) continue;
    limit = Math.min(limit, home);
    if (start === innermost && hasLeft(path, start)) break;
    if (path[limit] === native.currentTarget) due.push(getLink(path[start])!);
  }
  return due;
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
  if (root.delegate === 'document') {
    const top = path.findIndex((node, index) => index > start && isTopNode(node));
    if (homes.has(path[top])) return top;
  }
  return path.findIndex((node, index) => index > start && homes.has(node));
}
