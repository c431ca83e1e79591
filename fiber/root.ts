/**
 * The root of a fiber tree: the container, the current tree and the lanes that are waiting.
 */
import type { Child } from '../lib/element/types';
import type { Container, RootOptions } from '../lib/engine';
import type { EventRoot } from '../lib/events/links';
import { createUpdate, startProgress, type Progress, type Update } from '../lib/update-queue';
import { NoLanes, type LaneState, type Lanes } from './schedule/lanes';
import { HostRoot, createFiber, isElement, type Fiber, type RootFiber } from './fiber';

export interface FiberRoot extends EventRoot, LaneState {
  options: RootOptions;
  current: RootFiber;
  /** The end of the queue of elements to render. */
  last: Update<Child>;
  /** The queue that holds this root's task, if it has one. */
  taskQueue: object | null;
  /** The promises that will wake a suspended render, by its lanes. */
  pings: Record<Lanes, WeakSet<object> | undefined>;
  /** The container still holds the server's markup. */
  isDehydrated: boolean;
  isClosed: boolean;
}

/** The state of the HostRoot fiber. */
export interface RootState {
  progress: Progress<Child>;
  callbacks: (() => void)[] | null;
}

export function createFiberRoot(container: Container, options: RootOptions): FiberRoot {
  const current = createFiber(HostRoot, null, null, options.context);
  const last = createUpdate<Child>(null);
  current.state = { progress: startProgress(null, last), callbacks: null };
  return (current.stateNode = {
    container,
    hostPath,
    options,
    current,
    last,
    taskQueue: null,
    pings: {},
    isDehydrated: options.hydrate,
    isClosed: false,
    pendingLanes: NoLanes,
    suspendedLanes: NoLanes,
    wokenLanes: NoLanes,
    expiredLanes: NoLanes,
    expirationTimes: new Map(),
  });
}

/** Null for a fiber that has been deleted. */
export function rootOf(fiber: Fiber): FiberRoot | null {
  while (fiber.return) fiber = fiber.return;
  return fiber.tag === HostRoot ? fiber.stateNode : null;
}

/** Events follow `return`, so they leave a portal through the component that rendered it. */
export function hostPath(instance: unknown): Element[] | null {
  const path: Element[] = [];
  let fiber = instance as Fiber;
  for (; fiber.return; fiber = fiber.return) if (isElement(fiber)) path.push(fiber.stateNode);
  return fiber.tag === HostRoot ? path : null;
}
