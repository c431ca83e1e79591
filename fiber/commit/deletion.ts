/**
 * Removes a parent's deleted children. Components are told from the top down, while their nodes are still
 * on the page; only the outermost nodes are taken off it.
 *
 * Counterpart: `unmountComponent` in the stack engine, which runs before the replacement has even rendered.
 */
import { ClassComponent } from '../../lib/component/kinds';
import { commitsGaps } from '../../lib/component/suspense-mode';
import { releasePart } from '../../lib/document/mount';
import { collectNode, removeNodes } from '../../lib/dom/nodes';
import { removeTree } from '../../lib/dom/repair';
import { hasEffects } from '../../lib/hooks/effects';
import { releaseState } from '../../lib/hooks/state';
import { InsertionEffect, LayoutEffect, PassiveEffect } from '../../lib/hooks/types';
import { HAS_DOCUMENT_PARTS, REMOVED_MARKS_NO_PATH } from '../../lib/level';
import { showState, unlinkInstance } from '../class-state';
import {
  DehydratedFragment,
  DocumentPart,
  HostComponent,
  HostPortal,
  isFunctionFiber,
  isHidden,
  isHost,
  takesRef,
} from '../fiber';
import type { Fiber, OpaqueFiber } from '../fiber';
import { NeedsUnmount, WasHidden, type Flags } from '../flags';
import { rootOf } from '../root';
import { forEachHostNode, walk } from '../traverse';
import { guard } from './capture';
import { cleanUpEffects, detachRef } from './mutation';
import { queuePassiveEffects } from './passive';
import { hostParentOf, nodeOf, noteTampering, type HostParent } from './placement';

/** Removals wait until user code is about to run, because a parent can be emptied faster all at once. */
let leaving: Node[] = [];
let leavingFrom: HostParent | null = null;
/** The host parent of the deleted children. Any other that nodes leave from is a deleted portal. */
let staying: HostParent | null = null;
/** The top of the subtree that is being unmounted. */
let removing: Fiber | null = null;

export function commitDeletions(parent: Fiber, flags: Flags): void {
  const hostParent = (staying = leavingFrom = hostParentOf(parent));
  for (const fiber of parent.deletions!) {
    if (REMOVED_MARKS_NO_PATH) removing = fiber;
    if (fiber.subtreeFlags & NeedsUnmount || fiber.tag === HostPortal)
      unmountTree(fiber, parent, hostParent, flags);
    else {
      // Most often, a component with only elements below it. That needs no walk.
      if (fiber.flags & NeedsUnmount) unmountFiber(fiber, parent, (flags & WasHidden) !== 0);
      cutTies(fiber);
      forEachHostNode(fiber, collectNode, leaving);
    }
    fiber.return = null; // From here, its updates and events lead to no root.
    if (fiber.alternate) fiber.alternate.return = null;
  }
  removeLeaving();
  staying = leavingFrom = null;
  if (REMOVED_MARKS_NO_PATH) removing = null;
}

export function isBeingRemoved(fiber: Fiber): boolean {
  if (!removing) return false;
  for (let at: Fiber | null = fiber; at; at = at.return)
    if (at === removing || at === removing.alternate) return true;
  return false;
}

/** The parent's spare copy still lists the deleted fibers, and must not keep their trees alive. */
export function forgetDeletions(parent: Fiber): void {
  for (const fiber of parent.deletions!) {
    if (fiber.alternate) empty(fiber.alternate);
    empty(fiber);
  }
  parent.deletions = null;
}

/** The part of unmounting that hiding does too: refs, layout effects and `componentWillUnmount`. */
export function unmountLayout(fiber: Fiber, parent: Fiber | null): void {
  if (isFunctionFiber(fiber)) {
    if (fiber.state) cleanUpEffects(fiber, parent, LayoutEffect, 'all');
  } else if (takesRef(fiber) && fiber.stateNode) {
    detachRef(fiber, parent);
    if (fiber.tag !== ClassComponent) return;
    showState(fiber);
    guard(fiber, ({ stateNode }) => stateNode.componentWillUnmount?.(), parent);
  }
}

function unmountTree(top: Fiber, parent: Fiber, hostParent: HostParent, flags: Flags): void {
  /** The portals and outermost elements that the walk is inside. Inside an element, nothing is removed. */
  const holders = [hostParent];
  // Hidden content has had its layout unmounted already, unless it was committed with gaps.
  let hiddenDepth = flags & WasHidden ? 1 : 0;
  const wasDisconnected = (fiber: Fiber): boolean => isHidden(fiber) && !commitsGaps(rootOf(parent)!.options);
  const isRemoving = (): boolean => holders.length === 1 || holders[holders.length - 1].tag === HostPortal;

  walk(
    top,
    (fiber) => {
      if (fiber.flags & NeedsUnmount) unmountFiber(fiber, parent, hiddenDepth > 0);
      if (wasDisconnected(fiber)) hiddenDepth++;
      if (fiber.tag === HostPortal || (fiber.tag === HostComponent && isRemoving())) holders.push(fiber);
      return isRemoving() || (fiber.subtreeFlags & NeedsUnmount) !== 0;
    },
    (fiber) => {
      if (fiber.flags & NeedsUnmount) cutTies(fiber);
      if (wasDisconnected(fiber)) hiddenDepth--;
      if (holders[holders.length - 1] === fiber) holders.pop();
      if (!isRemoving() || !(isHost(fiber) || fiber.tag === DehydratedFragment)) return;
      const holder = holders[holders.length - 1];
      if (holder !== leavingFrom) removeLeaving();
      leavingFrom = holder;
      forEachHostNode(fiber, collectNode, leaving);
    },
  );
  if (leavingFrom !== hostParent) removeLeaving();
  leavingFrom = hostParent;
}

function unmountFiber(fiber: Fiber, parent: Fiber, wasHidden: boolean): void {
  if (isFunctionFiber(fiber)) {
    const hooks = fiber.state;
    if (!hooks) return;
    if (hasEffects(hooks, InsertionEffect | LayoutEffect)) {
      removeLeaving();
      cleanUpEffects(fiber, parent, InsertionEffect | LayoutEffect, 'all');
    }
    if (hasEffects(hooks, PassiveEffect)) queuePassiveEffects(fiber, parent, 'all');
  } else if (HAS_DOCUMENT_PARTS && fiber.tag === DocumentPart) {
    if (!wasHidden) detachRef(fiber, parent);
    releasePart(fiber.state);
  } else if ((fiber.tag === HostComponent || fiber.tag === ClassComponent) && fiber.stateNode) {
    const isClass = fiber.tag === ClassComponent;
    if (!wasHidden && (fiber.ref || (isClass && fiber.stateNode.componentWillUnmount))) {
      removeLeaving();
      unmountLayout(fiber, parent);
    }
  }
}

/** User code may keep an instance or a `setState` for ever. Children may use them until they are gone too. */
function cutTies(fiber: Fiber): void {
  if (isFunctionFiber(fiber) && fiber.state) releaseState(fiber.state);
  else if (fiber.tag === ClassComponent && fiber.stateNode) unlinkInstance(fiber.stateNode);
}

function removeLeaving(): void {
  if (leaving.length === 0) return;
  const nodes = leaving;
  leaving = [];
  if (leavingFrom !== staying) removeTree(nodeOf(leavingFrom!), nodes);
  else if (!removeNodes(nodeOf(staying!), nodes)) noteTampering(staying!);
}

function empty(fiber: OpaqueFiber): void {
  fiber.child = fiber.alternate = fiber.stateNode = fiber.state = fiber.props = fiber.ref = null;
}
