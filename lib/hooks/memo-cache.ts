/**
 * The slots in which the React Compiler's output keeps a component's values, and what they were made from.
 */
import { useMemo } from './values';

const EMPTY_SLOT = /* @__PURE__ */ Symbol.for('react.memo_cache_sentinel');
/** Not `ONCE`, because Fast Refresh has to empty the slots. */
const UNTIL_EDITED: unknown[] = [];

export function useMemoCache(size: number): unknown[] {
  return useMemo(() => new Array<unknown>(size).fill(EMPTY_SLOT), UNTIL_EDITED);
}
