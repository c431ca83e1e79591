/**
 * Chooses the part of a tree to draw, and puts it on a grid: a row for each level, and each first child
 * straight below its parent.
 *
 * The window grows outwards from one node, nearest links first, until the grid is full. So a tree of
 * thousands takes no more drawing than one of ten.
 */
import { siblingOf, type Branch } from './tree';

export interface Placed {
  branch: Branch;
  row: number;
  column: number;
  /** Those that are drawn. They are always neighbours. */
  children: Placed[];
}

/** The depth of the top row: as high as it can be while `focus` and its children stay in sight. */
export function topFor(focus: Branch, rows: number): number {
  return Math.max(0, focus.depth + (focus.children.length > 0 ? 2 : 1) - rows);
}

/** Parents come before their children. */
export function windowAround(focus: Branch, top: number, rows: number, columns: number): Placed[] {
  const shown = new Set<Branch>();
  for (let at: Branch | null = focus; at && at.depth >= top; at = at.parent) shown.add(at);
  const path = [...shown];
  const onPath = new Set(path.slice(1));
  let spare = columns - 1;
  // A set's loop goes on to the entries that are added during it, which makes this a search by breadth.
  for (const branch of shown) {
    const [first] = branch.children;
    if (first && !onPath.has(branch) && first.depth < top + rows) shown.add(first);
    for (const sibling of [siblingOf(branch, 1), siblingOf(branch, -1)]) {
      if (!sibling || shown.has(sibling) || spare === 0 || branch.depth === top) continue;
      shown.add(sibling);
      spare--;
    }
  }

  const placed: Placed[] = [];
  let column = 0;
  const place = (branch: Branch): Placed => {
    const entry: Placed = { branch, row: branch.depth - top, column, children: [] };
    placed.push(entry);
    entry.children = branch.children.filter((child) => shown.has(child)).map(place);
    if (entry.children.length === 0) column++;
    return entry;
  };
  if (path.length > 0) place(path.at(-1)!);
  return placed;
}
