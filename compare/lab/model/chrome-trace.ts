/**
 * A run in Chrome's trace-event format, which Perfetto and the DevTools performance panel open.
 *
 * Each engine is a thread. Stack calls and transactions nest into a flame chart, fiber's phases are
 * slices with its units of work inside, and everything else is an instant.
 */
import { createNarrator } from '../../story';
import { ENGINE_TITLES, ENGINES, type Moment, type PerEngine, type Update } from './moments';
import type { Span, Timeline } from './timeline';

export interface ChromeEvent {
  name: string;
  cat: string;
  /** The format spells an instant `i` or `I`, but DevTools drops the first. */
  ph: 'B' | 'E' | 'X' | 'I' | 'M';
  /** Microseconds. */
  ts: number;
  dur?: number;
  pid: number;
  tid: number;
  args?: Record<string, string>;
}

type Entry = Omit<ChromeEvent, 'pid' | 'tid'>;

export function toChromeTrace(scenario: string, updates: Update[], timelines: PerEngine<Timeline>) {
  const traceEvents = ENGINES.flatMap((engine, thread) => {
    const timeline = timelines[engine];
    const times = distinctTimes(timeline.moments);
    const narrator = createNarrator();
    const entries: Entry[] = [
      { name: 'process_name', cat: '__metadata', ph: 'M', ts: 0, args: { name: scenario } },
      { name: 'thread_name', cat: '__metadata', ph: 'M', ts: 0, args: { name: ENGINE_TITLES[engine] } },
      ...updates.flatMap(({ id, label }) => {
        const span = timeline.spans.get(id);
        return span ? describeUpdate(label, span, timeline, times, narrator) : [];
      }),
    ];
    return entries.map((entry): ChromeEvent => ({ ...entry, pid: 1, tid: thread + 1 }));
  });
  return { traceEvents, displayTimeUnit: 'ms', metadata: { source: 'Twinfold lab', version: 1 } };
}

function describeUpdate(
  label: string,
  span: Span,
  { moments, states, nodes }: Timeline,
  times: number[],
  narrator: ReturnType<typeof createNarrator>,
): Entry[] {
  const entries: Entry[] = [];
  const open: Entry[] = [];
  const begin = (entry: Entry) => {
    open.push(entry);
    entries.push(entry);
  };
  const end = (ts: number) => entries.push({ ...open.pop()!, ph: 'E', ts, args: undefined });

  begin({ name: label, cat: 'update', ph: 'B', ts: times[span.first] });
  let phase: string | null = null;
  for (let index = span.first; index <= span.last; index++) {
    const moment = moments[index];
    const ts = times[index];
    const nextPhase = states[index].paused ? null : states[index].phase;
    if (nextPhase !== phase) {
      if (phase) end(ts);
      if (nextPhase) begin({ name: `${nextPhase} phase`, cat: 'phase', ph: 'B', ts });
      phase = nextPhase;
    }
    if (moment.type !== 'trace') {
      entries.push({ name: nameInstant(moment), cat: moment.type, ph: 'I', ts });
      continue;
    }

    const { event } = moment;
    const args = { story: narrator(event), source: event.source };
    const subject = 'node' in event ? ` ${nodes.at(index).get(event.node)?.name ?? ''}` : '';
    const entry = { name: event.kind + subject, cat: event.engine, ts, args };
    if (event.kind === 'call') begin({ ...entry, name: event.method + subject, ph: 'B' });
    else if (event.kind === 'transaction' && event.stage === 'open') {
      begin({ ...entry, name: event.name, ph: 'B' });
    } else if (event.kind === 'return' || (event.kind === 'transaction' && event.stage === 'done')) {
      if (open.length > 1) end(ts);
    } else if ((event.kind === 'beginWork' || event.kind === 'completeWork') && index > span.first) {
      // These are reported when they finish, so they began after the engine's previous report.
      let since = index - 1;
      while (since > span.first && isPartOfWork(moments[since])) since--;
      entries.push({ ...entry, ph: 'X', ts: times[since], dur: ts - times[since] });
    } else entries.push({ ...entry, ph: 'I' });
  }
  // An instant at the very end of a slice would be shown outside it.
  while (open.length > 0) end(times[span.last] + 1);
  return entries;
}

function isPartOfWork(moment: Moment): boolean {
  return moment.type !== 'trace' || moment.event.kind === 'list' || moment.event.kind === 'listItem';
}

function nameInstant(moment: Exclude<Moment, { type: 'trace' }>): string {
  if (moment.type === 'cut') return 'trace cut';
  return moment.type === 'dom' ? `${moment.operation} ${moment.text}` : moment.call;
}

/**
 * A browser's clock is coarse. Moments that share a tick are set a microsecond apart, to keep their order.
 * None is at 0, which DevTools takes for no time at all and leaves out of the range that it shows.
 */
function distinctTimes(moments: Moment[]): number[] {
  let last = 0;
  return moments.map(({ time }) => (last = Math.max(last + 1, Math.round((time - moments[0].time) * 1000))));
}
