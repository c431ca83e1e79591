/**
 * Moves, inserts and removes a list's nodes, once its children have been updated.
 *
 * Walking the new order, a child whose old index is behind the furthest one seen so far is out of place,
 * and goes after the child before it. Removals come last, so that they can serve as landmarks until then.
 *
 * Counterpart: `placeChild` in fiber/render/children.ts decides, and fiber/commit/placement.ts moves the
 * nodes later.
 */
import { DEV } from '../../lib/dev';
import { collectNode, insertNode, moveNode, moveNodeWithState } from '../../lib/dom/nodes';
import { nodeAfter, removeNodes, replaceNodes } from '../../lib/dom/nodes';
import { repairChildren } from '../../lib/dom/repair';
import { planMinimalMoves } from '../../lib/moves';
import { tracing } from '../../lib/trace';
import type { Instance } from './instance';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { TEXT } from './text-component';
import { traceChildList } from '../trace';

/** `matches` covers the end of the new list. The children before that have not moved. */
export function reorder(list: Instance, old: readonly Instance[], matches: number[], gone: Instance[]): void {
  const next = list.listChildren();
  const kept = next.length - matches.length;
  // A nested list comes this way in every update, and mostly has the same children as before.
  if (!(DEV && tracing) && gone.length === 0 && matches.every((match, i) => match === kept + i)) return;
  const stays = planMoves(list, old, matches);
  if (DEV && tracing) traceChildList(list, old, matches, stays);

  const host = hostParentOf(list);
  const parent = host.holder()!;
  const move = list.scope.root.options.moves === 'minimal' ? moveNodeWithState : moveNode;
  let isIntact = true;
  /** The node that the next one goes after. */
  let previous: Node | null = null;
  let isNew = false;
  const place = (_: null, node: Node): void => {
    const before = nodeAfter(parent, previous);
    isIntact = (isNew ? insertNode : move)(parent, node, before) && isIntact;
    previous = node;
  };

  for (let i = 0; i < matches.length; i++) {
    if (!stays[i]) {
      if (i === 0 || stays[i - 1]) {
        // A list that is not an element shares its parent, and starts wherever its first node is now.
        const isFirst = kept + i === 0;
        const landmark = !isFirst
          ? nodesOf(next[kept + i - 1]).pop()!
          : list === host
            ? null
            : nodesOf(old[0])[0];
        previous = isFirst ? (landmark?.previousSibling ?? null) : landmark;
        if (landmark !== null && landmark.parentNode !== parent) isIntact = false;
      }
      isNew = matches[i] < 0 || old[matches[i]] !== next[kept + i];
      next[kept + i].forEachNode(place, null);
    }
  }
  if (!removeNodes(parent, nodesToRemove(gone)) || !isIntact) repair(host);
}

/** For a component that renders something of another type: the new nodes take the place of the old. */
export function replaceChild(parent: Instance, old: Instance, next: Instance): void {
  const host = hostParentOf(parent);
  if (!replaceNodes(host.holder()!, nodesOf(old), nodesOf(next))) repair(host);
}

export function unmountChild(instance: Instance, transaction: ReconcileTransaction): Instance {
  instance.unmountComponent(transaction);
  instance.parent = null; // From here, events on its nodes lead to no root.
  return instance;
}

export function nodesOf(instance: Instance): Node[] {
  const nodes: Node[] = [];
  instance.forEachNode(collectNode, nodes);
  return nodes;
}

/** `instance` itself, if it can hold nodes. */
export function hostParentOf(instance: Instance): Instance {
  while (instance.holder() === null) instance = instance.parent!;
  return instance;
}

/** Someone else has edited this parent's children: see lib/dom/repair.ts. */
export function repair(host: Instance): void {
  repairChildren(host.holder()!, host.listChildren().flatMap(nodesOf), typeof host.type === 'string');
}

/** Has 1 for each child whose nodes stay where they are. */
function planMoves(list: Instance, old: readonly Instance[], matches: number[]): Uint8Array {
  const next = list.listChildren();
  const kept = next.length - matches.length;
  const stays = new Uint8Array(matches.length);
  let lastIndex = 0;
  let hasMoves = false;
  let hasReplacements = false;
  for (let i = 0; i < matches.length; i++) {
    const match = matches[i];
    if (match < 0) continue;
    if (old[match] !== next[kept + i]) hasReplacements = true;
    else if (match >= lastIndex) stays[i] = 1;
    else hasMoves = true;
    // As in React 15, a child that was replaced counts too.
    if (match > lastIndex) lastIndex = match;
  }
  if (!hasMoves || list.scope.root.options.moves === 'forward') return stays;
  return planMinimalMoves(hasReplacements ? withoutReplaced(matches, old, next) : matches);
}

function withoutReplaced(matches: number[], old: readonly Instance[], next: readonly Instance[]): number[] {
  const kept = next.length - matches.length;
  return matches.map((match, i) => (old[match] === next[kept + i] ? match : -1));
}

function nodesToRemove(gone: Instance[]): Node[] {
  const nodes: Node[] = [];
  for (const instance of gone) {
    if (instance.type !== TEXT) instance.forEachNode(collectNode, nodes);
    else {
      // React 15 removes the opening comment last.
      const [opening, ...rest] = nodesOf(instance);
      nodes.push(...rest, opening);
    }
  }
  return nodes;
}
