/**
 * What an engine is in the middle of, worked out from its trace one event at a time.
 *
 * A state is never changed, and its growing lists are chains that share their tails, so the timeline can
 * afford to keep one for every moment.
 */
import type { FiberPhase, TraceEvent } from '../../../lib/trace';
import { placeOf, type SourcePlace } from './source-place';

export type Chain<T> = { value: T; rest: Chain<T> } | null;

export interface EngineState {
  /** The code that is running. */
  place: SourcePlace | null;
  /** The instance on top of the call stack, or the fiber in hand. */
  inHand: number | null;

  // Stack.
  root: number | null;
  calls: Chain<{ method: string; node: number; path: string }>;
  transactions: Chain<{ name: string; closing: string | null }>;
  dirty: Chain<number>;

  // Fiber.
  current: number | null;
  workInProgress: number | null;
  phase: FiberPhase | null;
  paused: 'yield' | 'hold' | null;
  lanes: string[];
  effects: number[];
  yields: number;
  discards: number;
}

export const IDLE: EngineState = {
  place: null,
  inHand: null,
  root: null,
  calls: null,
  transactions: null,
  dirty: null,
  current: null,
  workInProgress: null,
  phase: null,
  paused: null,
  lanes: [],
  effects: [],
  yields: 0,
  discards: 0,
};

export function advance(state: EngineState, event: TraceEvent): EngineState {
  return { ...state, place: placeOf(event), ...changes(state, event) };
}

/** Whether what happens now is the engine's doing, and not that of a timer or an event handler. */
export function isWorking({ calls, transactions, phase, paused }: EngineState): boolean {
  return calls !== null || transactions !== null || (phase !== null && paused === null);
}

/** The newest entry comes first. */
export function unchain<T>(chain: Chain<T>): T[] {
  const values: T[] = [];
  for (let link = chain; link; link = link.rest) values.push(link.value);
  return values;
}

function changes(state: EngineState, event: TraceEvent): Partial<EngineState> {
  switch (event.kind) {
    case 'call': {
      const value = { method: event.method, node: event.node, path: event.source };
      const root = event.nodes[0]?.name === '#root' ? event.node : state.root;
      return { calls: { value, rest: state.calls }, inHand: event.node, root };
    }
    case 'return': {
      const calls = returnFrom(state.calls, event.method, event.node);
      const place = calls ? { path: calls.value.path, name: calls.value.method } : state.place;
      return { calls, place, inHand: calls?.value.node ?? null };
    }
    case 'transaction': {
      const outer = event.stage === 'open' ? state.transactions : (state.transactions?.rest ?? null);
      const value = { name: event.name, closing: event.wrapper };
      return { transactions: event.stage === 'done' ? outer : { value, rest: outer } };
    }
    case 'enqueue':
      return { dirty: { value: event.node, rest: state.dirty } };
    case 'flush':
      return { dirty: null };
    case 'start': {
      const { current, workInProgress, lanes } = event;
      return { current, workInProgress, lanes, phase: 'render', paused: null, inHand: null, effects: [] };
    }
    case 'beginWork':
    case 'completeWork':
    case 'unwind':
      return { inHand: event.node };
    case 'list':
      return { inHand: event.list };
    case 'throw':
      return event.engine === 'fiber' ? { inHand: event.node } : {};
    case 'yield':
      return { paused: 'yield', yields: state.yields + 1 };
    case 'resume':
      return { paused: null };
    case 'hold':
      return { paused: 'hold', inHand: null };
    case 'discard':
      return { workInProgress: null, inHand: null, phase: null, paused: null, discards: state.discards + 1 };
    case 'effectList':
      return { effects: event.effects, inHand: null };
    case 'phase':
      return { phase: event.phase, inHand: null };
    case 'effect':
      return { phase: event.phase, inHand: event.node };
    case 'swap':
      return { current: event.current, workInProgress: null, inHand: null };
    case 'committed':
      return { phase: null, inHand: null, lanes: [] };
    default:
      return {};
  }
}

/** An error can leave several calls at once, so a return drops everything above its own call. */
function returnFrom(calls: EngineState['calls'], method: string, node: number): EngineState['calls'] {
  for (let link = calls; link; link = link.rest) {
    if (link.value.method === method && link.value.node === node) return link.rest;
  }
  return calls;
}
