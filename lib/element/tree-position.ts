/**
 * Names a place in the tree, so that `useId` gives the same id on the server and while hydrating.
 *
 * A position is the list of turns taken from the root: "child 2 of 5, then child 1 of 3". Written as bits,
 * the latest turn highest, it makes a short base-32 name. The spelling is React's, so ids also agree
 * with markup from React's own server.
 */
import { IDS_SUIT_SELECTORS } from '../level';

export interface TreePosition {
  parent: TreePosition | null;
  index: number;
  count: number;
}

export function turn(parent: TreePosition | null, index: number, count: number): TreePosition {
  return { parent, index, count };
}

/** `nth` tells apart several ids in one component. */
export function serverId(prefix: string, position: TreePosition | null, nth: number): string {
  return spellId(prefix + 'R', spell(position) + (nth > 0 ? 'H' + nth.toString(32) : ''));
}

let clientIds = 0;

export function clientId(prefix: string): string {
  return spellId(prefix + 'r', (clientIds++).toString(32));
}

function spellId(start: string, name: string): string {
  return IDS_SUIT_SELECTORS ? `_${start}_${name}_` : `:${start}${name}:`;
}

function spell(position: TreePosition | null): string {
  const turns: TreePosition[] = [];
  for (; position; position = position.parent) turns.push(position);

  let bits = 0;
  let length = 0;
  let spilled = '';
  for (const { index, count } of turns.reverse()) {
    const width = 32 - Math.clz32(count);
    if (length + width > 30) {
      // Whole digits move to the string before the number outgrows bitwise arithmetic.
      const spill = length - (length % 5);
      spilled = (bits & ((1 << spill) - 1)).toString(32) + spilled;
      bits >>= spill;
      length -= spill;
    }
    bits |= (index + 1) << length;
    length += width;
  }
  return bits.toString(32) + spilled;
}
