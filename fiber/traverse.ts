/**
 * Walks over a finished subtree without recursion, so that depth is no limit.
 *
 * These keep their own path instead of following `return`, which in a shared subtree can lead into the
 * other tree.
 */
import { stackLine } from '../lib/component/kinds';
import { boundaryNodes } from '../lib/dom/hydration';
import { DehydratedFragment, HostPortal, isHost, type Fiber } from './fiber';

/** Visits `top` and what is below it. `enter` says whether to go into a fiber's children. */
export function walk(top: Fiber, enter: (fiber: Fiber) => boolean, leave?: (fiber: Fiber) => void): void {
  const path: Fiber[] = [];
  let fiber = top;
  for (;;) {
    if (enter(fiber) && fiber.child !== null) {
      path.push(fiber);
      fiber = fiber.child;
      continue;
    }
    for (; ; fiber = path.pop()!) {
      leave?.(fiber);
      if (fiber === top) return;
      if (fiber.sibling !== null) break;
    }
    fiber = fiber.sibling;
  }
}

/** Visits the outermost nodes that a fiber puts into its host parent. */
export function forEachHostNode<A>(top: Fiber, visit: (argument: A, node: Node) => void, argument: A): void {
  const node = soleHostNode(top);
  if (node !== null) visit(argument, node);
  else forEachInBranches(top, visit, argument);
}

/** Most fibers are an element, or a chain of components around one, and need no walk. Null for the others. */
export function soleHostNode(fiber: Fiber): Node | null {
  while (!isHost(fiber)) {
    if (fiber.tag === HostPortal || fiber.child === null || fiber.child.sibling !== null) return null;
    fiber = fiber.child;
  }
  return fiber.stateNode;
}

/** For `findDOMNode`, which looks into portals too. */
export function findHostNode(top: Fiber): Node | null {
  let found: Node | null = null;
  walk(top, (fiber) => {
    if (isHost(fiber)) found ??= fiber.stateNode;
    return found === null;
  });
  return found;
}

export function componentStack(fiber: Fiber | null, levels = Infinity): string {
  let stack = '';
  for (; fiber !== null && levels-- > 0; fiber = fiber.return)
    if (fiber.tag !== HostPortal) stack += stackLine(fiber.type);
  return stack;
}

function forEachInBranches<A>(top: Fiber, visit: (argument: A, node: Node) => void, argument: A): void {
  walk(top, (fiber) => {
    if (isHost(fiber)) visit(argument, fiber.stateNode);
    else if (fiber.tag === DehydratedFragment) {
      // A stream may have changed what is between a boundary's markers.
      for (const node of fiber.props ? boundaryNodes(fiber.stateNode[0]) : fiber.stateNode)
        visit(argument, node);
    }
    return !isHost(fiber) && fiber.tag !== HostPortal;
  });
}
