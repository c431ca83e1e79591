/**
 * The hooks that remember or look up a value: memo, callback, ref, id and context.
 */
import { strictlyInHook } from '../component/strict-mode';
import { DEV } from '../dev';
import type { Context, RefObject } from '../element/types';
import { sameDeps, type Deps } from '../equality';
import { frame, nextCell, putCell } from './frame';
import { IdHook, MemoHook, RefHook, type ValueCell } from './types';

export const ONCE: Deps = [];

export function useMemo<T>(compute: () => T, deps: Deps): T {
  const cell = nextCell<ValueCell>(MemoHook);
  return cell !== undefined && sameDeps(cell.deps, deps)
    ? cell.value
    : remember(DEV ? strictlyInHook(compute) : compute(), deps);
}

export function useCallback<T>(callback: T, deps: Deps): T {
  const cell = nextCell<ValueCell>(MemoHook);
  return cell !== undefined && sameDeps(cell.deps, deps) ? cell.value : remember(callback, deps);
}

export function useRef<T>(initial: T): RefObject<T> {
  return nextCell<ValueCell>(RefHook)?.value ?? remember({ current: initial }, ONCE, RefHook);
}

export function useId(): string {
  return (
    nextCell<ValueCell>(IdHook)?.value ??
    remember(frame.host.createId(frame.owner, frame.idCount++), ONCE, IdHook)
  );
}

/** This takes no cell, so it may be called conditionally. */
export function useContext<T>(context: Context<T>): T {
  const value = frame.host.readContext(frame.owner, context);
  const before = frame.previous?.reads;
  if (before) {
    const at = indexOfRead(before, context);
    if (at >= 0 && !Object.is(before[at + 1], value)) frame.hasChanged = true;
  }
  if (frame.reads === null) frame.reads = [context, value];
  else frame.reads.push(context, value);
  return value;
}

export function indexOfRead(reads: unknown[], context: unknown): number {
  for (let i = 0; i < reads.length; i += 2) if (reads[i] === context) return i;
  return -1;
}

function remember<T>(value: T, deps: Deps, kind: ValueCell['kind'] = MemoHook): T {
  putCell({ kind, value, deps });
  return value;
}
