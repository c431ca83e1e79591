/**
 * Where the boxes of a drawn tree lie, and the lines between them, as SVG paths.
 */
import type { Placed } from '../../model/tree-window';

export const ROWS = 6;
export const BOX_HEIGHT = 20;
const ROW_PITCH = 36;
const TOP = 15;
export const HEIGHT = TOP + ROWS * ROW_PITCH - 3;
const LEAST_PITCH = 72;
const MOST_PITCH = 120;
const GAP = 14;
const MARGIN = 12;

export interface Box extends Placed {
  x: number;
  y: number;
  width: number;
}

export function columnsIn(width: number): number {
  return Math.max(2, Math.floor((width - MARGIN) / LEAST_PITCH));
}

/** A narrow tree gets wider boxes, and so longer labels. */
export function toBoxes(placed: Placed[], left: number, width: number): Map<Placed, Box> {
  const columns = 1 + Math.max(0, ...placed.map(({ column }) => column));
  const pitch = Math.min(MOST_PITCH, (width - MARGIN) / columns);
  return new Map(
    placed.map((each) => [
      each,
      { ...each, x: left + MARGIN + each.column * pitch, y: TOP + each.row * ROW_PITCH, width: pitch - GAP },
    ]),
  );
}

export function childLine(parent: Box, child: Box): string {
  return `M${parent.x + 12} ${parent.y + BOX_HEIGHT}V${child.y}`;
}

export function siblingLine(from: Box, to: Box): string {
  return `M${from.x + from.width} ${from.y + BOX_HEIGHT / 2}H${to.x}`;
}

/** All the children's lines join in the gap below the parent. */
export function returnLine(child: Box, parent: Box): string {
  const [x, y] = [parent.x + 26, parent.y + BOX_HEIGHT];
  return child.x === parent.x
    ? `M${x} ${child.y}V${y}`
    : `M${child.x + 26} ${child.y}v-3q0-4-4-4H${x + 4}q-4 0-4-4V${y}`;
}

/** From an instance to one of the children in its list. */
export function branchLine(parent: Box, child: Box): string {
  if (child.x === parent.x) return childLine(parent, child);
  return `M${parent.x + 12} ${parent.y + BOX_HEIGHT}v2q0 4 4 4H${child.x + 8}q4 0 4 4V${child.y}`;
}

/** An arch over the boxes that lie between the two copies. */
export function alternateLine(left: Box, right: Box): string {
  const [from, to] = [left.x + left.width - 16, right.x + 38];
  return `M${from} ${left.y}v-7q0-4 4-4H${to - 4}q4 0 4 4V${right.y}`;
}

/** From one effect's badge, at the top right of its box, to the next one's. */
export function effectLine(from: Box, to: Box): string {
  const [x1, x2] = [from.x + from.width, to.x + to.width];
  if (x1 === x2)
    return `M${x1 + 4} ${from.y}Q${x1 + 16} ${(from.y + to.y) / 2} ${x2 + 5} ${to.y + Math.sign(from.y - to.y) * 5}`;
  return `M${x1} ${from.y}Q${(x1 + x2) / 2} ${Math.min(from.y, to.y) - 18} ${x2 + Math.sign(x1 - x2) * 10} ${to.y - 2}`;
}
