/**
 * Effects. Rendering only notes which ones are due; the engine decides when each kind runs.
 */
import { setRef, type ResolvedRef } from '../component/refs';
import { DEV } from '../dev';
import { sameDeps, type Deps } from '../equality';
import { HAS_ACTIVITY, REF_IS_A_PROP } from '../level';
import { warn } from '../warnings';
import { frame, nextCell, putCell } from './frame';
import { InsertionEffect, LayoutEffect, PassiveEffect } from './types';
import type { EffectCell, EffectKind, Hooks } from './types';

export function useEffect(create: () => unknown, deps?: Deps): void {
  noteEffect(PassiveEffect, create, deps);
}

export function useLayoutEffect(create: () => unknown, deps?: Deps): void {
  noteEffect(LayoutEffect, create, deps);
}

export function useInsertionEffect(create: () => unknown, deps?: Deps): void {
  noteEffect(InsertionEffect, create, deps);
}

export function useImperativeHandle(ref: ResolvedRef | undefined, create: () => unknown, deps?: Deps): void {
  const attach = (): unknown => {
    if (ref == null) return undefined;
    const cleanup = setRef(ref, create());
    return REF_IS_A_PROP && typeof cleanup === 'function' ? cleanup : () => setRef(ref, null);
  };
  noteEffect(LayoutEffect, attach, deps && [...deps, ref]);
}

function noteEffect(kind: EffectKind, create: () => unknown, deps: Deps): void {
  const cell = nextCell<EffectCell>(kind);
  // `cell` may come from an earlier pass of this render. What counts is the last one that was committed.
  const committed = cell && (frame.previous?.cells[frame.index - 1] as EffectCell | undefined);
  const isDue = committed === undefined || committed.isDue || !sameDeps(committed.deps, deps);
  if (isDue) frame.dueEffects |= kind;
  // A layout effect runs again when Suspense reveals its component, and then the latest closure is wanted.
  // So does a passive one when an Activity does.
  if (isDue || kind === LayoutEffect || HAS_ACTIVITY || cell !== committed) {
    putCell({ kind, create, deps, isDue, running: cell?.running ?? { cleanup: undefined } });
  }
}

export function hasEffects(hooks: Hooks, kinds: number): boolean {
  for (const cell of hooks.cells) if (cell.kind & kinds) return true;
  return false;
}

export function makeDue(hooks: Hooks, kinds: number): void {
  for (const cell of hooks.cells as EffectCell[]) if (cell.kind & kinds) cell.isDue = true;
}

export function runEffects(hooks: Hooks, kind: EffectKind, which: 'due' | 'all'): void {
  for (const cell of hooks.cells) {
    if (cell.kind !== kind || (which === 'due' && !cell.isDue)) continue;
    cell.isDue = false;
    const cleanup = (cell.running.cleanup = (0, cell.create)());
    if (DEV && cleanup !== undefined && typeof cleanup !== 'function') {
      warn(
        'An effect may return only a clean-up function. For async work, call an async function inside it.',
      );
    }
  }
}

/** A clean-up that throws does not stop the others, and none runs twice. */
export function runCleanups(
  hooks: Hooks,
  kinds: number,
  which: 'due' | 'all',
  onError: (error: unknown) => void,
): void {
  for (const cell of hooks.cells as EffectCell[]) {
    if ((cell.kind & kinds) === 0 || (which === 'due' && !cell.isDue)) continue;
    const cleanup = cell.running.cleanup;
    cell.running.cleanup = undefined;
    try {
      if (typeof cleanup === 'function') cleanup();
    } catch (error) {
      onError(error);
    }
  }
}
