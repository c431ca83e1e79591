/**
 * `useState` and `useReducer`.
 */
import { strictlyInHook } from '../component/strict-mode';
import { DEV } from '../dev';
import type { UserValue } from '../element/types';
import {
  appendUpdate,
  createUpdate,
  processUpdates,
  startProgress,
  withState,
  type Progress,
} from '../update-queue';
import { frame, nextCell, putCell } from './frame';
import { StateHook, type Hooks, type StateCell, type StateQueue } from './types';

type Reducer = (state: UserValue, action: UserValue) => UserValue;
type StateAndDispatch = [UserValue, (action: UserValue) => void];

export function useState(initial: UserValue): StateAndDispatch {
  return useReducer(applyAction, initial, callIfFunction);
}

export function useReducer(
  reducer: Reducer,
  initial: UserValue,
  init?: (initial: UserValue) => unknown,
): StateAndDispatch {
  const { progress, queue } = useStateCell(reducer, initial, init);
  queue.renderedState = progress.state;
  return [progress.state, queue.dispatch];
}

export function useStateCell(
  reducer: Reducer,
  initial: UserValue,
  init?: (initial: UserValue) => unknown,
): StateCell {
  const cell = nextCell<StateCell>(StateHook);
  if (cell === undefined) {
    if (init) initial = DEV ? strictlyInHook(() => init(initial)) : init(initial);
    return mountState(initial, reducer === applyAction);
  }

  const { queue, progress: before } = cell;
  // A component that sets its own state runs again at once. The queue has been read by then.
  const progress =
    cell === frame.previous?.cells[frame.index - 1] && (before.rebase !== null || before.seen.next !== null)
      ? takeQueuedActions(before, reducer)
      : takeOwnActions(before, queue, reducer);
  if (progress === before) return cell;
  if (!Object.is(progress.state, before.state)) frame.hasChanged = true;
  return putCell({ kind: StateHook, progress, queue });
}

/** After a discarded render, makes the committed record the one that updates start from. */
export function forgetRenderedState(hooks: Hooks): void {
  for (const cell of hooks.cells) if (cell.kind === StateHook) cell.queue.renderedState = cell.progress.state;
}

/** Cuts the ties from the dispatch functions, which user code may keep for ever, to the tree. */
export function releaseState(hooks: Hooks): void {
  for (const cell of hooks.cells) {
    if (cell.kind !== StateHook) continue;
    cell.queue.owner = cell.queue.renderedState = null;
    cell.queue.last = NO_UPDATE;
  }
}

function takeQueuedActions(before: Progress, reducer: Reducer): Progress {
  return processUpdates(before, frame.host.reader(), null, (state, { action }) =>
    DEV ? strictlyInHook(() => reducer(state, action)) : reducer(state, action),
  );
}

/** State that is derived while rendering is not replayed after skipped updates. It is derived again. */
function takeOwnActions(before: Progress, queue: StateQueue, reducer: Reducer): Progress {
  const actions = frame.ownActions?.get(queue);
  if (actions === undefined) return before;
  frame.ownActions!.delete(queue);
  let state = before.state;
  for (const action of actions) state = reducer(state, action);
  return withState(before, state);
}

const NO_UPDATE = /* @__PURE__ */ createUpdate(null);

function mountState(state: unknown, isPlainState: boolean): StateCell {
  const last = createUpdate(null);
  const queue: StateQueue = {
    host: frame.host,
    owner: frame.owner,
    last,
    renderedState: state,
    dispatch: null!,
  };
  queue.dispatch = (isPlainState ? setState : dispatch).bind(null, queue);
  return putCell({ kind: StateHook, progress: startProgress(state, last), queue });
}

/** With nothing else queued, the next state is known now. If it is the same, no render is needed. */
function setState(queue: StateQueue, action: UserValue): void {
  if (queue.owner !== null && !isRendering(queue) && queue.host.isSettled(queue.owner)) {
    try {
      const state = applyAction(queue.renderedState, action);
      if (Object.is(state, queue.renderedState)) return;
      action = typeof state === 'function' ? () => state : state;
    } catch {
      // It will throw again while rendering, where a boundary can catch it.
    }
  }
  dispatch(queue, action);
}

function dispatch(queue: StateQueue, action: UserValue): void {
  if (queue.owner === null) return;
  if (isRendering(queue)) {
    const own = (frame.ownActions ??= new Map());
    own.set(queue, [...(own.get(queue) ?? []), action]);
    frame.mustRerender = true;
  } else {
    const update = createUpdate(action);
    appendUpdate(queue, update);
    queue.host.schedule(queue.owner, update);
  }
}

function isRendering(queue: StateQueue): boolean {
  return frame.owner !== null && frame.cells.some((cell) => cell.kind === StateHook && cell.queue === queue);
}

export function applyAction(state: unknown, action: UserValue): unknown {
  return typeof action === 'function' ? action(state) : action;
}

function callIfFunction(initial: UserValue): unknown {
  return typeof initial === 'function' ? initial() : initial;
}
