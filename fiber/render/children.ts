/**
 * Matches a fiber's new children with its current ones, and notes the differences as flags.
 *
 * A child with the same key (or, without one, the same index) and the same type reuses its fiber. Anything
 * else is created, and what is left over goes on the parent's `deletions`. Nothing is moved yet.
 *
 * Counterpart: legacy/instances/children.ts applies the same rule, but recurses into each child as it goes.
 */
import { Fragment as FragmentTag, kindOf } from '../../lib/component/kinds';
import { refOf } from '../../lib/component/refs';
import { DEV } from '../../lib/dev';
import { tools } from '../../lib/devtools/seam';
import { isHole, toArray, unwrapChildren } from '../../lib/element/child';
import { checkKeys } from '../../lib/element/key-checks';
import { ELEMENT, Fragment, PORTAL, type Child, type UserValue } from '../../lib/element/types';
import { MatchFinder, type Name } from '../../lib/match-finder';
import { planMinimalMoves } from '../../lib/moves';
import { tracing } from '../../lib/trace';
import { HostComponent, HostPortal, HostText, createFiber, createWorkInProgress, type Fiber } from '../fiber';
import type { FiberTag, FiberWith } from '../fiber';
import { ChildDeletion, Placement } from '../flags';
import { NoLanes } from '../schedule/lanes';
import { traceChildList } from '../trace';
import { noteFork, serverCursor } from './hydration';
import { work } from './render-state';

/** The `type` of every text fiber. A portal's is its container. */
const TEXT = {};
/** A name that no child has. It leaves an old fiber among those to delete. */
const WRONG_TYPE = -1;

/** Sets `parent.child`, and returns it. */
export function reconcileChildren(parent: Fiber, children: Child): Fiber | null {
  const current = parent.alternate;
  return current === null
    ? mountChildFibers(parent, children)
    : reconcileChildFibers(parent, current.child, children);
}

/** The children stay as they are. They are copied only if the render has to pass through them. */
export function bailOut(parent: Fiber): Fiber | null {
  if ((parent.childLanes & work.lanes) === NoLanes) return null;
  let last: Fiber | null = null;
  for (let old = parent.child; old !== null; old = old.sibling) {
    last = append(parent, last, createWorkInProgress(old, old.props), old.index);
  }
  return parent.child;
}

/** The twin for a new parent. It sets no flags: the whole subtree is built off the page and placed once. */
export function mountChildFibers(parent: Fiber, children: Child): Fiber | null {
  children = unwrapChildren(children);
  parent.child = null;
  if (!Array.isArray(children)) {
    return isEmpty(children) ? null : append(parent, null, updateChild(null, children), 0);
  }
  if (DEV) checkKeys(children);
  if (serverCursor._currentValue !== null) noteFork(parent, children.length);
  let last: Fiber | null = null;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (!isEmpty(child)) last = append(parent, last, updateChild(null, child), index);
  }
  return parent.child;
}

export function reconcileChildFibers(parent: Fiber, old: Fiber | null, children: UserValue): Fiber | null {
  if (old !== null && old.sibling === null && isPlainUpdate(old, children)) {
    return append(parent, null, createWorkInProgress(old, children.props), 0);
  }
  children = unwrapChildren(children);
  parent.child = null;
  if (Array.isArray(children)) reconcileChildrenArray(parent, old, children);
  else if (isEmpty(children)) deleteRemainingChildren(parent, old);
  else if (typeof children === 'object') reconcileSingleElement(parent, old, children);
  else reconcileSingleTextNode(parent, old, children);
  return parent.child;
}

/** Only the first old child is a candidate. */
function reconcileSingleTextNode(parent: Fiber, old: Fiber | null, text: Child): void {
  keepOnly(parent, old, updateChild(old, text));
}

function reconcileSingleElement(parent: Fiber, old: Fiber | null, element: UserValue): void {
  // The wrong key: delete it, and try the next.
  for (; old !== null && old.key !== element.key; old = old.sibling) deleteChild(parent, old);
  // The right key with the wrong type: no other can match, so all the rest go, that one included.
  keepOnly(parent, old, updateChild(old, element));
}

function keepOnly(parent: Fiber, old: Fiber | null, fiber: Fiber): void {
  append(parent, null, fiber, 0);
  if (fiber.alternate === null) fiber.flags |= Placement;
  deleteRemainingChildren(parent, fiber.alternate === null ? old : old!.sibling);
}

function reconcileChildrenArray(parent: Fiber, first: Fiber | null, children: UserValue[]): void {
  if (DEV) checkKeys(children);
  let old = first;
  let last: Fiber | null = null;
  let index = 0;

  // First pass: walk both lists in step while the keys agree. Most updates end here, and nothing moves.
  for (; old !== null && index < children.length; index++) {
    const child = children[index];
    if (old.index === index && isPlainUpdate(old, child)) {
      last = append(parent, last, createWorkInProgress(old, child.props), index);
      old = old.sibling;
      continue;
    }
    const slot: Fiber | null = old.index > index ? null : old; // Null where the old list had a hole.
    if (keyOf(child) !== (slot === null ? null : slot.key)) break;
    if (slot !== null) old = slot.sibling;
    const fiber = updateSlot(parent, slot, child);
    if (fiber !== null) last = append(parent, last, fiber, index);
  }

  if (index === children.length) deleteRemainingChildren(parent, old);
  else if (old !== null) updateFromMap(parent, last, old, children, index);
  else {
    // Second pass: the old list has run out, so the tail is new.
    for (; index < children.length; index++) {
      const fiber = updateSlot(parent, null, children[index]);
      if (fiber !== null) last = append(parent, last, fiber, index);
    }
  }
  if (DEV && tracing) traceChildList(parent, first);
}

function updateSlot(parent: Fiber, old: Fiber | null, child: Child): Fiber | null {
  const fiber = isEmpty(child) ? null : updateChild(old, child);
  if (fiber !== null && fiber.alternate !== null) return fiber;
  if (old !== null) deleteChild(parent, old);
  if (fiber !== null) fiber.flags |= Placement;
  return fiber;
}

/** Third pass: the keys have parted, so each remaining child looks its match up. */
function updateFromMap(
  parent: Fiber,
  last: Fiber | null,
  first: Fiber,
  children: Child[],
  index: number,
): void {
  let count = 0;
  for (let old: Fiber | null = first; old !== null; old = old.sibling) count++;
  const remaining = new Array<Fiber>(count);
  const names = new Array<Name>(count);
  for (let old = first, i = 0; i < count; old = old.sibling!, i++) {
    remaining[i] = old;
    names[i] = old.key ?? old.index;
  }
  const finder = new MatchFinder(names);
  /** For each new fiber, the position of the one that it reuses, or -1. */
  const matches = new Array<number>(children.length - index);
  let made = 0;
  const lastInStep = last;

  let lastPlacedIndex = 0;
  let hasMoves = false;
  for (; index < children.length; index++) {
    const child = children[index];
    if (isEmpty(child)) continue;
    const name = keyOf(child) ?? index;
    const match = finder.take(name);
    const fiber = updateChild(match < 0 ? null : remaining[match], child);
    if (fiber.alternate !== null) hasMoves ||= fiber.alternate.index < lastPlacedIndex;
    else if (match >= 0) names[match] = WRONG_TYPE;
    matches[made++] = fiber.alternate === null ? -1 : match;
    lastPlacedIndex = placeChild(fiber, lastPlacedIndex);
    last = append(parent, last, fiber, index);
  }

  matches.length = made;
  for (let i = 0; i < count; i++) if (names[i] !== null) deleteChild(parent, remaining[i]);
  if (hasMoves && work.root!.options.moves === 'minimal')
    placeFewest(lastInStep?.sibling ?? parent.child!, matches);
}

/** A child whose old index is behind the furthest one kept so far is out of place. */
function placeChild(fiber: Fiber, lastPlacedIndex: number): number {
  const current = fiber.alternate;
  if (current !== null && current.index >= lastPlacedIndex) return current.index;
  fiber.flags |= Placement;
  return lastPlacedIndex;
}

function placeFewest(first: Fiber, matches: number[]): void {
  const stays = planMinimalMoves(matches);
  for (let fiber: Fiber | null = first, i = 0; fiber !== null; fiber = fiber.sibling) {
    fiber.flags = stays[i++] ? fiber.flags & ~Placement : fiber.flags | Placement;
  }
}

/** Most children are the same kind of element as last time, with the same ref, and need no other check. */
function isPlainUpdate(old: Fiber, child: UserValue): boolean {
  if (typeof child !== 'object' || child === null || child.$$typeof !== ELEMENT) return false;
  return child.type === old.type && child.key === old.key && child.ref === old.ref && old.tag !== FragmentTag;
}

/** Reuses `old` if it has the child's type. Otherwise the result is new, and has no alternate. */
function updateChild(old: Fiber | null, child: UserValue): Fiber {
  if (typeof child !== 'object') return reuseOrCreate(old, HostText, TEXT, null, '' + child);
  if (child.$$typeof === PORTAL) {
    return reuseOrCreate(old, HostPortal, child.containerInfo, child.key, child.children);
  }
  if (child.$$typeof !== ELEMENT) return reuseOrCreate(old, FragmentTag, Fragment, null, toArray(child));

  if (DEV && tools) child = { ...child, type: tools.latest(child.type) };
  const { type, props } = child;
  let fiber: Fiber;
  if (typeof type === 'string') {
    fiber = reuseOrCreate(old, HostComponent, type, child.key, props);
  } else if (type === Fragment) {
    return reuseOrCreate(old, FragmentTag, type, child.key, props.children);
  } else if (old !== null && old.type === type) {
    fiber = createWorkInProgress(old, props);
  } else {
    fiber = createFiber(kindOf(type), type, child.key, props);
  }
  if (child.ref !== null || fiber.ref !== null) fiber.ref = refOf(child);
  return fiber;
}

function reuseOrCreate<T extends FiberTag>(
  old: Fiber | null,
  tag: T,
  type: FiberWith<T>['type'],
  key: string | null,
  props: FiberWith<T>['props'],
): Fiber {
  return old !== null && old.type === type
    ? createWorkInProgress(old, props)
    : createFiber(tag, type, key, props);
}

export function append<F extends Fiber>(parent: Fiber, last: Fiber | null, fiber: F, index: number): F {
  fiber.return = parent;
  fiber.index = index;
  if (last === null) parent.child = fiber;
  else last.sibling = fiber;
  return fiber;
}

export function deleteChild(parent: Fiber, old: Fiber): void {
  (parent.deletions ??= []).push(old);
  parent.flags |= ChildDeletion;
}

export function deleteRemainingChildren(parent: Fiber, old: Fiber | null): void {
  for (; old !== null; old = old.sibling) deleteChild(parent, old);
}

function keyOf(child: UserValue): string | null {
  if (typeof child !== 'object' || child === null) return null;
  return child.$$typeof === ELEMENT || child.$$typeof === PORTAL ? child.key : null;
}

/** A hole such as `false` gets no fiber, but keeps its index, so the children after it keep theirs. */
function isEmpty(child: Child): boolean {
  return typeof child === 'object' ? child === null : child === '' || isHole(child);
}
