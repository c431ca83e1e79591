/**
 * Puts a parent's children right after someone else has edited them.
 *
 * A page translator replaces a text node with `<font>` elements; an extension wraps a node, or removes
 * it. Nothing watches for that. An ordinary operation finds that a node is not where it should be, and
 * only then does this slower code run, once for that parent.
 *
 * Lost text comes back and its stand-ins go. A wrapper stays around its node. An element that was taken
 * away stays away, and other foreign nodes are left alone.
 */
import { getLink } from '../events/links';
import { removeNodes } from './nodes';
import { isSplitOrJoined, restoreText } from './text-edits';

/** What translators and highlighters put in the place of text. In a container, only `font` is beyond doubt. */
const STAND_IN = /^(#text|FONT|SPAN|MARK|A|B)$/;

const lostTextIn = new WeakSet<Node>();

/** Remembers that text was lost, which cannot be seen later if the engine is about to move or drop it. */
export function noteMissing(parent: Node, node: Node): false {
  if (node.nodeName === '#text' && !parent.contains(node)) lostTextIn.add(parent);
  return false;
}

/** Undoes a split or a join, and returns false if there was one: its neighbours may have been in it too. */
export function mendText(parent: Node, node: Node): boolean {
  if (!isSplitOrJoined(node)) return true;
  if (!restoreText(node)) lostTextIn.add(parent);
  return false;
}

/** `nodes` are the children that the engine believes `parent` has, in order. A container is not its own. */
export function repairChildren(parent: Node, nodes: Node[], isOwn: boolean): void {
  for (const node of nodes) mendText(parent, node);
  dissolveSharedWrappers(parent, nodes);

  const wanted = new Set<Node>();
  for (const node of nodes) {
    const holder = childHolding(parent, node);
    if (!holder) noteMissing(parent, node);
    if (holder || node.nodeName[0] === '#') wanted.add(holder ?? node);
  }

  if (lostTextIn.delete(parent)) {
    for (const child of [...parent.childNodes]) {
      // A linked element is some portal's content.
      if (!wanted.has(child) && (isOwn ? STAND_IN : /^FONT$/).test(child.nodeName) && !getLink(child))
        child.remove();
    }
  }

  let place: Node | null = parent.firstChild;
  for (const node of wanted) {
    while (place && !wanted.has(place)) place = place.nextSibling;
    if (place === node) place = node.nextSibling;
    else parent.insertBefore(node, place);
  }
}

/** For a portal or a root that is going. Nothing is left to put right, but its text's stand-ins go too. */
export function removeTree(container: Node, nodes: Node[]): void {
  if (!removeNodes(container, nodes)) repairChildren(container, [], false);
}

/** A new node may belong between two that share a wrapper, so they come back out of it. */
function dissolveSharedWrappers(parent: Node, nodes: Node[]): void {
  const held = new Map<Node, Node[]>();
  for (const node of nodes) {
    const holder = childHolding(parent, node);
    if (!holder || holder === node) continue;
    if (!held.has(holder)) held.set(holder, []);
    held.get(holder)!.push(node);
  }
  for (const [wrapper, inside] of held) {
    if (inside.length < 2) continue;
    for (const node of inside) parent.insertBefore(node, wrapper);
    parent.removeChild(wrapper);
  }
}

function childHolding(parent: Node, node: Node | null): Node | null {
  while (node && node.parentNode !== parent) node = node.parentNode;
  return node;
}
