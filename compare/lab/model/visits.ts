/**
 * What happened to each node, and when: the engine's visits, the updates that were queued, and what threw.
 */
import type { TraceEvent, TraceNode, TraceUpdate, TraceVisit } from '../../../lib/trace';
import { countUpTo, History } from './history';

export type Entry = {
  moment: number;
  /** When the render that this belongs to was thrown away. */
  discardedAt?: number;
} & ({ visit: TraceVisit } | { queue: TraceUpdate[] } | { threw: 'error' | 'promise' });

/** A node is `open` on the way down, and `done` once the work has come back up through it. */
export type Stage = 'open' | 'done';

/** A fiber and its alternate are one node to the visitor, who picks it by the older of the two ids. */
export function pairOf({ id, alternate }: TraceNode): number {
  return Math.min(id, alternate ?? id);
}

export class Visits {
  private readonly entries = new Map<number, Entry[]>();
  private readonly stages = new History<{ id: number; stage: Stage; moment: number }>();
  private readonly renders: number[] = [];
  private uncommitted: Entry[] = [];
  /** An engine reports a visit when it is over. It is filed under the moment at which it began. */
  private began = 0;

  record(moment: number, event: TraceEvent, get: (id: number) => TraceNode | undefined): void {
    const add = (id: number, entry: Entry) => {
      const node = get(id);
      const pair = node ? pairOf(node) : id;
      if (!this.entries.has(pair)) this.entries.set(pair, []);
      this.entries.get(pair)!.push(entry);
      if (event.engine === 'fiber' && !('queue' in entry)) this.uncommitted.push(entry);
    };
    const reach = (id: number, stage: Stage) => this.stages.record(moment, [{ id, stage, moment }]);

    if (event.visit) add(event.visit.node, { moment: Math.min(this.began, moment), visit: event.visit });
    switch (event.kind) {
      case 'enqueue':
      case 'schedule':
        return add(event.node, { moment, queue: event.updates });
      case 'throw':
        add(event.node, { moment, threw: event.suspended ? 'promise' : 'error' });
        break;
      case 'call':
      case 'return':
        if (/^(mount|receive)Component$/.test(event.method))
          reach(event.node, event.kind === 'call' ? 'open' : 'done');
        break;
      case 'beginWork':
      case 'completeWork':
        reach(event.node, event.kind === 'beginWork' ? 'open' : 'done');
        break;
      case 'start':
        this.renders.push(moment);
        break;
      case 'discard':
      case 'swap':
        if (event.kind === 'discard') for (const entry of this.uncommitted) entry.discardedAt = moment;
        this.uncommitted = [];
        break;
      case 'list':
      case 'listItem':
        return; // These come in the middle of fiber's visit.
    }
    this.began = event.engine === 'legacy' ? moment : moment + 1;
  }

  of(node: TraceNode): Entry[] {
    return this.entries.get(pairOf(node)) ?? [];
  }

  /** How far the work has got with each node at `moment`: in fiber's latest render, and not before `since`. */
  stagesAt(moment: number, since: number): (id: number) => Stage | undefined {
    const from = this.renders[countUpTo(this.renders, moment) - 1] ?? since;
    const stages = this.stages.at(moment);
    return (id) => {
      const mark = stages.get(id);
      return mark && mark.moment >= from ? mark.stage : undefined;
    };
  }
}
