/**
 * `onMouseEnter`, `onMouseLeave` and their pointer twins, worked out from `out` and `over` so that they
 * follow the component tree: moving into a portal does not leave the element that rendered it.
 *
 * The pointer leaves the old node's ancestors from the inside out, and enters the new node's from the
 * outside in. The ancestors that they share hear nothing.
 */
import { handlersOn, planEvent, type Plan } from './handlers';
import { alreadyEntered, noteHovered } from './hover';
import { nearestLink, pathOf, type EventRoot } from './links';

/** `plans` holds the `out` or `over` event itself. The order is out, leave, enter, over. */
export function addEnterAndLeave(
  plans: (Plan | null)[],
  native: Event,
  path: Element[],
  root: EventRoot,
): void {
  const [, device, direction] = /^(mouse|pointer)(out|over)$/.exec(native.type) ?? [];
  if (!device) return;
  const target = native.target as Node;
  // Tests send the window as the related target.
  const related = (native as MouseEvent).relatedTarget as Node | null;
  const isInContainer = !!related?.nodeType && root.container.contains(related);
  const otherPath = pathOf(nearestLink(related, root));
  const isRendered = otherPath.length > 0 || (isInContainer && related !== root.container);
  const other = isRendered ? related : target.ownerDocument!.defaultView;
  const prop = device === 'mouse' ? 'onMouse' : 'onPointer';

  function planEnter(nodes: Element[], to: unknown, from: unknown): Plan | null {
    const handlers = handlersOn(nodes, `${prop}Enter`).reverse();
    return planEvent(`${device}enter`, native, handlers, { target: to, relatedTarget: from });
  }

  noteHovered(device, direction === 'out' ? related : target);
  if (direction === 'out') {
    let shared = 0;
    while (shared < path.length && path.at(-1 - shared) === otherPath.at(-1 - shared)) shared++;
    const leaving = handlersOn(path.slice(0, path.length - shared), `${prop}Leave`);
    plans.push(
      planEvent(`${device}leave`, native, leaving, { relatedTarget: other }),
      planEnter(otherPath.slice(0, otherPath.length - shared), other, target),
    );
  } else if (!isRendered || alreadyEntered.has(native)) {
    // This root heard no `out`. As in React, an entry from outside the container comes after `over`.
    const entering = path.filter((node) => !alreadyEntered.get(native)?.includes(node));
    plans.splice(isInContainer ? 0 : 1, 0, planEnter(entering, target, other));
  }
}
