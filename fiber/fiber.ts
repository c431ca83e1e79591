/**
 * A fiber: one node of the tree, and one unit of work.
 *
 * What the stack engine keeps in its call stack is written down here as links, so the work can stop after
 * any fiber and go on later. There are two trees. `current` is on the page; `workInProgress` is the next
 * one, built from spare copies, and can be thrown away.
 *
 *      current            workInProgress
 *       App   <-alternate->   App
 *        | child               | child      ^ return
 *       ul    <-alternate->   ul
 *        |                     |
 *       li -sibling-> li      li -sibling-> li
 *
 * Counterpart: legacy/instances/instance.ts.
 */
import { ClassComponent, type Kind } from '../lib/component/kinds';
import type { ResolvedRef } from '../lib/component/refs';
import type { UserValue } from '../lib/element/types';
import { NoFlags, StaticMask, type Flags } from './flags';
import { NoLanes, type Lanes } from './schedule/lanes';

// The other tags are the kinds of component in lib/component/kinds.ts.
export const HostComponent = 11;
export const HostText = 12;
export const HostPortal = 13;
export const HostRoot = 14;
/** The content of a Suspense boundary, which can be hidden. */
export const OffscreenComponent = 15;
/** The server's nodes for a Suspense boundary that is not hydrated yet. */
export const DehydratedFragment = 16;

export type FiberTag = Kind | 11 | 12 | 13 | 14 | 15 | 16;

/**
 * Three fields mean something different for each tag. One shape for all keeps the work loop fast.
 *
 *   tag                  props          stateNode        state
 *   HostComponent        props          the element      its Tag
 *   HostText             the text       the text node
 *   HostPortal           its children   the container
 *   HostRoot                            the FiberRoot    RootState
 *   ClassComponent       props          the instance     ClassState
 *   function kinds       props                           Hooks
 *   Fragment             its children
 *   SuspenseComponent    props          promises seen    a DehydratedFragment
 *   OffscreenComponent   { children }                    Hidden, while it is hidden
 *   DehydratedFragment                  the nodes        its TreePosition
 */
export interface Fiber {
  tag: FiberTag;
  /** With `key`, decides whether a new child can reuse this fiber. */
  type: UserValue;
  key: string | null;
  ref: ResolvedRef;
  props: UserValue;
  stateNode: UserValue;
  state: UserValue;

  /** Either copy of the parent: children of a fiber that was skipped are shared by both trees. */
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  /** The position among the parent's children, counting holes. */
  index: number;
  alternate: Fiber | null;

  /** The updates that are waiting here, and anywhere below. */
  lanes: Lanes;
  childLanes: Lanes;

  /** What the commit has to do here, and anywhere below. */
  flags: Flags;
  subtreeFlags: Flags;
  /** `[key, value, …]` for an element; the promises to wait for, on a Suspense boundary. */
  updatePayload: UserValue[] | null;
  deletions: Fiber[] | null;
  nextEffect: Fiber | null;
}

export function createFiber(tag: FiberTag, type: UserValue, key: string | null, props: UserValue): Fiber {
  return {
    tag,
    type,
    key,
    ref: null,
    props,
    stateNode: null,
    state: null,
    return: null,
    child: null,
    sibling: null,
    index: 0,
    alternate: null,
    lanes: NoLanes,
    childLanes: NoLanes,
    flags: NoFlags,
    subtreeFlags: NoFlags,
    updatePayload: null,
    deletions: null,
    nextEffect: null,
  };
}

/** Makes the spare copy of `current` ready for a render. Until it is worked on, it shares the children. */
export function createWorkInProgress(current: Fiber, props: UserValue): Fiber {
  let fiber = current.alternate;
  if (fiber === null) {
    fiber = current.alternate = createFiber(current.tag, current.type, current.key, props);
    fiber.alternate = current;
  } else {
    fiber.props = props;
    fiber.sibling = fiber.updatePayload = fiber.deletions = null;
  }
  fiber.ref = current.ref;
  fiber.stateNode = current.stateNode;
  fiber.state = current.state;
  fiber.child = current.child;
  fiber.index = current.index;
  fiber.lanes = current.lanes;
  fiber.childLanes = current.childLanes;
  fiber.flags = current.flags & StaticMask;
  fiber.subtreeFlags = current.subtreeFlags & StaticMask;
  // The instance must not look for its nodes in a copy that is about to be rewritten.
  if (current.tag === ClassComponent && current.stateNode !== null) {
    current.stateNode._reactInternals.fiber = current;
  }
  return fiber;
}
