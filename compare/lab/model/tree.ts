/**
 * One of an engine's trees at one moment, with the way up from each node as well as the way down.
 *
 * A fiber's own `return` may lead to either copy of its parent, so the parents are found from the top.
 */
import type { TraceNode } from '../../../lib/trace';
import { outline } from './outline';
import type { Timeline } from './timeline';
import { pairOf } from './visits';

export interface Branch {
  node: TraceNode;
  depth: number;
  parent: Branch | null;
  /** Its place among its parent's children. */
  index: number;
  children: Branch[];
}

export interface Tree {
  root: Branch | undefined;
  /** The copy of a node that is in this tree, by `pairOf`. */
  byPair: Map<number, Branch>;
}

export function treeAt(timeline: Timeline, moment: number, root: number | null): Tree {
  const rows = outline(root, timeline.nodes.at(moment), (node) =>
    timeline.newcomers.childrenAt(node, moment),
  );
  const path: Branch[] = [];
  const byPair = new Map<number, Branch>();
  for (const { node, depth } of rows) {
    const parent = path[depth - 1] ?? null;
    const branch = (path[depth] = { node, depth, parent, index: parent?.children.length ?? 0, children: [] });
    parent?.children.push(branch);
    byPair.set(pairOf(node), branch);
  }
  return { root: path[0], byPair };
}

export function siblingOf({ parent, index }: Branch, offset: number): Branch | undefined {
  return parent?.children[index + offset];
}

/** The counterpart in `tree` of a node from another tree or, failing that, of its nearest ancestor. */
export function nearestIn(tree: Tree, branch: Branch | undefined): Branch | undefined {
  for (let at = branch ?? null; at; at = at.parent) {
    const found = tree.byPair.get(pairOf(at.node));
    if (found) return found;
  }
  return tree.root;
}
