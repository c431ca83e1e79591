/**
 * Writes a prop or a piece of state as a short line of text, for the trace.
 *
 * Looking must change nothing, so no getter and no `toJSON` is called.
 */
import { nameOf } from './component/kinds';
import { ELEMENT, type UserValue } from './element/types';

const MOST_ENTRIES = 4;
const LONGEST_STRING = 40;

export function preview(value: unknown): string {
  try {
    return write(value, 2);
  } catch {
    return typeof value; // A revoked proxy, for one.
  }
}

/** An own property. A getter stands for its value. */
export function peek(object: object, name: string | number): unknown {
  const property = Object.getOwnPropertyDescriptor(object, name);
  return property?.get ?? property?.value;
}

function write(value: UserValue, depth: number): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > LONGEST_STRING ? `${value.slice(0, LONGEST_STRING)}…` : value);
  if (typeof value === 'function') return `ƒ ${value.name}`.trim();
  if (typeof value !== 'object' || value === null) return String(value);
  if (peek(value, '$$typeof') === ELEMENT) return `<${nameOf(value.type) ?? '…'}>`;

  const list = (entries: string[], total: number) =>
    [...entries, ...(total > entries.length ? [`… ${total - entries.length} more`] : [])].join(', ');
  if (Array.isArray(value)) {
    if (depth === 0) return '[…]';
    const length = Math.min(value.length, MOST_ENTRIES);
    const items = Array.from({ length }, (_, index) => write(peek(value, index), depth - 1));
    return `[${list(items, value.length)}]`;
  }
  const prototype = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  if (!isPlain) return prototype.constructor.name || 'object';
  if (depth === 0) return '{…}';
  const names = Object.keys(value);
  const shown = names.slice(0, MOST_ENTRIES).map((name) => `${name}: ${write(peek(value, name), depth - 1)}`);
  return `{${list(shown, names.length)}}`;
}
