/**
 * What a class component's state updates mean. The engines differ only in when they apply them.
 */
import { DEV } from '../dev';
import type { Props, UserValue } from '../element/types';
import type { Callback, ClassInstance, Updater } from './component';
import { strictly } from './strict-mode';

export type StateChange =
  | { kind: 'merge' | 'replace'; value: UserValue }
  | { kind: 'force' }
  /** An error boundary has caught `error`. */
  | { kind: 'catch'; error: unknown; type: UserValue };

export function applyChange(
  instance: ClassInstance,
  state: UserValue,
  change: StateChange,
  props: Props,
): UserValue {
  if (change.kind === 'force') return state;
  if (change.kind === 'catch') {
    return mergeState(state, change.type.getDerivedStateFromError?.(change.error));
  }
  let value = change.value;
  if (typeof value === 'function') {
    const update = value;
    value = DEV ? strictly(() => update.call(instance, state, props)) : update.call(instance, state, props);
  }
  return change.kind === 'replace' ? value : mergeState(state, value);
}

export function mergeState(state: UserValue, partial: UserValue): UserValue {
  return partial == null ? state : { ...state, ...partial };
}

/** Builds an engine's `updater` from the one function that queues a change. */
export function createUpdater<Internal>(
  enqueue: (internal: Internal, change: StateChange, callback: Callback) => void,
  queries: Pick<Updater, 'isMounted' | 'findNode' | 'listRendered' | 'contextBelow'>,
): Updater {
  const send = (instance: ClassInstance, change: StateChange, callback: Callback): void => {
    if (instance._reactInternals) enqueue(instance._reactInternals, change, callback);
  };
  return {
    ...queries,
    enqueueSetState: (instance, value, callback) => send(instance, { kind: 'merge', value }, callback),
    enqueueReplaceState: (instance, value, callback) => send(instance, { kind: 'replace', value }, callback),
    enqueueForceUpdate: (instance, callback) => send(instance, { kind: 'force' }, callback),
  };
}
