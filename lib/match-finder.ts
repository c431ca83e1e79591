/**
 * Finds a child's match among the old children, once the two lists no longer agree in step.
 *
 * A map always works, but building one costs more than everything else that a small edit does. After a
 * removal or a swap, the next match is nearly always beside the last one, and after a reversal on its
 * other side. So the finder looks there first, then searches, and builds the map only when the searches
 * have added up to a few passes over the list. The whole stays linear.
 */

/** A child's key or, without one, its index. */
export type Name = string | number;

const PASSES_BEFORE_MAP = 3;

export class MatchFinder {
  /** A position that has been matched is emptied, so a second child with the same key finds nothing. */
  readonly names: (Name | null)[];
  private last = -1;
  private searchBudget: number;
  private positions: Map<Name | null, number> | null = null;

  constructor(names: Name[]) {
    this.names = names;
    this.searchBudget = names.length * PASSES_BEFORE_MAP;
  }

  /** The position of the match, or -1. */
  take(name: Name): number {
    const { names, last } = this;
    let position = last + 1;
    if (position === names.length || names[position] !== name) {
      position = last > 0 && names[last - 1] === name ? last - 1 : this.search(name);
      if (position < 0) return -1;
    }
    names[position] = null;
    return (this.last = position);
  }

  private search(name: Name): number {
    const names = this.names;
    if (this.searchBudget >= 0) {
      const position = names.indexOf(name);
      this.searchBudget -= position < 0 ? names.length : position;
      return position;
    }
    if (!this.positions) {
      this.positions = new Map();
      for (let i = names.length - 1; i >= 0; i--) this.positions.set(names[i], i);
    }
    const position = this.positions.get(name);
    return position === undefined || names[position] !== name ? -1 : position;
  }
}
