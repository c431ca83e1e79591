/**
 * Lets events find an element's fiber and handlers. A new node is connected as it is made, and one that is
 * on the page again by each commit that changes it.
 */
import { listenToOwnEvents } from '../lib/events/delegate';
import { linkNode } from '../lib/events/links';
import type { HostFiber } from './fiber';
import type { FiberRoot } from './root';

export function connect(root: FiberRoot, fiber: HostFiber, mayNeedOwnEvents: boolean): void {
  linkNode(fiber.stateNode, root, fiber, fiber.props, fiber.props);
  if (mayNeedOwnEvents) listenToOwnEvents(fiber.stateNode, fiber.state, fiber.props);
}
