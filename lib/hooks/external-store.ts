/**
 * `useSyncExternalStore`: reads a value that can change at any moment, without tearing.
 *
 * Tearing is one screen showing two versions of a store. A change to the store always renders urgently,
 * and an engine that pauses mid-render checks every value that it read before it commits.
 */
import { batchedUpdates, urgently } from '../batching';
import { DEV } from '../dev';
import { warn } from '../warnings';
import { useEffect } from './effects';
import { frame, nextCell, putCell } from './frame';
import { useStateCell } from './state';
import { MemoHook, StateHook, type Hooks, type StateQueue, type ValueCell } from './types';

/** What a component has on the page, and how to see whether the store still agrees. */
export class Shown {
  constructor(
    public value: unknown,
    public getSnapshot: () => unknown,
  ) {}
}

export function useSyncExternalStore<T>(
  subscribe: (onChange: () => void) => () => void,
  getSnapshot: () => T,
  getServerSnapshot?: () => T,
): T {
  const value = readStore(getSnapshot, getServerSnapshot);
  const cell = nextCell<ValueCell>(MemoHook);
  if (cell === undefined || !Object.is(cell.value, value)) {
    putCell({ kind: MemoHook, value, deps: null });
    frame.hasChanged = true;
  }

  // The state never changes. Its queue is the way to ask for a render, which then reads the store again.
  const { progress, queue } = useStateCell(keepState, new Shown(value, getSnapshot));
  const shown: Shown = progress.state;
  useEffect(() => subscribe(renderIfStale.bind(null, shown, queue)), [subscribe]);
  useEffect(() => {
    shown.value = value;
    shown.getSnapshot = getSnapshot;
    renderIfStale(shown, queue);
  }, [subscribe, value, getSnapshot]);
  return value;
}

function readStore<T>(getSnapshot: () => T, getServerSnapshot?: () => T): T {
  if (frame.host.isServerView(frame.owner)) {
    if (getServerSnapshot) return getServerSnapshot();
    // A client may be inside a boundary that the server gave up on, for this very reason.
    frame.host.assertOnClient?.(frame.owner);
  }
  const value = getSnapshot();
  if (DEV && !Object.is(value, getSnapshot())) {
    warn('getSnapshot returns a new value on every call, which renders for ever. Cache its result.');
  }
  frame.host.watchStore?.(() => isStale({ value, getSnapshot }));
  return value;
}

export function refuseStoreOnServer(): never {
  throw new Error('useSyncExternalStore needs its third argument, getServerSnapshot, for server markup.');
}

/** Asks for a render of any component whose hooks show an old value of a store. */
export function checkStores(hooks: Hooks): void {
  for (const cell of hooks.cells) {
    if (cell.kind !== StateHook || !(cell.progress.state instanceof Shown)) continue;
    if (isStale(cell.progress.state)) cell.queue.dispatch(null);
  }
}

function renderIfStale(shown: Shown, queue: StateQueue): void {
  if (queue.owner === null || !isStale(shown)) return;
  urgently(() =>
    batchedUpdates(() => {
      queue.host.beforeStoreUpdate?.(queue.owner);
      queue.dispatch(null);
    }),
  );
}

function isStale({ value, getSnapshot }: Shown): boolean {
  try {
    return !Object.is(value, getSnapshot());
  } catch {
    return true; // Render, so that it throws where a boundary can catch it.
  }
}

function keepState(state: unknown): unknown {
  return state;
}
