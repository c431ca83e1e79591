/**
 * Transitions: updates that may wait. These hooks only mark them. The fiber engine gives them a slower
 * lane, and the stack engine, which cannot wait, runs them at once.
 */
import { ContinuousPriority, DiscretePriority, getExplicitPriority, withPriority } from '../batching';
import { HAS_ADDED_HOOKS } from '../level';
import { batchConfig } from '../shared';
import { frame, nextCell, putCell } from './frame';
import { useState } from './state';
import { DeferredHook, type ValueCell } from './types';
import { ONCE, useCallback } from './values';

export function startTransition(work: () => void): void {
  const outer = batchConfig.transition;
  batchConfig.transition = {};
  try {
    work();
  } finally {
    batchConfig.transition = outer;
  }
}

export function useTransition(): [boolean, (work: () => void) => void] {
  const [isPending, setPending] = useState(false);
  const start = (work: () => void): void => {
    const priority = getExplicitPriority() === DiscretePriority ? DiscretePriority : ContinuousPriority;
    if (batchConfig.transition === null) withPriority(priority, () => setPending(true));
    else setPending(true);
    // This lands in the same commit as the transition's own updates.
    startTransition(() => {
      setPending(false);
      work();
    });
  };
  return [isPending, useCallback(start, ONCE)];
}

export function useDeferredValue<T>(value: T, initial?: T): T {
  const cell = nextCell<ValueCell>(DeferredHook);
  const startsAfresh =
    HAS_ADDED_HOOKS && initial !== undefined && !(frame.previous && Object.is(cell?.value, value));
  if (startsAfresh && frame.host.deferMount!(frame.owner)) value = initial;
  if (cell !== undefined) {
    // Until the component has mounted there is no old value to show.
    if (Object.is(cell.value, value) || (frame.previous && frame.host.defer?.(frame.owner)))
      return cell.value;
    frame.hasChanged = true;
  }
  putCell({ kind: DeferredHook, value, deps: null });
  return value;
}
