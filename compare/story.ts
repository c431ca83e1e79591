/**
 * Puts a trace event into one plain sentence: what just happened, and why.
 *
 * The lab and `twinfold compare --trace` both tell their story from here. The sentences hold names and
 * keys from a scenario, so whoever shows them must treat them as text.
 */
import type { TraceEvent, TraceListItem, TraceNode } from '../lib/trace';
import { narrateBeginWork, narrateCompleteWork, narrateEffect, PHASES } from './sentences/fiber';
import { nameNode, quote, some } from './sentences/names';
import { narrateCall, narrateTransaction } from './sentences/stack';

export { nameNode };

export type EventOf<Kind> = TraceEvent & { kind: Kind };
export type Nodes = Pick<Map<number, TraceNode>, 'get'>;

/** Returns a function that narrates one engine's events in order, and remembers what they refer to. */
export function createNarrator(): (event: TraceEvent) => string {
  const nodes = new Map<number, TraceNode>();
  const lists = new Map<number, EventOf<'list'>>();
  return (event) => {
    for (const node of event.nodes) nodes.set(node.id, node);
    if (event.kind === 'list') lists.set(event.list, event);
    return narrate(event, nodes, event.kind === 'listItem' ? lists.get(event.list) : undefined);
  };
}

/** `nodes` holds the latest of each node. With its `list` event, a `listItem` is called by its key. */
export function narrate(event: TraceEvent, nodes: Nodes, list?: EventOf<'list'>): string {
  const name = (id: number) => nameNode(nodes.get(id));
  switch (event.kind) {
    case 'list':
      return narrateList(event, name(event.list));
    case 'listItem':
      return narrateListItem(event, list);
    case 'call':
      return `${event.method} ${narrateCall(event, nodes.get(event.node))}.`;
    case 'return':
      return `${event.method} has finished with ${name(event.node)}, and returns to its caller.`;
    case 'transaction':
      return narrateTransaction(event);
    case 'enqueue':
      return `An update puts ${name(event.node)} in the dirty queue, to be flushed as soon as no batch is open.`;
    case 'flush':
      if (event.queue.length === 1)
        return `The dirty queue is flushed. It holds only ${name(event.queue[0])}.`;
      return `The dirty queue is flushed in mount order, so that parents go first: ${some(event.queue.map(name))}.`;
    case 'schedule':
      return nodes.get(event.node)?.parent === null
        ? `An update marks the root with ${nameLanes(event.lanes)}, and asks for a render.`
        : `An update marks ${name(event.node)} with ${nameLanes(event.lanes)}, and its ancestors note that there is work below.`;
    case 'start':
      return `A render of ${nameLanes(event.lanes)} starts a work-in-progress tree, ${event.sliced ? 'in slices that can be interrupted' : 'and will not pause'}.`;
    case 'beginWork':
      return narrateBeginWork(event, nodes.get(event.node));
    case 'completeWork':
      return narrateCompleteWork(nodes.get(event.node));
    case 'unwind':
      return nodes.get(event.node)?.flags?.includes('DidCapture')
        ? `Unwinding stops at ${name(event.node)}, which begins again to render its fallback.`
        : `The work on ${name(event.node)} cannot finish, so it is unwound on the way up to a boundary.`;
    case 'yield':
      return 'The time slice is used up, so the render yields and the browser can paint and take input.';
    case 'resume':
      return 'The render resumes at the fiber where it stopped.';
    case 'discard':
      return 'The work-in-progress tree is thrown away, which is safe because none of it reached the page.';
    case 'hold':
      return 'The render is waiting for data, so the old screen stays and nothing is committed.';
    case 'effectList':
      return event.effects.length === 0
        ? 'The render is over and flagged nothing, so the effect list is empty.'
        : `The render is over, and the effect list links the flagged fibers, children first: ${some(event.effects.map(name))}.`;
    case 'phase':
      return PHASES[event.phase];
    case 'effect':
      return narrateEffect(event.phase, nodes.get(event.node), nodes);
    case 'swap':
      return 'The trees swap: work-in-progress is now current, so any layout effect sees the new one.';
    case 'committed':
      return event.source === 'fiber/commit/passive.ts'
        ? 'The passive phase is over.'
        : 'The commit is over. It never paused, so nobody saw half an update.';
    case 'throw': {
      const taker = event.boundary === null ? 'with no boundary above, the root' : name(event.boundary);
      return capitalise(
        `${name(event.node)} ${event.suspended ? 'suspends' : 'throws an error'}, and ${taker} takes it.`,
      );
    }
  }
}

function narrateList({ engine, before, after }: EventOf<'list'>, name: string): string {
  if (before.length === 0)
    return `There is nothing to match in ${name}: no children before, ${after.length} after.`;
  if (after.length === 0)
    return `There is nothing to match in ${name}: ${before.length} before, no children after.`;
  const work =
    engine === 'legacy' ? 'up to date, and their order is now checked' : 'matched by key or position';
  return `The children of ${name} are ${work}: ${before.length} before, ${after.length} after.`;
}

function narrateListItem(event: EventOf<'listItem'>, list?: EventOf<'list'>): string {
  const { action, oldIndex, newIndex, lastPlacedIndex } = event;
  const item = nameItem(newIndex === null ? list?.before[oldIndex ?? -1] : list?.after[newIndex]);
  if (action === 'create')
    return `${item} at index ${newIndex} has no old match in key and type, so it is created.`;
  if (action === 'delete')
    return `${item} at old index ${oldIndex} has no new match, so it is ${event.engine === 'fiber' ? 'marked for deletion' : 'deleted'}.`;
  if (list?.moves === 'minimal') {
    return action === 'keep'
      ? `${item} stays: old index ${oldIndex} is part of the longest run that is already in order.`
      : `${item} moves to index ${newIndex}: old index ${oldIndex} is outside the longest run in order.`;
  }
  return action === 'keep'
    ? `${item} stays: old index ${oldIndex} is not behind the last placed index, which is now ${lastPlacedIndex}.`
    : `${item} moves to index ${newIndex}: old index ${oldIndex} is behind the last placed index, ${lastPlacedIndex}.`;
}

function nameItem(item: TraceListItem | undefined): string {
  return item?.keyed ? `Key ${quote(item.label)}` : 'The child';
}

function nameLanes(lanes: string[]): string {
  const names = lanes.map((lane) => lane.replace(/Lane$/, ''));
  return `the ${names.join(' and ')} ${names.length > 1 ? 'lanes' : 'lane'}`;
}

function capitalise(sentence: string): string {
  return sentence[0].toUpperCase() + sentence.slice(1);
}
