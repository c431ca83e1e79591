/**
 * Plans `moves: 'minimal'`: which reused children can stay where they are.
 *
 * React's rule (`'forward'`) keeps a child only if its old index is past the furthest one seen so far. That
 * takes one pass, but sending the last child to the front moves all the others. Any children whose old
 * indexes increase are already in order, so the fewest moves come from keeping the longest such run.
 *
 *   old indexes   4 0 1 2 3
 *   forward       . M M M M
 *   minimal       M . . . .
 *
 * Used by legacy/instances/reorder.ts and fiber/render/children.ts, and only when the forward rule has found
 * a move.
 */

/** `oldIndexes` is in the new order, with -1 for a new child. The result has 1 for each child that stays. */
export function planMinimalMoves(oldIndexes: ArrayLike<number>): Uint8Array {
  const count = oldIndexes.length;
  /** `ends[n]` is the child with the lowest old index that ends an increasing run of n + 1. */
  const ends = new Int32Array(count);
  const predecessor = new Int32Array(count);
  let longest = 0;

  for (let i = 0; i < count; i++) {
    const oldIndex = oldIndexes[i];
    if (oldIndex < 0) continue;
    let high = longest;
    // Most children are still in order and extend the longest run, which needs no search.
    let low = longest > 0 && oldIndexes[ends[longest - 1]] < oldIndex ? longest : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (oldIndexes[ends[middle]] < oldIndex) low = middle + 1;
      else high = middle;
    }
    predecessor[i] = low > 0 ? ends[low - 1] : -1;
    ends[low] = i;
    if (low === longest) longest++;
  }

  const stays = new Uint8Array(count);
  for (let i = longest > 0 ? ends[longest - 1] : -1; i >= 0; i = predecessor[i]) stays[i] = 1;
  return stays;
}
