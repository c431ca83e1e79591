/**
 * Lets a UMD bundle that was loaded by a plain script tag answer to React's global names.
 */
import type { UserValue } from './element/types';

declare const define: UserValue, exports: unknown, module: unknown;

const hasLoader =
  (typeof exports === 'object' && typeof module !== 'undefined') ||
  (typeof define === 'function' && define.amd);

/** Names that the page already uses are left alone. Under CommonJS or AMD, nothing is defined. */
export function offerGlobals(names: string[], api: object): void {
  if (!hasLoader) for (const name of names) (globalThis as UserValue)[name] ??= api;
}
