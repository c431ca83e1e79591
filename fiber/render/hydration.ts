/**
 * Hydration: a first render that takes over the server's nodes instead of making its own.
 *
 * A cursor moves through the markup in step with `beginWork`. A mismatch is thrown like any error, and the
 * nearest Suspense boundary, or the root, begins again without the markup (see render/throw.ts).
 * Under `hydrate()`, most mismatches become ordinary placements and deletions instead.
 *
 * Counterpart: legacy/markup/adopt.ts.
 */
import { SuspenseComponent } from '../../lib/component/kinds';
import { DEV } from '../../lib/dev';
import { checkHydratedProps } from '../../lib/dom/checks';
import * as claim from '../../lib/dom/claim';
import { hasChildInstances } from '../../lib/dom/content';
import { hydrateCustomElement } from '../../lib/dom/custom-elements';
import * as markup from '../../lib/dom/hydration';
import { holderOf } from '../../lib/dom/nodes';
import { isListener } from '../../lib/dom/props';
import { isPending, serverGaveUpError } from '../../lib/dom/streamed';
import { isText } from '../../lib/element/child';
import { turn, type TreePosition } from '../../lib/element/tree-position';
import type { Child, Props } from '../../lib/element/types';
import { CUSTOM_PROPERTIES } from '../../lib/level';
import { DehydratedFragment, HostComponent, HostRoot, HostText, createFiber } from '../fiber';
import type { DehydratedFiber, Fiber, FirstInput, HostFiber, RootFiber, SuspenseFiber } from '../fiber';
import { ClientRender, Hydrating, Placement, Update } from '../flags';
import { componentStack } from '../traverse';
import { deleteChild, mountChildFibers } from './children';
import { rememberInput, restoreContexts } from './dehydrated';
import { connectNewNode } from './properties';
import { pushValue, work, type Inherited } from './render-state';

/** Null wherever nodes are created as usual. */
export const serverCursor: Inherited<claim.Cursor | null> = { _currentValue: null };
export const treePosition: Inherited<TreePosition | null> = { _currentValue: null };

/** The nearest list of children and its length, for `useId`. */
const fork: Inherited<{ parent: Fiber; count: number } | null> = { _currentValue: null };

export function enterServerMarkup(root: RootFiber, element: Child): Fiber | null {
  root.flags |= Hydrating;
  const parent = holderOf(root.stateNode.container);
  pushValue(root, serverCursor, claim.createCursor(parent, markup.firstClaimableIn(parent)));
  return mountChildFibers(root, element);
}

export function enterServerBoundary(boundary: SuspenseFiber, fragment: DehydratedFiber): void {
  boundary.flags |= Hydrating;
  const start = fragment.stateNode[0];
  pushValue(boundary, serverCursor, claim.createCursor(start.parentNode!, start.nextSibling));
  pushValue(boundary, treePosition, fragment.state);
  restoreContexts(boundary, fragment.props!);
}

/** A boundary that the server has given up on is rendered afresh. */
export function checkServerOutcome(boundary: SuspenseFiber, { stateNode: [start] }: DehydratedFiber): void {
  if (boundary.flags & ClientRender || start.nodeValue === markup.BOUNDARY_START || isPending(start)) return;
  boundary.flags |= ClientRender;
  const error = serverGaveUpError(start);
  report(error, { digest: error.digest });
}

/** Whether this root or Suspense boundary could still give up its markup. */
export function isHydratingBoundary(fiber: Fiber): boolean {
  const isBoundary = fiber.tag === HostRoot || fiber.tag === SuspenseComponent;
  return isBoundary && (fiber.flags & (Hydrating | ClientRender)) === Hydrating;
}

export function noteFork(parent: Fiber, count: number): void {
  pushValue(parent, fork, { parent, count });
}

export function beginHydrating(fiber: Fiber): void {
  const cursor = serverCursor._currentValue!;
  const list = fork._currentValue;
  if (list?.parent === fiber.return)
    pushValue(fiber, treePosition, turn(treePosition._currentValue, fiber.index, list.count));
  if (fiber.flags & Hydrating) return; // A boundary that begins again has its nodes already.

  if (fiber.tag === HostComponent) {
    const node = (fiber.stateNode = claim.claimElement(
      cursor,
      fiber.type,
      fiber.props,
      patchIn(fiber.return!),
    )!);
    if (node === null) return insertAfresh(fiber);
    // Lone text has no fiber to claim it, and the browser makes an object for each node that is looked at.
    if (!isText(fiber.props.children))
      pushValue(fiber, serverCursor, claim.createCursor(node, node.firstChild, fiber.props));
  } else if (fiber.tag === HostText) {
    const node = (fiber.stateNode = claim.claimText(cursor, fiber.props, patchIn(fiber.return!))!);
    if (node === null) return insertAfresh(fiber);
    if (needsPatch(node, fiber.props, cursor.props)) fiber.flags |= Update;
  } else if (fiber.tag === SuspenseComponent) {
    fiber.state = createFragment(claim.claimBoundary(cursor), rememberInput(fiber));
  }
  fiber.flags |= Hydrating;
}

/** The children are done, so the server's must be used up. */
export function assertHydrated(fiber: Fiber): void {
  const cursor = serverCursor._currentValue!;
  if (fiber.tag === HostComponent) {
    if (hasChildInstances(fiber.state, fiber.props)) claim.claimEnd(cursor, 'element', patchIn(fiber));
  } else if (fiber.tag === HostRoot) {
    if (isHydratingBoundary(fiber)) claim.claimEnd(cursor, 'root', patchIn(fiber));
  } else if (fiber.return!.tag === SuspenseComponent && isHydratingBoundary(fiber.return!)) {
    claim.claimEnd(cursor, 'boundary', patchIn(fiber));
  }
}

/** The attributes stay as the server wrote them. Only text is put right. */
export function hydrateElement(fiber: HostFiber): void {
  const { stateNode: node, props } = fiber;
  const tag = fiber.state;
  if (isText(props.children) && tag.name !== 'textarea' && needsPatch(node, '' + props.children, props)) {
    fiber.updatePayload = ['children', '' + props.children];
    fiber.flags |= Update;
  }
  if (DEV) checkHydratedProps(node, tag, props);
  connectNewNode(fiber, Object.keys(props).some(isListener));
  tag.control?.hydrate(node, props);
  if (CUSTOM_PROPERTIES && tag.custom) hydrateCustomElement(node, props);
}

function createFragment(nodes: Node[], input: FirstInput | null): DehydratedFiber {
  const fragment = createFiber(DehydratedFragment, null, null, input);
  fragment.stateNode = nodes;
  fragment.state = treePosition._currentValue;
  return fragment;
}

/** A render must not touch the page, so the server's extra nodes become a deleted child of `parent`. */
function patchIn(parent: Fiber): claim.Patch {
  if (work.root!.options.concurrent) return null;
  return (mismatch, extra) => {
    report(mismatch);
    if (extra.length > 0) deleteChild(parent, createFragment(extra, null));
  };
}

function insertAfresh(fiber: Fiber): void {
  fiber.flags |= Placement;
  pushValue(fiber, serverCursor, null);
}

function needsPatch(node: Node, text: string, parentProps: Props | null): boolean {
  return markup.textNeedsPatch(node, text, parentProps, work.root!.options.concurrent ? null : report);
}

function report(error: unknown, more?: object): void {
  (work.recovered ??= []).push({ error, info: { componentStack: componentStack(work.fiber), ...more } });
}
