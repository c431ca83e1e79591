/**
 * Every version of every node, so that any moment can be drawn without replaying those before it.
 */

export interface Snapshot<Node> {
  get(id: number): Node | undefined;
}

export class History<Node extends { id: number }> {
  private readonly versions = new Map<number, { moments: number[]; nodes: Node[] }>();
  private readonly changes: number[] = [];

  /** Moments must be recorded in order. */
  record(moment: number, nodes: Node[]): void {
    if (nodes.length > 0) this.changes.push(moment);
    for (const node of nodes) {
      const versions = this.versions.get(node.id) ?? { moments: [], nodes: [] };
      this.versions.set(node.id, versions);
      versions.moments.push(moment);
      versions.nodes.push(node);
    }
  }

  at(moment: number): Snapshot<Node> {
    return {
      get: (id) => {
        const versions = this.versions.get(id);
        return versions?.nodes[countUpTo(versions.moments, moment) - 1];
      },
    };
  }

  /** Two moments with the same number here look the same. */
  editionAt(moment: number): number {
    return countUpTo(this.changes, moment);
  }
}

/** How many of the ascending numbers are at most `limit`. */
export function countUpTo(sorted: number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
