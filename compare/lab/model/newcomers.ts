/**
 * The stack instances that are mounted but that their parent does not list yet.
 *
 * A parent records its children only after recursing into all of them. Until then each new child is known
 * by naming its parent, and without this the tree would not be seen to grow.
 */
import type { TraceEvent, TraceNode } from '../../../lib/trace';

interface Stay {
  id: number;
  from: number;
  until: number;
}

export class Newcomers {
  private readonly byParent = new Map<number, Stay[]>();
  private readonly open = new Map<number, Stay>();
  private readonly known = new Set<number>();

  record(moment: number, event: TraceEvent): void {
    for (const { id, parent } of event.nodes) {
      if (this.known.has(id) || parent === null) continue;
      const stay = { id, from: moment, until: Infinity };
      if (!this.byParent.has(parent)) this.byParent.set(parent, []);
      this.byParent.get(parent)!.push(stay);
      this.open.set(id, stay);
      this.known.add(id);
    }
    this.settle(moment, event.nodes);
    if (event.kind === 'call' && event.method === 'unmountComponent') this.close(event.node, moment);
    // Whatever is still unlisted when its parent has finished was dropped, because something threw.
    if (event.kind === 'return' && /^(mount|receive)Component$/.test(event.method)) {
      if (this.open.size > 0)
        for (const { id } of this.byParent.get(event.node) ?? []) this.close(id, moment);
    } else if (event.kind === 'transaction') {
      for (const id of this.open.keys()) this.close(id, moment);
    }
  }

  /** A child that its parent lists is a newcomer no longer. */
  settle(moment: number, nodes: TraceNode[]): void {
    for (const { children } of nodes) {
      for (const id of children) {
        this.known.add(id);
        this.close(id, moment);
      }
    }
  }

  childrenAt(parent: TraceNode, moment: number): number[] {
    const stays = this.byParent.get(parent.id)?.filter(({ from, until }) => from <= moment && moment < until);
    return stays?.length ? [...parent.children, ...stays.map(({ id }) => id)] : parent.children;
  }

  private close(id: number, moment: number): void {
    const stay = this.open.get(id);
    if (stay) stay.until = moment;
    this.open.delete(id);
  }
}
