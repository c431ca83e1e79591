/**
 * Lays a tree out as the rows of an outline. It does not recurse, because a fiber tree can be very deep.
 */
import type { Snapshot } from './history';

export interface Row<Node> {
  node: Node;
  depth: number;
}

export function outline<Node extends { id: number }>(
  root: number | null,
  nodes: Snapshot<Node>,
  childrenOf: (node: Node) => number[],
): Row<Node>[] {
  const rows: Row<Node>[] = [];
  const seen = new Set<number>();
  const pending = root === null ? [] : [{ id: root, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = nodes.get(next.id);
    if (!node || seen.has(node.id)) continue;
    seen.add(node.id);
    rows.push({ node, depth: next.depth });
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) pending.push({ id: children[i], depth: next.depth + 1 });
  }
  return rows;
}
