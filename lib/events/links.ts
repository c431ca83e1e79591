/**
 * The way back from a DOM node to the engine that rendered it.
 *
 * Engines link only the nodes that events need: those with a listener, form controls, those with events
 * of their own, and those inside a portal. From any other node, the nearest linked ancestor will do.
 */
import type { Props } from '../element/types';
import type { Container } from '../engine';

export interface EventRoot {
  container: Container;
  /** Only for a root that listens further out than its container. */
  delegation?: Delegation;
  /**
   * The host nodes from an instance's own up to the root, along the component tree and so through
   * portals. Null if the instance is not mounted.
   */
  hostPath(instance: unknown): Element[] | null;
  /** Level 19 only: resets a form with the transition in hand, or throws the error of its action. */
  finishForm?(instance: unknown): void;
}

export interface Delegation {
  /** The node that gets the native listeners, besides the container. */
  targetFor(container: Container): Node;
  /** The index of such a node on an event's path, beyond `start`. */
  findHome(path: Node[], start: number): number;
  /** Whether both phases run in one batch, once the event has bubbled up to there. */
  joinsPhases(native: Event): boolean;
}

export interface Link {
  root: EventRoot;
  instance: unknown;
  /** Where to look up `onClick` and the like. */
  listeners: Props;
  props: Props;
}

/** A property is several times faster to write than an entry in a WeakMap. */
const LINK = Symbol();

type Linked = EventTarget & { [LINK]?: Link };

export function linkNode(
  node: Linked,
  root: EventRoot,
  instance: unknown,
  listeners: Props,
  props: Props,
): void {
  const link = node[LINK];
  if (link === undefined) {
    node[LINK] = { root, instance, listeners, props };
    return;
  }
  link.root = root;
  link.instance = instance;
  link.listeners = listeners;
  link.props = props;
}

export function getLink(node: Linked): Link | undefined {
  return node[LINK];
}

/** The link of `node` or of its nearest ancestor that has one, in `root` if that is given. */
export function nearestLink(node: Node | null, root?: EventRoot): Link | undefined {
  for (; node; node = node.parentNode) {
    const link = getLink(node);
    if (link && (!root || link.root === root)) return link;
  }
}

/** The nodes whose handlers an event passes, innermost first. */
export function pathOf(link: Link | undefined): Element[] {
  return link?.root.hostPath(link.instance) ?? [];
}
