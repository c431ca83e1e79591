/**
 * Selective hydration: a discrete event hydrates what it is aimed at, before any handler is looked for.
 *
 * A root adds a listener only when it renders a handler, and a listener that is added to the node an event has
 * reached misses that phase. So this one is on the window, which comes first. The container has it too, for
 * events that the window cannot trace.
 *
 * Counterpart: none. legacy/markup/adopt.ts hydrates all that it can at once.
 */
import { DiscretePriority } from '../../lib/batching';
import { boundaryNodes } from '../../lib/dom/hydration';
import { documentOf } from '../../lib/dom/namespaces';
import type { Container } from '../../lib/engine';
import { eventsByProp } from '../../lib/events/names';
import { getEventPriority } from '../../lib/events/priority';
import { rootsByContainer } from '../../lib/events/routing';
import type { SuspenseFiber } from '../fiber';
import { rootOf, type FiberRoot } from '../root';
import { SyncLane } from './lanes';
import { flushSyncWork, renderNow } from './schedule';
import { scheduleLane } from './updates';

/** By their first markers. */
export const dehydratedBoundaries = new WeakMap<Node, SuspenseFiber>();

export function hydrateOnEvents(container: Container): void {
  for (const type of [...eventsByProp.values()].flat()) {
    if (getEventPriority(type) !== DiscretePriority) continue;
    for (const target of [documentOf(container).defaultView, container])
      target?.addEventListener(type, hydratePath, { capture: true, passive: true });
  }
}

/** From the outside in, because hydrating a boundary is what finds those inside it. */
function hydratePath(event: Event): void {
  for (const node of event.composedPath().reverse() as Node[]) {
    for (let start = node.parentNode?.firstChild; start && start !== node; start = start.nextSibling) {
      const boundary = dehydratedBoundaries.get(start);
      if (!boundary || !boundaryNodes(start).includes(node)) continue;
      dehydratedBoundaries.delete(start);
      const root = rootOf(boundary);
      if (!root) continue;
      scheduleLane(root, boundary, SyncLane);
      flushSyncWork();
    }
    const root = rootsByContainer.get(node) as FiberRoot | undefined;
    if (root?.isDehydrated) renderNow(root);
  }
}
