/**
 * One engine at one position in an update: all that the step view draws.
 */
import type { TraceNode } from '../../../lib/trace';
import { narrate } from '../../story';
import { IDLE, isWorking, type EngineState } from './engine-state';
import type { Snapshot } from './history';
import type { EngineName, Moment, Update } from './moments';
import { emptySpan, startUpdate, type Span, type Timeline } from './timeline';

export interface Scene {
  timeline: Timeline;
  span: Span;
  /** The index of the latest moment that has happened. */
  index: number;
  /** What just happened. Null before the update starts, and after this engine has finished it. */
  moment: Moment | null;
  state: EngineState;
  nodes: Snapshot<TraceNode>;
}

/** What is said before an update starts. */
const IDEAS = {
  legacy: 'Recurses through one tree and changes the page as it goes. It cannot pause.',
  fiber: 'Builds a second tree in a loop that can pause, then commits it all at once.',
};

const CUT = 'The trace is cut here, at its size limit. This is how the update ended.';

/** Position 0 is before the update, and position n is its nth stop. */
export function sceneAt(timeline: Timeline, span: Span, position: number): Scene {
  const stop: number | undefined = span.stops[position - 1];
  const index = position === 0 ? span.first - 1 : (stop ?? span.last);
  const state = timeline.states[index] ?? IDLE;
  const moment = stop === undefined ? null : timeline.moments[stop];
  return {
    timeline,
    span,
    index,
    moment,
    state: index < span.first ? startUpdate(state) : state,
    nodes: timeline.nodes.at(index),
  };
}

/** An engine that had nothing to do in an update stays where the update before left it. */
export function spanOf(timeline: Timeline, updates: Update[], index: number): Span {
  for (let earlier = index; earlier >= 0; earlier--) {
    const span = timeline.spans.get(updates[earlier]?.id);
    if (span) return earlier === index ? span : emptySpan(span.last + 1);
  }
  return emptySpan(0);
}

export function tell({ moment, span, index, nodes, state }: Scene, engine: EngineName): string {
  if (span.stops.length === 0) return 'This engine did nothing in this update.';
  if (index < span.first) return IDEAS[engine];
  if (!moment && span.cut) return CUT;
  if (!moment) {
    return `Finished, after ${count(span.stops.length, 'event')} and ${count(span.writes.length, 'change')} to the page.`;
  }
  switch (moment.type) {
    case 'lifecycle':
      return `The engine calls the scenario’s own code: ${moment.call}.`;
    case 'dom':
      return moment.onPage
        ? `The page changes${isWorking(state) ? '' : ', outside any render'}: ${moment.operation} ${moment.text}.`
        : `A DOM node is created, off the page for now: ${moment.text}.`;
    case 'cut':
      return CUT;
    case 'trace': {
      const { event } = moment;
      if (event.kind !== 'listItem') return narrate(event, nodes);
      const record = span.lists.findLast(({ list, moment }) => moment < index && list.list === event.list);
      return narrate(event, nodes, record?.list);
    }
  }
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}
