/**
 * `use`: reads a context, or a promise. A pending promise is thrown, and Suspense does the rest.
 *
 * A promise cannot be asked for its result, so the result is written on it, in React's fields. A component
 * that makes its promise while it renders would make another on every try, so an engine may replay it: the
 * nth `use` then reads the nth promise of the attempt that suspended, whatever it is given.
 */
import { errorWithAdvice } from '../advice';
import { isThenable } from '../component/errors';
import { CONTEXT, type Context, type UserValue } from '../element/types';
import { postMicrotask } from '../tasks';
import { frame } from './frame';
import { MemoHook, type Cell } from './types';
import { useContext } from './values';

const RETRY_LIMIT = 100;

export interface Thenable<T = unknown> extends PromiseLike<T> {
  status?: string;
  value?: T;
  reason?: unknown;
}

/** What a component had got to when it suspended. */
export interface Attempt {
  /** In the order of the calls. */
  thenables: Thenable[];
  awaited?: Thenable;
  cells?: Cell[];
  idCount?: number;
}

let suspended: Attempt | null = null;
let toReplay: Attempt | null = null;
/** For each type of component, the waits that it has had since it last got through a render. */
const waits = /* @__PURE__ */ new WeakMap<object, { awaited: Thenable; index: number; count: number }>();

export function use<T>(usable: Thenable<T> | Context<T>): T;
export function use(usable: UserValue): unknown {
  if (usable?.$$typeof === CONTEXT) return useContext(usable);
  if (!isThenable(usable)) throw new Error(`use() takes a promise or a context, not ${String(usable)}.`);
  track(usable);
  const { thenables } = (frame.attempt ??= { thenables: [] });
  const thenable = (thenables[frame.useCount++] ??= usable);
  if (isSettled(thenable)) return readThenable(thenable);
  countWait(thenable);
  suspended = { thenables, awaited: thenable, cells: frame.cells, idCount: frame.idCount };
  throw thenable;
}

export function isSettled({ status }: Thenable): boolean {
  return status === 'fulfilled' || status === 'rejected';
}

/** For an engine that has caught `thrown`. Null unless it came from `use`. */
export function takeAttempt(thrown: unknown): Attempt | null {
  const attempt = suspended;
  suspended = null;
  return attempt?.awaited === thrown ? attempt : null;
}

/** The next component to render goes on from `attempt`. */
export function replay(attempt: Attempt | null): void {
  toReplay = attempt;
}

/** Called before a component's hooks. In a replay, state that is new and memos that are done are kept. */
export function resumeAttempt(): void {
  frame.attempt ??= toReplay;
  toReplay = null;
  const kept = frame.attempt?.cells;
  if (!kept?.length) return;
  frame.idCount = frame.attempt!.idCount!;
  frame.cells = frame.isMounting
    ? kept.slice()
    : frame.cells.map((cell, i) => (cell.kind === MemoHook ? kept[i] : cell));
}

/** Called when a component has got through its render. */
export function forgetWaits(type: object): void {
  waits.delete(type);
}

function readThenable({ status, value, reason }: Thenable): unknown {
  if (status === 'rejected') throw reason;
  return value;
}

/** One that has a status keeps it up itself, but may not start until it is listened to. */
function track(thenable: Thenable): void {
  if (isSettled(thenable)) return;
  const isOurs = thenable.status === undefined;
  const note = (status: string, field: 'value' | 'reason') => (result: unknown) => {
    if (!isOurs || isSettled(thenable)) return;
    thenable.status = status;
    thenable[field] = result;
  };
  if (isOurs) thenable.status = 'pending';
  thenable.then(note('fulfilled', 'value'), note('rejected', 'reason'));
}

/** A wait was in vain if its promise has settled and the component has got no further. */
function countWait(awaited: Thenable): void {
  const { type } = frame.owner as { type: object };
  const last = waits.get(type);
  if (last && !isSettled(last.awaited)) return;
  const count = last?.index === frame.useCount ? last.count + 1 : 0;
  if (count < RETRY_LIMIT) return void waits.set(type, { awaited, index: frame.useCount, count });
  postMicrotask(() => forgetWaits(type)); // Not yet: after an error, fiber renders once more.
  throw errorWithAdvice(
    'use() gets a new promise on every try.',
    'Cache it, or make it above the <Suspense>.',
  );
}
