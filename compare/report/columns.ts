/**
 * Sets one list for each engine side by side, and marks the first row in which they differ.
 */
import { firstDifference } from './judge';
import { clip, count, type Terminal } from './text';

const MOST_ROWS = 30;
/** When the lists are cut, this many rows before the first difference stay. */
const LEAD_IN = 8;
const MARK = '← first difference';
const GAP = 2;

export function formatColumns(
  headings: string[],
  lists: string[][],
  { width, paint }: Terminal,
  marked: boolean,
): string[] {
  const divergence = marked ? firstDivergence(lists) : -1;
  const rowCount = Math.max(...lists.map((list) => list.length));
  const start = divergence >= MOST_ROWS - LEAD_IN ? divergence - LEAD_IN : 0;
  const end = Math.min(start + MOST_ROWS, rowCount);

  const longest = Math.max(
    ...[...headings, ...lists.flatMap((list) => list.slice(start, end))].map(
      (cell) => clip(cell, width).length,
    ),
  );
  const column = Math.min(longest, Math.max(Math.floor((width - 6) / lists.length) - GAP, 12));
  const row = (cells: string[]) => cells.map((cell) => clip(cell, column).padEnd(column + GAP)).join('');
  const markFits = 6 + (column + GAP) * lists.length + MARK.length <= width;

  const lines = [paint('dim', `  ${row(headings).trimEnd()}`)];
  if (start > 0) lines.push(paint('dim', `  … ${count(start, 'row')}, the same on every engine`));
  for (let index = start; index < end; index++) {
    const cells = row(
      lists.map(
        (list) =>
          list[index] ?? (index === list.length && (index === 0 || index === divergence) ? '(none)' : ''),
      ),
    );
    lines.push(
      index === divergence
        ? paint('yellow', `> ${markFits ? cells + MARK : cells.trimEnd()}`)
        : `  ${cells.trimEnd()}`,
    );
  }
  if (end < rowCount) lines.push(paint('dim', `  … ${count(rowCount - end, 'more row')}`));
  return lines;
}

/** The first index at which any list differs from the first, or -1. */
export function firstDivergence(lists: string[][]): number {
  const indexes = lists.map((list) => firstDifference(lists[0], list)).filter((index) => index !== -1);
  return indexes.length > 0 ? Math.min(...indexes) : -1;
}
