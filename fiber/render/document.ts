/**
 * A part of the document (lib/document/parts.ts): an element whose node is not among its parent's. To the rest
 * of the engine it is like a fragment that has a ref.
 *
 * Counterpart: legacy/instances/document-part.ts.
 */
import { DEV } from '../../lib/dev';
import { childrenOfPart } from '../../lib/document/mount';
import { isDocumentPart } from '../../lib/document/parts';
import { loadSheet } from '../../lib/document/resources';
import { checkProps } from '../../lib/dom/checks';
import { createCursor } from '../../lib/dom/claim';
import { assertValidProps, getTag } from '../../lib/dom/tags';
import type { Container } from '../../lib/engine';
import { DocumentPart, HostComponent, HostPortal, type DocumentFiber, type Fiber } from '../fiber';
import type { OpaqueFiber, PortalFiber } from '../fiber';
import { Hydrating, NeedsUnmount, Update } from '../flags';
import { mountChildFibers, reconcileChildren } from './children';
import { serverCursor } from './hydration';
import { hostContext, pushValue, work } from './render-state';

/** Only when a new fiber begins is its namespace known. */
export function retagDocumentPart(fiber: Fiber): void {
  if (
    fiber.tag === HostComponent &&
    !hostContext._currentValue.namespace &&
    isDocumentPart(fiber.type, fiber.props)
  )
    (fiber as OpaqueFiber).tag = DocumentPart;
}

export function updateDocumentPart(fiber: DocumentFiber): Fiber | null {
  const { type, props } = fiber;
  const isFromServer = (fiber.flags & Hydrating) !== 0;
  const part = (fiber.state ??= {
    type,
    container: containerOf(fiber),
    isFromServer,
    shownProps: null,
    node: null,
  });
  assertValidProps(getTag(type), props);
  if (DEV) checkProps(getTag(type), props);
  // `render()` has promised a page when it returns, and the server's content is on show already.
  const loading = loadSheet(part.container, props);
  if (loading && work.root!.options.concurrent && !isFromServer) throw loading;
  fiber.flags |= Update | NeedsUnmount;
  return reconcileChildren(fiber, childrenOfPart(part, props));
}

/** The children of `head` are in a portal, the only one that the server has written. */
export function hydrateHead(portal: PortalFiber): Fiber | null {
  const parent = portal.stateNode;
  pushValue(portal, serverCursor, createCursor(parent, parent.firstChild));
  return mountChildFibers(portal, portal.props);
}

function containerOf(fiber: Fiber | null): Container {
  for (; fiber; fiber = fiber.return) if (fiber.tag === HostPortal) return fiber.stateNode;
  return work.root!.container;
}
