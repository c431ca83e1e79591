/**
 * Gives a part of the document (parts.ts) its node, keeps that up to date, and lets it go. The engines only
 * say when: fiber/render/document.ts and legacy/instances/document-part.ts.
 */
import { DEV } from '../dev';
import { checkHydratedProps } from '../dom/checks';
import { documentOf } from '../dom/namespaces';
import { insertNode, removeAttributes, removeNode } from '../dom/nodes';
import { isListener } from '../dom/props';
import { getTag } from '../dom/tags';
import { createPortal } from '../element/special';
import type { Child, Props } from '../element/types';
import type { Container } from '../engine';
import { listenToOwnEvents } from '../events/delegate';
import { getLink, linkNode, type EventRoot } from '../events/links';
import { isResource, isSingleton, resourceProps } from './parts';
import { addResource } from './resources';
import { createPart, writeProps } from './write';

export interface Part {
  type: string;
  /** That of the nearest portal, or the root's. */
  container: Container;
  /** The server has written its node, unless that has been cleared away since. */
  isFromServer: boolean;
  /** Null before the first commit. */
  shownProps: Props | null;
  node: Element | null;
}

/** The nodes that stand for a mounted element, so that no other takes them over. */
const owned = new WeakSet<Element>();

export function commitPart(part: Part, props: Props, root: EventRoot, instance: unknown): Element {
  const { type, shownProps } = part;
  if (isResource(type, props)) {
    releasePart(part);
    part.node = addResource(part.container, type, resourceProps(type, props));
  } else if (shownProps && !isResource(type, shownProps)) writeProps(part.node!, shownProps, props);
  else part.node = (isSingleton(type) ? takeSingleton : addMetadata)(part, props);
  part.shownProps = props;

  const node = part.node!;
  if (Object.keys(props).some(isListener) || getLink(node)) {
    linkNode(node, root, instance, props, props);
    listenToOwnEvents(node, getTag(type), props);
  }
  return node;
}

export function releasePart({ type, node, shownProps }: Part): void {
  if (!shownProps || isResource(type, shownProps)) return;
  if (isSingleton(type)) removeAttributes(node!);
  else removeNode(node!.parentNode!, node!);
}

/** The children of `html` and `body` go where their parent's would. For a document, that is its body. */
export function childrenOfPart({ type, container }: Part, { children }: Props): Child {
  if (type === 'head') return createPortal(children, documentOf(container).head);
  return isSingleton(type) ? children : null;
}

function takeSingleton({ type, container, isFromServer }: Part, props: Props): Element {
  const node = documentOf(container).querySelector(type)!;
  if (!isFromServer) {
    removeAttributes(node);
    writeProps(node, {}, props);
  } else if (DEV) checkHydratedProps(node, getTag(type), props);
  return node;
}

function addMetadata({ type, container, isFromServer }: Part, props: Props): Element {
  const document = documentOf(container);
  const { head } = document;
  // The first title is the one that counts, so that is the one to take over, or to go before.
  const isTitle = type === 'title';
  let node: Element = createPart(document, type, props);
  const isTwin = (other: Element, index: number): boolean =>
    !owned.has(other) && (isTitle ? index === 0 : other.isEqualNode(node));
  const twin = isFromServer && [...document.querySelectorAll(`${type}:not(svg *)`)].find(isTwin);
  if (twin) writeProps((node = twin), {}, isTitle ? props : {});
  else insertNode(head, node, isTitle ? head.querySelector(type) : null);
  owned.add(node);
  return node;
}
