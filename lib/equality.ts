/**
 * The comparisons that decide whether work can be skipped.
 */
import type { UserValue } from './element/types';

export const hasOwn = Object.prototype.hasOwnProperty;

/** Whether two objects have the same keys with the same values. It allocates no list of keys. */
export function shallowEqual(a: UserValue, b: UserValue): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  let unmatched = 0;
  for (const key in a) {
    const value = a[key];
    if (!Object.is(value, b[key]) || (value === undefined && !(key in b))) return false;
    unmatched++;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  for (const key in b) unmatched--;
  return unmatched === 0;
}

export type Deps = readonly unknown[] | null | undefined;

/** A hook without a dependency list runs every time. Like React, this looks at the shorter length only. */
export function sameDeps(a: Deps, b: Deps): boolean {
  if (a == null || b == null) return false;
  for (let i = 0; i < a.length && i < b.length; i++) if (!Object.is(a[i], b[i])) return false;
  return true;
}
