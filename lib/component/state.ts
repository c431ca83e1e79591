/**
 * What a class component's state updates mean. The engines differ only in when they apply them.
 */
import { DEV } from '../dev';
import type { Props, UserValue } from '../element/types';
import type { Callback, ClassInstance, LinkedInstance, Updater } from './component';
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

/** An updater is asked only about its own instances, and only `isMounted` about those that are gone. */
interface Queries<Internal> {
  isMounted(instance: LinkedInstance<Internal | null>): boolean;
  findNode(instance: LinkedInstance<Internal>): Node | null;
  listRendered(instance: LinkedInstance<Internal>): (ClassInstance | Element)[];
  contextBelow(instance: LinkedInstance<Internal>): Props;
}

/** Builds an engine's `updater` from the one function that queues a change. */
export function createUpdater<Internal>(
  enqueue: (internal: Internal, change: StateChange, callback: Callback) => void,
  queries: Queries<Internal>,
): Updater {
  const send = (instance: ClassInstance, change: StateChange, callback: Callback): void => {
    if (instance._reactInternals) enqueue(instance._reactInternals as Internal, change, callback);
  };
  return {
    ...queries,
    enqueueSetState: (instance, value, callback) => send(instance, { kind: 'merge', value }, callback),
    enqueueReplaceState: (instance, value, callback) => send(instance, { kind: 'replace', value }, callback),
    enqueueForceUpdate: (instance, callback) => send(instance, { kind: 'force' }, callback),
  };
}
