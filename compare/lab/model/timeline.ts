/**
 * Everything that one engine did in a run, indexed so that the lab can jump to any moment.
 */
import type { TraceEvent, TraceNode } from '../../../lib/trace';
import type { EventOf } from '../../story';
import { advance, IDLE, type EngineState } from './engine-state';
import { History } from './history';
import { isStop, type DomNode, type Moment } from './moments';
import { Newcomers } from './newcomers';
import { BEGIN_WORK, placeOf } from './source-place';
import { Visits } from './visits';

/** The part of a timeline that belongs to one update. Its numbers are indexes into `moments`. */
export interface Span {
  first: number;
  last: number;
  stops: number[];
  operations: number[];
  /** The operations that changed the page itself. */
  writes: number[];
  calls: number[];
  lists: ListRecord[];
  cut: boolean;
}

/** One reconciliation of a list of children, with its decisions in the order that the engine made them. */
export interface ListRecord {
  moment: number;
  list: EventOf<'list'>;
  decisions: EventOf<'listItem'>[];
}

export class Timeline {
  readonly moments: Moment[] = [];
  /** The engine's state after each moment. */
  readonly states: EngineState[] = [];
  readonly nodes = new History<TraceNode>();
  readonly dom = new History<DomNode>();
  readonly newcomers = new Newcomers();
  readonly visits = new Visits();
  readonly spans = new Map<string, Span>();
  private readonly openLists = new Map<number, ListRecord>();

  append(update: string, moments: Moment[]): void {
    const span = this.spans.get(update) ?? emptySpan(this.moments.length);
    this.spans.set(update, span);
    for (const moment of moments) {
      const index = this.moments.length;
      const before = this.states[index - 1] ?? IDLE;
      const state = index === span.first ? startUpdate(before) : before;
      this.states.push(this.index(moment, index, span, state));
      this.moments.push(moment);
      this.dom.record(index, moment.dom);
      if (isStop(moment)) span.stops.push(index);
      span.last = index;
    }
  }

  /** Files a moment under its span, and returns the state that it leads to. */
  private index(moment: Moment, index: number, span: Span, state: EngineState): EngineState {
    switch (moment.type) {
      case 'dom':
        span.operations.push(index);
        if (moment.onPage) span.writes.push(index);
        return state;
      case 'lifecycle':
        span.calls.push(index);
        return state;
      case 'cut':
        if (span.cut) span.stops.pop(); // One stop stands for the whole cut.
        span.cut = true;
        this.nodes.record(index, moment.nodes);
        this.newcomers.settle(index, moment.nodes);
        return { ...IDLE, root: state.root, current: moment.current ?? state.current };
      case 'trace': {
        const { event } = moment;
        this.nodes.record(index, event.nodes);
        this.visits.record(index, event, this.nodes.at(index).get);
        if (event.engine === 'legacy') this.newcomers.record(index, event);
        else if (state.phase === 'render') this.attribute(event, span);
        if (event.kind === 'listItem') this.openLists.get(event.list)?.decisions.push(event);
        if (event.kind === 'list') {
          const record = { moment: index, list: event, decisions: [] };
          this.openLists.set(event.list, record);
          span.lists.push(record);
        }
        return advance(state, event);
      }
    }
  }

  /** Fiber reports a unit of work when it is over. The renders and new nodes just before belong to it. */
  private attribute(event: TraceEvent, span: Span): void {
    if (!['beginWork', 'completeWork', 'list', 'throw'].includes(event.kind)) return;
    const inHand = 'list' in event ? event.list : 'node' in event ? event.node : null;
    const place = event.kind === 'completeWork' ? placeOf(event) : BEGIN_WORK;
    for (let at = span.last; at >= span.first && this.moments[at].type !== 'trace'; at--) {
      this.states[at] = { ...this.states[at], inHand, place };
    }
  }
}

export function emptySpan(first: number): Span {
  return { first, last: first - 1, stops: [], operations: [], writes: [], calls: [], lists: [], cut: false };
}

/** Counts and the effect list belong to an update. Work that is still under way carries over. */
export function startUpdate(state: EngineState): EngineState {
  return { ...state, yields: 0, discards: 0, effects: [] };
}
