/**
 * Puts a new or moved fiber's nodes in their place: before the next node that is staying where it is.
 *
 * Finding that anchor means passing over every later sibling that is also waiting to be placed. They all
 * have the same anchor, so the search notes it for them, and a run of n insertions costs n steps, not n².
 *
 * Counterpart: legacy/instances/reorder.ts goes the other way, and puts each node after the one before it.
 */
import { hasChildInstances } from '../../lib/dom/content';
import {
  collectNode,
  holderOf,
  insertNode,
  moveNode,
  moveNodeWithState,
  setTextContent,
} from '../../lib/dom/nodes';
import { repairChildren } from '../../lib/dom/repair';
import type { Moves } from '../../lib/engine';
import { DehydratedFragment, HostComponent, HostPortal, HostRoot, isHost, type Fiber } from '../fiber';
import type { HostFiber, PortalFiber, RootFiber } from '../fiber';
import { ContentReset, Placement } from '../flags';
import { forEachHostNode, soleHostNode } from '../traverse';

/** A fiber whose node can hold other nodes. */
export type HostParent = HostFiber | RootFiber | PortalFiber;

/** For each fiber that a search has passed over, the anchor that it found. */
const anchors = new Map<Fiber, Node | null>();
/** A run of placed siblings needs no map: each hands its anchor to the next. */
let heir: Fiber | null = null;
let heirsAnchor: Node | null = null;
/** Host parents whose children someone else has edited. */
const tampered = new Set<HostParent>();

export function commitPlacement(fiber: Fiber, moves: Moves): void {
  const parent = hostParentOf(fiber.return!);
  const parentNode = nodeOf(parent);
  if (parent.flags & ContentReset) {
    setTextContent(parentNode, '');
    parent.flags &= ~ContentReset;
  }
  fiber.flags &= ~Placement;
  const before = fiber === heir ? heirsAnchor : findAnchor(fiber, parent);
  heir = fiber.sibling;
  heirsAnchor = before;
  const move = moves === 'minimal' ? moveNodeWithState : moveNode;
  const place = fiber.alternate ? move : insertNode;
  const node = soleHostNode(fiber);
  if (!node) placeAll(fiber, parent, before, place);
  else if (!place(parentNode, node, before)) noteTampering(parent);
}

function placeAll(fiber: Fiber, parent: HostParent, before: Node | null, place: typeof insertNode): void {
  forEachHostNode(
    fiber,
    (parentNode, node) => place(parentNode, node, before) || noteTampering(parent),
    nodeOf(parent),
  );
}

/** `fiber` itself, if it can hold nodes. */
export function hostParentOf(fiber: Fiber): HostParent {
  while (fiber.tag !== HostComponent && fiber.tag !== HostRoot && fiber.tag !== HostPortal)
    fiber = fiber.return!;
  return fiber;
}

export function nodeOf(hostParent: HostParent): Node {
  if (hostParent.tag !== HostRoot) return hostParent.stateNode;
  return holderOf(hostParent.stateNode.container);
}

export function noteTampering(hostParent: HostParent): void {
  tampered.add(hostParent);
}

export function finishPlacements(): void {
  heir = heirsAnchor = null;
  if (anchors.size > 0) anchors.clear();
  for (const parent of tampered) {
    tampered.delete(parent);
    // Text or HTML has replaced whatever was there.
    if (parent.tag === HostComponent && !hasChildInstances(parent.state, parent.props)) continue;

    const nodes: Node[] = [];
    for (let child = parent.child; child; child = child.sibling) forEachHostNode(child, collectNode, nodes);
    repairChildren(nodeOf(parent), nodes, parent.tag === HostComponent);
  }
}

function findAnchor(from: Fiber, parent: Fiber): Node | null {
  if (anchors.has(from)) return anchors.get(from)!;
  const passed: Fiber[] = [];
  let anchor: Node | null | undefined;
  for (let level = from; anchor === undefined && level !== parent; level = level.return!) {
    let first = level.sibling;
    // The run that follows will be handed this anchor, unless a placement inside one of them comes between.
    while (level === from && first && first.flags & Placement && !(first.subtreeFlags & Placement)) {
      first = first.sibling;
    }
    anchor = findStableNode(first, passed);
  }
  for (const fiber of passed) anchors.set(fiber, anchor ?? null);
  return anchor ?? null;
}

/** Looks in `fiber` and its later siblings. Undefined if they have no node that stays. */
function findStableNode(fiber: Fiber | null, passed: Fiber[]): Node | null | undefined {
  const later: Fiber[] = [];
  while (fiber) {
    let next = fiber.sibling;
    if (fiber.flags & Placement) {
      if (anchors.has(fiber)) return anchors.get(fiber);
      passed.push(fiber);
    } else if (isHost(fiber)) return fiber.stateNode;
    else if (fiber.tag === DehydratedFragment) return fiber.stateNode[0];
    else if (fiber.tag !== HostPortal && fiber.child) {
      if (next) later.push(next);
      next = fiber.child;
    }
    fiber = next ?? later.pop() ?? null;
  }
  return undefined;
}
