/**
 * Finds the server's node for each element, text and boundary that the client renders.
 *
 * Where the two disagree, `hydrateRoot` throws, and starts that part afresh. `hydrate` patches: one extra
 * node is dropped, and a missing one is made. In `html`, `head` and `body`, extensions add nodes of their
 * own, which are passed over and left alone.
 */
import { innerHTMLOf } from '../element/child';
import type { Props } from '../element/types';
import { HAS_DOCUMENT_PARTS } from '../level';
import { BOUNDARY_END, BOUNDARY_START, HydrationMismatch, boundaryNodes, describe } from './hydration';
import { COMMENT_NODE, DOCUMENT_NODE, ELEMENT_NODE, TEXT_NODE } from './nodes';
import { noteWritten } from './text-edits';

export interface Cursor {
  parent: Node;
  next: Node | null;
  /** The props of the element whose children these are. */
  props: Props | null;
  /** The client's latest node was made afresh, so the server's next one is probably what it replaces. */
  hasMissed: boolean;
  /** Whether `parent` is `html`, `head` or `body`. Kept, because each look at the DOM is slow. */
  isShared: boolean | null;
}

/** Reports a mismatch, and removes the server's nodes that are to blame. Null under `hydrateRoot`. */
export type Patch = ((mismatch: HydrationMismatch, extra: Node[]) => void) | null;

const IDENTITY = ['id', 'className', 'src', 'href', 'name', 'rel', 'property', 'itemProp'];

export function createCursor(parent: Node, next: Node | null, props: Props | null = null): Cursor {
  return { parent, next, props, hasMissed: false, isShared: null };
}

/** These three move the cursor past the node. Null means that the engine has to make one. */
export function claimElement(cursor: Cursor, type: string, props: Props, patch: Patch): Element | null {
  const next = cursor.next as Element | null;
  // It is nearly always the very next node, and then no search has to be set up.
  return next?.localName === type && !mayPassOver(cursor)
    ? take(cursor, next)
    : findElement(cursor, type, props, patch);
}

export function claimText(cursor: Cursor, text: string, patch: Patch): Text | null {
  const node = claim(
    cursor,
    ({ nodeType }) => nodeType === TEXT_NODE,
    () => describe(text),
    patch,
  );
  return node && noteWritten(node as Text, node.nodeValue!);
}

/** Returns all of the boundary's nodes. */
export function claimBoundary(cursor: Cursor): Node[] {
  const nodes = boundaryNodes(claim(cursor, isBoundaryStart, () => '<Suspense>', null)!);
  cursor.next = nodes[nodes.length - 1].nextSibling;
  return nodes;
}

/** The client's children are done. A container, and a parent that extensions add to, may have more. */
export function claimEnd(cursor: Cursor, of: 'element' | 'boundary' | 'root', patch: Patch): void {
  if (!cursor.next) return;
  if (!cursor.hasMissed && (of === 'root' || (of === 'element' && mayPassOver(cursor)))) return;
  const extra: Node[] = [];
  for (let node = nextClaimable(cursor.next); node; node = following(node)) extra.push(...nodesAt(node));
  if (extra.length === 0) return;
  const mismatch = new HydrationMismatch('nothing', extra[0]);
  if (!patch) throw mismatch;
  patch(mismatch, extra);
}

function findElement(cursor: Cursor, type: string, props: Props, patch: Patch): Element | null {
  const fits = (node: Node): boolean =>
    (node as Element).localName === type || node.nodeName.toLowerCase() === type.toLowerCase();
  if (mayPassOver(cursor))
    cursor.next = search(cursor, (node) => fits(node) && looksLike(node as Element, props)) ?? cursor.next;
  return claim(cursor, fits, () => `<${type}>`, patch) as Element | null;
}

function claim(cursor: Cursor, fits: (node: Node) => boolean, name: () => string, patch: Patch): Node | null {
  let node = nextClaimable(cursor.next);
  if (node && mayPassOver(cursor)) node = search(cursor, fits) ?? node;
  if (!node || !fits(node)) {
    const mismatch = new HydrationMismatch(name(), node);
    // A document has no room for a second element.
    if (!patch || cursor.parent.nodeType === DOCUMENT_NODE) throw mismatch;
    const second = node && following(node);
    if (!second || !fits(second)) {
      patch(mismatch, []);
      cursor.hasMissed = true;
      return null;
    }
    patch(mismatch, nodesAt(node!));
    node = second;
  }
  return take(cursor, node);
}

function take<N extends Node>(cursor: Cursor, node: N): N {
  cursor.hasMissed = false;
  cursor.next = node.nextSibling;
  return node;
}

function mayPassOver(cursor: Cursor): boolean {
  const { parent, hasMissed } = cursor;
  // Markup with no head begins with what would be in one.
  if (
    HAS_DOCUMENT_PARTS &&
    !cursor.props &&
    /^(LINK|META|SCRIPT|STYLE|TITLE)$/.test(cursor.next?.nodeName ?? '')
  )
    return !hasMissed;
  return !hasMissed && (cursor.isShared ??= /^(HTML|HEAD|BODY)$/.test(parent.nodeName));
}

/** No extension writes a boundary, so the search ends at one. */
function search(cursor: Cursor, fits: (node: Node) => boolean): Node | null {
  let node = nextClaimable(cursor.next);
  while (node && !fits(node)) node = isBoundaryStart(node) ? null : following(node);
  return node;
}

/** Tells the app's `div`, `script` or `style` from an extension's. */
function looksLike(node: Element, props: Props): boolean {
  const code = /^(SCRIPT|STYLE)$/.test(node.nodeName) ? (innerHTMLOf(props) ?? props.children) : null;
  return (
    (typeof code !== 'string' || code === node.textContent) &&
    (props.style != null || !node.hasAttribute('style')) &&
    IDENTITY.every(
      (name) => (node.getAttribute(name.replace('Name', '')) ?? '') === String(props[name] ?? ''),
    )
  );
}

/** `node`, or the first one after it that is more than a marker. Null at the end of a boundary too. */
function nextClaimable(node: Node | null): Node | null {
  for (; node; node = node.nextSibling) {
    const { nodeType } = node;
    if (nodeType === ELEMENT_NODE || nodeType === TEXT_NODE) return node;
    const marker = nodeType === COMMENT_NODE ? node.nodeValue! : '';
    if (marker[0] === BOUNDARY_START) return node;
    if (marker === BOUNDARY_END) break;
  }
  return null;
}

function following(node: Node): Node | null {
  return nextClaimable(nodesAt(node).pop()!.nextSibling);
}

function nodesAt(node: Node): Node[] {
  return isBoundaryStart(node) ? boundaryNodes(node) : [node];
}

function isBoundaryStart(node: Node): boolean {
  return node.nodeType === COMMENT_NODE && node.nodeValue![0] === BOUNDARY_START;
}
