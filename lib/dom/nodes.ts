/**
 * The operations that change the shape of the page.
 *
 * Translators and extensions also edit the page, so a node may not be where an engine left it. These
 * functions never throw for that. They do what they can and return false, and the engine then has the
 * parent put right: see repair.ts.
 */
import type { UserValue } from '../element/types';
import type { Container } from '../engine';
import { HAS_DOCUMENT_PARTS } from '../level';
import { documentOf } from './namespaces';
import { mendText, noteMissing } from './repair';
import { isSplitOrJoined, noteWritten } from './text-edits';

export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;
export const COMMENT_NODE = 8;
export const DOCUMENT_NODE = 9;
const DOCUMENT_FRAGMENT_NODE = 11;

/** For events/hover.ts: a node that moves from under the pointer gets no event. */
export let moveCount = 0;

export function assertContainer(container: UserValue): asserts container is Container {
  const type = container?.nodeType;
  if (type === ELEMENT_NODE || type === DOCUMENT_NODE || type === DOCUMENT_FRAGMENT_NODE) return;
  throw new Error(
    `Target container is not a DOM element: it is ${container === null ? null : typeof container}.`,
  );
}

export function createText(document: Document, text: string): Text {
  return noteWritten(document.createTextNode(text), text);
}

export function createComment(document: Document, text: string): Comment {
  return document.createComment(text);
}

/** For building a tree that is not on the page yet, which nobody else can have touched. */
export function appendNode(parent: Node, node: Node): void {
  parent.appendChild(node);
}

export function collectNode(nodes: Node[], node: Node): void {
  nodes.push(node);
}

export function insertNode(parent: Node, node: Node, before: Node | null): boolean {
  if (before && before.parentNode === parent) {
    parent.insertBefore(node, before);
    return true;
  }
  parent.appendChild(node);
  return !before;
}

export function moveNode(parent: Node, node: Node, before: Node | null): boolean {
  moveCount++;
  const wasThere = isAsLeft(parent, node);
  return insertNode(parent, node, before) && wasThere;
}

/** `insertBefore` takes a node off the page first, which reloads its iframes and loses focus and scrolling. */
export function moveNodeWithState(parent: Node, node: Node, before: Node | null): boolean {
  const { moveBefore } = parent as { moveBefore?(node: Node, before: Node | null): void };
  const canMove = moveBefore && parent.isConnected && node.parentNode === parent && !isSplitOrJoined(node);
  if (!canMove || (before && before.parentNode !== parent)) return moveNode(parent, node, before);
  // Chromium scrolls a focused element that has moved into view.
  const scrolls = scrollsAroundFocus(node);
  moveCount++;
  moveBefore.call(parent, node, before);
  for (const [box, left, top] of scrolls) box.scrollTo({ left, top, behavior: 'instant' });
  return true;
}

/** The node that something placed after `previous`, or first of all, has to go before. */
export function nodeAfter(parent: Node, previous: Node | null): Node | null {
  return previous ? previous.nextSibling : parent.firstChild;
}

export function removeNode(parent: Node, node: Node): boolean {
  const wasThere = isAsLeft(parent, node);
  node.parentNode?.removeChild(node);
  return wasThere;
}

/** Emptying a parent in one operation is much faster than removing its children one by one. */
export function removeNodes(parent: Node, nodes: Node[]): boolean {
  if (nodes.length > 1 && areAllChildren(parent, nodes)) {
    parent.textContent = '';
    return true;
  }
  let isIntact = true;
  for (const node of nodes) isIntact = removeNode(parent, node) && isIntact;
  return isIntact;
}

export function replaceNodes(parent: Node, oldNodes: Node[], newNodes: Node[]): boolean {
  const first = oldNodes[0];
  if (oldNodes.length === 1 && newNodes.length === 1 && first.parentNode === parent) {
    parent.replaceChild(newNodes[0], first);
    return true;
  }
  // A document may hold only one element at a time.
  if (parent.nodeType === DOCUMENT_NODE) clearContainer(parent as Document);
  let isIntact = true;
  for (const node of newNodes) isIntact = insertNode(parent, node, first) && isIntact;
  return removeNodes(parent, oldNodes) && isIntact;
}

export function clearContainer(container: Container): void {
  if (HAS_DOCUMENT_PARTS && isPageFrame(container)) clearPage(container);
  else if (!HAS_DOCUMENT_PARTS && container.nodeType === DOCUMENT_NODE)
    (container as Document).documentElement?.remove();
  else if (container.firstChild) (container as Node).textContent = '';
}

/** The node that holds a root's nodes. At level 19 a document keeps its `html`, so they go in its body. */
export function holderOf(container: Container): Container {
  return HAS_DOCUMENT_PARTS && /^(#document|HTML)$/.test(container.nodeName)
    ? documentOf(container).body
    : container;
}

export function removeAttributes(node: Element): void {
  for (const name of node.getAttributeNames()) node.removeAttribute(name);
}

export function setText(node: Node, text: string): boolean {
  const isIntact = node.parentNode !== null && mendText(node.parentNode, node);
  noteWritten(node, text).nodeValue = text;
  return isIntact;
}

/** The content of a new element. */
export function initTextContent(node: Node, text: string): void {
  node.textContent = text;
}

/** Writing to the existing text node is faster than replacing it, and keeps a selection in it. */
export function setTextContent(node: Node, text: string): void {
  const first = node.firstChild;
  if (text !== '' && first && !first.nextSibling && first.nodeType === TEXT_NODE) {
    first.nodeValue = text;
  } else {
    node.textContent = text;
  }
}

export function setInnerHTML(node: Element, html: string): void {
  node.innerHTML = html;
}

/** Suspense hides content without removing it, so that it keeps its state. */
export function hideElement(node: Element): void {
  (node as HTMLElement).style?.setProperty('display', 'none', 'important');
}

export function showElement(node: Element, display: unknown): void {
  const style = (node as HTMLElement).style;
  if (!style) return;
  style.removeProperty('display');
  if (typeof display === 'string') style.display = display;
}

export function setMarker(node: Element, name: string): void {
  node.setAttribute(name, '');
}

function isPageFrame(node: Node): boolean {
  return /^(#document|HTML|HEAD|BODY)$/.test(node.nodeName);
}

/** Scripts and styles stay: they may be anyone's, and the page would flash without them. */
function clearPage(parent: Node): void {
  for (const child of [...parent.childNodes]) {
    if (isPageFrame(child)) clearPage(child);
    else if (
      child !== (parent as Document).doctype &&
      !(child as Element).matches?.('script,style,link[rel=stylesheet]')
    )
      child.remove();
  }
}

function scrollsAroundFocus(node: Node): [Element, number, number][] {
  const scrolls: [Element, number, number][] = [];
  let box = (node.getRootNode() as Document).activeElement;
  if (node.contains(box))
    for (; box; box = box.parentElement) scrolls.push([box, box.scrollLeft, box.scrollTop]);
  return scrolls;
}

function isAsLeft(parent: Node, node: Node): boolean {
  const isWhole = mendText(parent, node);
  return node.parentNode === parent ? isWhole : noteMissing(parent, node);
}

function areAllChildren(parent: Node, nodes: Node[]): boolean {
  let child = parent.firstChild;
  for (const node of nodes) {
    if (node !== child || isSplitOrJoined(node)) return false;
    child = child.nextSibling;
  }
  return !child && parent.nodeType !== DOCUMENT_NODE;
}
