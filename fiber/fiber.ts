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
import { ClassComponent, ContextConsumer, ContextProvider, Fragment, Mode } from '../lib/component/kinds';
import { Profiler, SuspenseComponent, type FunctionKind, type Kind } from '../lib/component/kinds';
import type { LegacyContext } from '../lib/component/legacy-context';
import type { Timing } from '../lib/component/profiler';
import type { ResolvedRef } from '../lib/component/refs';
import type { Part } from '../lib/document/mount';
import type { Tag } from '../lib/dom/tags';
import type { TreePosition } from '../lib/element/tree-position';
import type { Child, Context, Props, UserValue } from '../lib/element/types';
import type { Container } from '../lib/engine';
import type { Hooks } from '../lib/hooks/types';
import { HAS_DOCUMENT_PARTS } from '../lib/level';
import { NoLanes, type Lanes } from './schedule/lanes';
import type { ClassState, FiberInstance } from './class-state';
import { NoFlags, StaticMask, type Flags } from './flags';
import type { FiberRoot, RootState } from './root';

// The other tags are the kinds of component in lib/component/kinds.ts.
export const HostComponent = 11;
export const HostText = 12;
export const HostPortal = 13;
export const HostRoot = 14;
/** The content of a Suspense boundary, or an Activity: what can be hidden. */
export const OffscreenComponent = 15;
/** The server's nodes for a Suspense boundary that is not hydrated yet. */
export const DehydratedFragment = 16;
/** At level 19, an element such as `title` or `body`, whose node is not among its parent's. */
export const DocumentPart = 17;

export type FiberTag = Kind | 11 | 12 | 13 | 14 | 15 | 16 | 17;

/**
 * Five fields mean something different for each tag, so checking `tag` tells the compiler what they hold.
 * At run time all fibers have one shape, which keeps the work loop fast.
 */
export type Fiber =
  | HostFiber
  | TextFiber
  | PortalFiber
  | RootFiber
  | ClassFiber
  | FunctionFiber
  | ProviderFiber
  | FragmentFiber
  | ModeFiber
  | ProfilerFiber
  | SuspenseFiber
  | OffscreenFiber
  | DocumentFiber
  | DehydratedFiber;

// Each line gives: tag, type, props, stateNode, state, and updatePayload if there is one.
export type HostFiber = Shape<typeof HostComponent, string, Props, Element, Tag, PropChanges>;
export type DocumentFiber = Shape<typeof DocumentPart, string, Props, Element, Part>;
export type TextFiber = Shape<typeof HostText, object, string, Text, null>;
export type PortalFiber = Shape<typeof HostPortal, Container, Child, Container, null>;
export type RootFiber = Shape<typeof HostRoot, null, LegacyContext, FiberRoot, RootState>;
export type ClassFiber = Shape<typeof ClassComponent, UserValue, Props, FiberInstance, ClassState>;
export type FunctionFiber = Shape<FunctionKind, UserValue, Props, null, Hooks | null>;
export type ProviderFiber = Shape<typeof ContextProvider, { _context: Context }, Props, null, null>;
export type FragmentFiber = Shape<typeof Fragment, symbol | null, Child, null, null>;
export type ModeFiber = Shape<typeof Mode, symbol, Props, null, null>;
export type ProfilerFiber = Shape<typeof Profiler, symbol, Props, Timing, null>;
export type OffscreenFiber = Shape<
  typeof OffscreenComponent,
  symbol | null,
  Props,
  WeakSet<object> | null,
  Hidden | null,
  PromiseLike<unknown>[]
>;
export type DehydratedFiber = Shape<
  typeof DehydratedFragment,
  null,
  FirstInput | null,
  Node[],
  TreePosition | null
>;
export type SuspenseFiber = Shape<
  typeof SuspenseComponent,
  symbol,
  Props,
  WeakSet<object> | null, // The promises that it is listening to.
  DehydratedFiber | null, // The server's nodes, until they are hydrated.
  PromiseLike<unknown>[] // The promises that the commit is to listen to.
>;

/** What a boundary was given when its root hydrated. */
export interface FirstInput {
  children: Child;
  values: Map<{ _currentValue: unknown }, unknown>;
}

/** `[name, value, …]` */
export type PropChanges = UserValue[];

export interface Hidden {
  /** The root counts these lanes as done, so the content has to catch up when it is tried again. */
  baseLanes: Lanes;
  /** An Activity has left its passive effects unmounted, so they mount when it shows. */
  isInactive?: boolean;
}

/** Any fiber, for code that copies or clears those five fields without looking into them. */
export type OpaqueFiber = Shape<FiberTag, unknown, unknown, unknown, unknown, unknown>;

interface Shape<OwnTag, Type, Input, StateNode, State, Payload = never> {
  tag: OwnTag;
  /** With `key`, decides whether a new child can reuse this fiber. */
  type: Type;
  key: string | null;
  ref: ResolvedRef;
  props: Input;
  /** These two start as null. A class that suspends in its first render is even committed that way. */
  stateNode: StateNode;
  state: State;

  /** Either copy of the parent: children of a fiber that was skipped are shared by both trees. */
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  /** The position among the parent's children, counting holes. */
  index: number;
  alternate: this | null;

  /** The updates that are waiting here, and anywhere below. */
  lanes: Lanes;
  childLanes: Lanes;

  /** What the commit has to do here, and anywhere below. */
  flags: Flags;
  subtreeFlags: Flags;
  updatePayload: Payload | null;
  deletions: Fiber[] | null;
  nextEffect: Fiber | null;
}

export type FiberWith<T extends FiberTag> = Extract<Fiber, { tag: T }>;

export function createFiber<T extends FiberTag>(
  tag: T,
  type: FiberWith<T>['type'],
  key: string | null,
  props: FiberWith<T>['props'],
): FiberWith<T>;
export function createFiber(tag: FiberTag, type: unknown, key: string | null, props: unknown): OpaqueFiber {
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
export function createWorkInProgress<F extends Fiber>(current: F, props: F['props']): F;
export function createWorkInProgress(current: Fiber, props: unknown): OpaqueFiber {
  let fiber: OpaqueFiber | null = current.alternate;
  if (fiber === null) {
    fiber = createFiber(current.tag, current.type, current.key, props);
    pair(current, fiber);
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

export function isFunctionFiber(fiber: Fiber): fiber is FunctionFiber {
  return fiber.tag <= ContextConsumer;
}

export function isHost(fiber: Fiber): fiber is HostFiber | TextFiber {
  return fiber.tag === HostComponent || fiber.tag === HostText;
}

/** An element, wherever its node is. */
export function isElement(fiber: Fiber): fiber is HostFiber | DocumentFiber {
  return fiber.tag === HostComponent || (HAS_DOCUMENT_PARTS && fiber.tag === DocumentPart);
}

export function takesRef(fiber: Fiber): fiber is HostFiber | DocumentFiber | ClassFiber {
  return isElement(fiber) || fiber.tag === ClassComponent;
}

export function isHidden(fiber: Fiber): fiber is OffscreenFiber & { state: Hidden } {
  return fiber.tag === OffscreenComponent && fiber.state !== null;
}

function pair(one: OpaqueFiber, other: OpaqueFiber): void {
  one.alternate = other;
  other.alternate = one;
}
