/**
 * Gives nodes to a tree that was mounted as markup.
 *
 * The components have run by now, so this only walks the instances beside the server's nodes, and claims
 * each in turn. Where the two disagree it makes new nodes instead, and no user code runs again: under
 * `hydrate()` just there, and otherwise for the nearest Suspense boundary or the whole root. Markup with other
 * markers gets the comments that it lacks.
 *
 * Counterpart: fiber/render/hydration.ts claims nodes while it renders.
 */
import { DEV } from '../../lib/dev';
import { checkHydratedProps } from '../../lib/dom/checks';
import {
  claimBoundary,
  claimElement,
  claimEnd,
  claimText,
  createCursor,
  type Cursor,
  type Patch,
} from '../../lib/dom/claim';
import { hasChildInstances } from '../../lib/dom/content';
import * as markup from '../../lib/dom/hydration';
import {
  COMMENT_NODE,
  appendNode,
  createComment,
  createText,
  insertNode,
  removeNodes,
  replaceNodes,
  setText,
  setTextContent,
} from '../../lib/dom/nodes';
import { isPending, serverGaveUpError } from '../../lib/dom/streamed';
import { isText } from '../../lib/element/child';
import type { Props } from '../../lib/element/types';
import { HAS_DOCUMENT_PARTS } from '../../lib/level';
import { ReactDocumentPart } from '../instances/document-part';
import { ReactDOMComponent } from '../instances/dom-component';
import { componentStack } from '../instances/inspect';
import type { Instance } from '../instances/instance';
import { ReactPortalComponent } from '../instances/portal';
import { connectNewNode } from '../instances/properties';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { nodesOf } from '../instances/reorder';
import { ReactSuspenseComponent } from '../recovery/suspense';
import { ReactDOMEmptyComponent, ReactDOMTextComponent } from '../instances/text-component';
import { TEXT_END, emptyMarker, textMarker } from './markup';

/** Returns false if the markup did not fit. The instances then need `createNodes`. */
export function adoptMarkup(top: Instance, cursor: Cursor, transaction: ReconcileTransaction): boolean {
  try {
    adopt(top, cursor, transaction);
    claimEnd(cursor, top.parent === null ? 'root' : 'boundary', patchFor(top, cursor, transaction));
    return true;
  } catch (error) {
    if (!(error instanceof markup.HydrationMismatch)) throw error;
    report(top, error, transaction);
    return false;
  }
}

/** For a boundary that holds the server's nodes, and whose content has now been mounted as markup. */
export function adoptBoundaryContent(
  boundary: ReactSuspenseComponent,
  transaction: ReconcileTransaction,
): void {
  const nodes = boundary.serverNodes!;
  const start = nodes[0];
  const parent = start.parentNode!;
  if (isPending(start)) return boundary.awaitStream(transaction);
  const hasContent = start.nodeValue === markup.BOUNDARY_START;
  if (hasContent && boundary.content === null) return;
  boundary.serverNodes = null;
  if (!hasContent) {
    const error = serverGaveUpError(start);
    report(boundary, error, transaction, { digest: error.digest });
  } else if (adoptMarkup(boundary.content!, createCursor(parent, start.nextSibling), transaction)) return;
  createNodes(boundary, transaction);
  replaceNodes(parent, markup.boundaryNodes(start), nodesOf(boundary));
}

export function createNodes(instance: Instance, transaction: ReconcileTransaction): void {
  if (HAS_DOCUMENT_PARTS) forgoServerPart(instance, transaction);
  if (instance instanceof ReactPortalComponent) return createNodes(instance.placeholder, transaction);
  if (instance instanceof ReactDOMTextComponent || instance instanceof ReactDOMEmptyComponent) {
    return instance.createNodes();
  }
  if (instance instanceof ReactDOMComponent) {
    instance._previousStyleCopy = null;
    instance.createNode();
  }
  for (const child of instance.listChildren()) createNodes(child, transaction);
  if (instance instanceof ReactDOMComponent) instance.fillNode(transaction);
  if (instance instanceof ReactSuspenseComponent) {
    instance.serverNodes = null;
    if (instance.content === null && instance.fallback === null) instance.mountFallback(transaction);
  }
}

function adopt(instance: Instance, cursor: Cursor, transaction: ReconcileTransaction): void {
  if (HAS_DOCUMENT_PARTS && isHeadPortal(instance)) adoptHead(instance, transaction);
  if (instance instanceof ReactDOMComponent) adoptElement(instance, cursor, transaction);
  else if (instance instanceof ReactDOMTextComponent) adoptText(instance, cursor, transaction);
  else if (instance instanceof ReactDOMEmptyComponent)
    instance.comment = adoptComment(instance, emptyMarker(instance._domID), cursor);
  else if (instance instanceof ReactPortalComponent) adopt(instance.placeholder, cursor, transaction);
  else if (instance instanceof ReactSuspenseComponent) {
    instance.serverNodes = claimBoundary(cursor);
    adoptBoundaryContent(instance, transaction);
  } else for (const child of instance.listChildren()) adopt(child, cursor, transaction);
}

/** The attributes stay as the server wrote them. Only text is put right. */
function adoptElement(instance: ReactDOMComponent, cursor: Cursor, transaction: ReconcileTransaction): void {
  const { tag } = instance;
  const props = instance.element.props;
  const node = claimElement(cursor, tag.name, props, patchFor(instance, cursor, transaction));
  if (node === null) {
    createNodes(instance, transaction);
    return void insertNode(cursor.parent, instance.node, cursor.next);
  }
  instance.node = node;
  if (transaction.isAdoptingLate) markup.assertSameAttributes(node, tag, props);
  if (hasChildInstances(tag, props)) {
    const inside = createCursor(node, node.firstChild, props);
    for (const child of instance.children) adopt(child, inside, transaction);
    claimEnd(inside, 'element', patchFor(instance, inside, transaction));
  } else if (isText(props.children) && tag.name !== 'textarea') {
    const text = '' + props.children;
    if (needsPatch(instance, node, text, props, transaction)) setTextContent(node, text);
  }
  if (DEV) checkHydratedProps((transaction.inHand = instance).node, tag, props);
  instance._previousStyleCopy = props.style == null ? null : { ...props.style };
  connectNewNode(instance);
  tag.control?.hydrate(node, props);
}

/** The portal that holds the children of `head`. */
function isHeadPortal(instance: Instance): instance is ReactPortalComponent {
  return instance instanceof ReactPortalComponent && instance.parent!.type === 'head';
}

function adoptHead(portal: ReactPortalComponent, transaction: ReconcileTransaction): void {
  const parent = portal.holder();
  adopt(portal.rendered!, createCursor(parent, parent.firstChild), transaction);
  portal.isOnPage = true;
}

function forgoServerPart(instance: Instance, transaction: ReconcileTransaction): void {
  if (instance instanceof ReactDocumentPart) instance.part!.isFromServer = false;
  if (!isHeadPortal(instance)) return;
  if (instance.isOnPage) removeNodes(instance.holder(), nodesOf(instance.rendered!));
  createNodes(instance.rendered!, transaction);
  instance.rendered!.forEachNode(appendNode, instance.holder());
  instance.isOnPage = true;
}

function adoptText(instance: ReactDOMTextComponent, cursor: Cursor, transaction: ReconcileTransaction): void {
  const text = '' + instance.element;
  const opening = textMarker(instance._domID);
  const start = cursor.next;
  const node = text === '' ? null : claimText(cursor, text, patchFor(instance, cursor, transaction));
  if (node === null) {
    instance.opening = adoptComment(instance, opening, cursor);
    instance.node = text === '' ? null : createText(instance.scope.document, text);
    if (instance.node !== null) insertNode(cursor.parent, instance.node, cursor.next);
  } else {
    // The claim may have passed over other nodes, so the server's comment is looked for beside the text.
    const previous = node === start ? null : node.previousSibling;
    instance.opening = isKind(previous, opening) ? previous! : insertComment(instance, opening, cursor, node);
    instance.node = node;
    if (needsPatch(instance, node, text, cursor.props, transaction)) setText(node, text);
  }
  instance.closing = adoptComment(instance, TEXT_END, cursor);
}

/** Takes the server's comment of the same kind if it is next, and otherwise puts a new one there. */
function adoptComment(instance: Instance, marker: string, cursor: Cursor): Node {
  const next = cursor.next;
  if (!isKind(next, marker)) return insertComment(instance, marker, cursor, next);
  cursor.next = next!.nextSibling;
  return next!;
}

function insertComment({ scope }: Instance, marker: string, { parent }: Cursor, before: Node | null): Node {
  const comment = createComment(scope.document, marker);
  insertNode(parent, comment, before);
  return comment;
}

/** The numbers need not agree. */
function isKind(node: Node | null, marker: string): boolean {
  if (node?.nodeType !== COMMENT_NODE) return false;
  const found = node.nodeValue!;
  return found === marker || found.startsWith(marker.split(':')[0]);
}

function patchFor(instance: Instance, cursor: Cursor, transaction: ReconcileTransaction): Patch {
  if (instance.scope.root.options.concurrent) return null;
  return (mismatch, extra) => {
    report(instance, mismatch, transaction);
    removeNodes(cursor.parent, extra);
  };
}

function needsPatch(
  instance: Instance,
  node: Node,
  text: string,
  props: Props | null,
  transaction: ReconcileTransaction,
) {
  const tell = (error: unknown): void => report(instance, error, transaction);
  return markup.textNeedsPatch(node, text, props, instance.scope.root.options.concurrent ? null : tell);
}

function report(instance: Instance, error: unknown, transaction: ReconcileTransaction, more?: object): void {
  const info = { componentStack: componentStack(instance), ...more };
  transaction.enqueue(instance, () => instance.scope.root.options.onRecoverableError(error, info));
}
