/**
 * Remembers what the pointer is over. When that node is removed or moved it gets no `out`, from which leaving is
 * usually worked out. All that the browser sends is an `over`, wherever the pointer goes next.
 */
import { moveCount } from '../dom/nodes';
import { handlersOn, planEvent, type Plan } from './handlers';
import { getLink, pathOf } from './links';

/** By device: the node and then its ancestors. Weak, because the pointer may never move again. */
const hovered = new Map<string, WeakRef<Node>[]>();
let movesSeen = 0;

/** For an `over` that had no `out`, the nodes that the pointer was already in. */
export const alreadyEntered = new WeakMap<Event, Element[]>();

export function noteHovered(device: string, node: Node | null): void {
  const nodes = node?.isConnected ? [...ancestorsOf(node)] : [];
  movesSeen = moveCount;
  hovered.set(
    device,
    nodes.map((each) => new WeakRef(each)),
  );
}

/** Sees every `over` in the document, before any root does. */
export function planMissedLeave(native: Event): Plan | null {
  const device = native.type.slice(0, -'over'.length);
  const nodes = (hovered.get(device) ?? []).map((each) => each.deref() as Element | undefined);
  const path = native.composedPath();
  const target = path[0] as Node;
  // An `out` would have named this target.
  const hasMoved = movesSeen !== moveCount && nodes[0] !== target;
  if (nodes[0]?.isConnected && !hasMoved) return null;
  hovered.delete(device);
  const entered = nodes.filter((node): node is Element => !!node?.isConnected);
  if (entered.length === 0) return null;
  alreadyEntered.set(native, entered);
  const staying = new Set([...path, ...ancestorsOf(target)]);
  const left = entered.filter((node) => !staying.has(node));
  const handlers = handlersOn(left, device === 'mouse' ? 'onMouseLeave' : 'onPointerLeave');
  return planEvent(`${device}leave`, native, handlers, { target: left[0], relatedTarget: target });
}

/** The node, and then along the component tree of each root that it is in, innermost first. */
function ancestorsOf(start: Node): Set<Element> {
  const nodes = new Set([start as Element]);
  for (let node: Node | null = start; node; node = node.parentNode) {
    if (node === start || !nodes.has(node as Element))
      for (const each of pathOf(getLink(node))) nodes.add(each);
  }
  return nodes;
}
