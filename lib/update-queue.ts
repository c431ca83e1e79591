/**
 * A queue of state updates that a render can read without changing it.
 *
 * Updates are appended to one linked list. A render starts from the last committed `Progress`, and makes
 * a new one. Throwing that render away therefore loses nothing.
 *
 * A render may take only some lanes. From the first update that it skips, every later one is kept, even
 * if it was applied, so that they can all be replayed in their original order:
 *
 *   queue:  A(urgent)  B(transition)  C(urgent)
 *   urgent render:      state = AC    baseState = A    rebase = [B, C]
 *   transition render:  state = ABC
 *
 * The stack engine takes every lane at once, so it never rebases.
 */
import type { UserValue } from './element/types';

export interface Update<Action = unknown> {
  action: Action;
  /** 0 belongs to every render. */
  lane: number;
  /** Counts up across all queues. A render ignores later updates, so it cannot see half of a batch. */
  serial: number;
  callback: (() => void) | null;
  next: Update<Action> | null;
}

export interface Progress<Action = unknown> {
  state: UserValue;
  baseState: UserValue;
  rebase: Update<Action>[] | null;
  /** The last update in the list that this progress has looked at. */
  seen: Update<Action>;
}

/** The part of the queue that a render takes, and where it reports what it did. */
export interface Reader {
  lanes: number;
  lastSerial: number;
  /** Gains the lane of each skipped update. */
  skippedLanes: number;
}

export let lastSerial = 0;

export function createUpdate<Action>(action: Action, callback?: (() => void) | null): Update<Action> {
  return { action, lane: 0, serial: 0, callback: callback ?? null, next: null };
}

export function appendUpdate<Action>(queue: { last: Update<Action> }, update: Update<Action>): void {
  update.serial = ++lastSerial;
  queue.last = queue.last.next = update;
}

/** For an update that renders which have begun must not take. */
export function nextSerial(): number {
  return ++lastSerial;
}

export function startProgress<Action>(state: unknown, seen: Update<Action>): Progress<Action> {
  return { state, baseState: state, rebase: null, seen };
}

/** For state that a render has derived. While updates wait to be replayed, their starting point stays. */
export function withState<Action>(progress: Progress<Action>, state: unknown): Progress<Action> {
  const { baseState, rebase, seen } = progress;
  return { state, baseState: rebase ? baseState : state, rebase, seen };
}

/** `extra` holds updates that belong to this render alone. Returns `previous` when there is nothing to do. */
export function processUpdates<Action>(
  previous: Progress<Action>,
  reader: Reader,
  extra: Update<Action>[] | null,
  apply: (state: UserValue, update: Update<Action>) => UserValue,
): Progress<Action> {
  if (!previous.rebase && !previous.seen.next && !extra) return previous;

  const next = startProgress(previous.baseState, previous.seen);
  const take = (update: Update<Action>): void => {
    if ((update.lane & ~reader.lanes) !== 0 || update.serial > reader.lastSerial) {
      (next.rebase ??= []).push(update);
      reader.skippedLanes |= update.lane;
      return;
    }
    next.state = apply(next.state, update);
    // Once the user has seen an update, no later render may skip it, and its callback is spent.
    if (!next.rebase) next.baseState = next.state;
    else next.rebase.push(createUpdate(update.action));
  };

  previous.rebase?.forEach(take);
  while (next.seen.next) take((next.seen = next.seen.next));
  extra?.forEach(take);
  return next;
}
