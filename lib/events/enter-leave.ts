/**
 * `onMouseEnter`, `onMouseLeave` and their pointer twins, worked out from `out` and `over` so that they
 * follow the component tree: moving into a portal does not leave the element that rendered it.
 *
 * The pointer leaves the old node's ancestors from the inside out, and enters the new node's from the
 * outside in. The ancestors that they share hear nothing.
 */
import { handlersOn, planEvent, type Plan } from './handlers';
import { nearestLink, pathOf, type EventRoot } from './links';

export function extractEnterLeave(native: Event, path: Element[], root: EventRoot): (Plan | null)[] {
  const [, device, direction] = /^(mouse|pointer)(out|over)$/.exec(native.type) ?? [];
  if (!device) return [];
  const target = native.target as Node;
  const related = (native as MouseEvent).relatedTarget as Node | null;
  const otherPath = pathOf(nearestLink(related, root));
  // A move between two paths of this root is dealt with whole, on `out`.
  if (direction === 'over' && otherPath.length > 0) return [];

  const isRendered =
    otherPath.length > 0 || (related?.nodeType && root.container.contains(related.parentNode));
  const other = isRendered ? related : target.ownerDocument!.defaultView;
  const prop = device === 'mouse' ? 'onMouse' : 'onPointer';
  const enter = (nodes: Element[], to: unknown, from: unknown) =>
    planEvent(`${device}enter`, native, handlersOn(nodes, `${prop}Enter`).reverse(), {
      target: to,
      relatedTarget: from,
    });
  if (direction === 'over') return [enter(path, target, other)];

  let shared = 0;
  while (shared < path.length && path.at(-1 - shared) === otherPath.at(-1 - shared)) shared++;
  const left = path.slice(0, path.length - shared);
  return [
    planEvent(`${device}leave`, native, handlersOn(left, `${prop}Leave`), { relatedTarget: other }),
    enter(otherPath.slice(0, otherPath.length - shared), other, target),
  ];
}
