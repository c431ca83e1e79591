/**
 * What a function component remembers between renders, and what hooks need from an engine.
 */
import type { Context, UserValue } from '../element/types';
import type { Deps } from '../equality';
import type { Progress, Reader, Update } from '../update-queue';

/** Everything that differs between the engines. `Owner` is a stack instance or a fiber. */
export interface HookHost<Owner = unknown> {
  /** Which updates the render in progress takes. */
  reader(): Reader;
  /** Gives an update that was just queued its lane, and arranges a render. */
  schedule(owner: Owner, update: Update): void;
  /** Whether nothing is waiting for this component, so that its last rendered state is its real state. */
  isSettled(owner: Owner): boolean;
  readContext<T>(owner: Owner, context: Context<T>): T;
  createId(owner: Owner, nth: number): string;
  /** True on the server and while hydrating. */
  isServerView(owner: Owner): boolean;
  /** Throws on the server, which cannot read a store that has no server snapshot. */
  assertOnClient?(owner: Owner): void;
  /** If this render is too urgent for a deferred value, arranges a later one and returns true. */
  defer?(owner: Owner): boolean;
  /** Level 19: whether a mount shows a deferred value's initial value. If so, arranges the next render. */
  deferMount?(owner: Owner): boolean;
  /** Called, in a batch, when a store that the component reads has changed. */
  beforeStoreUpdate?(owner: Owner): void;
  /** Lets a render that can be interrupted check, before it commits, that a store has not moved on. */
  watchStore?(isStale: () => boolean): void;
  /** The elements around a component, nearest first. Level 19 only. */
  hostPath?(owner: Owner): Element[] | null;
}

export const StateHook = 1;
export const MemoHook = 2;
export const RefHook = 3;
export const DeferredHook = 4;
export const IdHook = 5;
// These three are also used as bits.
export const InsertionEffect = 8;
export const LayoutEffect = 16;
export const PassiveEffect = 32;
export type EffectKind = typeof InsertionEffect | typeof LayoutEffect | typeof PassiveEffect;

/** One render's record. No later render changes it, so a render that is thrown away leaves no trace. */
export interface Hooks {
  /** One for each hook call, in order. Unchanged cells are shared with the previous record. */
  cells: Cell[];
  /** `[context, value, …]` for each context that the render read. */
  reads: unknown[] | null;
}

export type Cell = StateCell | ValueCell | EffectCell;

export interface StateCell {
  kind: typeof StateHook;
  progress: Progress;
  queue: StateQueue;
}

export interface StateQueue {
  host: HookHost;
  /** Null after unmount, so that a retained `setState` holds on to nothing. */
  owner: unknown;
  last: Update;
  renderedState: unknown;
  dispatch: (action: UserValue) => void;
}

export interface ValueCell {
  kind: typeof MemoHook | typeof RefHook | typeof DeferredHook | typeof IdHook;
  value: UserValue;
  deps: Deps;
}

export interface EffectCell {
  kind: EffectKind;
  create: () => unknown;
  deps: Deps;
  isDue: boolean;
  /** Shared by every version of this cell. */
  running: { cleanup: unknown };
}
