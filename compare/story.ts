/**
 * Puts a trace event into one plain sentence: what just happened, and why.
 *
 * The lab and `twinfold compare --trace` both tell their story from here. The sentences hold names and
 * keys from a scenario, so whoever shows them must treat them as text.
 */
import type { FiberPhase, TraceEvent, TraceListItem, TraceNode } from '../lib/trace';

export type EventOf<Kind> = TraceEvent & { kind: Kind };
type Nodes = Pick<Map<number, TraceNode>, 'get'>;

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
      return `The children of ${name(event.list)} are matched by key or position: ${event.before.length} before, ${event.after.length} after.`;
    case 'listItem':
      return narrateListItem(event, list);
    case 'call':
      return `${event.method} ${CALLS[event.method]?.(name(event.node)) ?? `runs on ${name(event.node)}`}.`;
    case 'return':
      return `${event.method} has finished with ${name(event.node)}, and returns to its caller.`;
    case 'transaction':
      return narrateTransaction(event);
    case 'enqueue':
      return `An update puts ${name(event.node)} in the dirty queue, which is flushed when the batch ends.`;
    case 'flush':
      return `The dirty queue is flushed in mount order, so that parents go first: ${some(event.queue.map(name))}.`;
    case 'schedule':
      return `An update marks ${name(event.node)} with ${nameLanes(event.lanes)}, and its ancestors note that there is work below.`;
    case 'start':
      return `A render of ${nameLanes(event.lanes)} starts a work-in-progress tree, ${event.sliced ? 'in slices that can be interrupted' : 'and will not pause'}.`;
    case 'beginWork':
      return narrateBeginWork(event.bailout, nodes.get(event.node));
    case 'completeWork':
      return narrateCompleteWork(nodes.get(event.node));
    case 'unwind':
      return `The work on ${name(event.node)} cannot finish, so it is unwound on the way up to a boundary.`;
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
      return narrateEffect(event.phase, nodes.get(event.node));
    case 'swap':
      return 'The trees swap: work-in-progress is now current, so layout effects see the new one.';
    case 'committed':
      return 'The commit is over, and the page shows the whole update at once.';
    case 'throw': {
      const taker = event.boundary === null ? 'with no boundary above, the root' : name(event.boundary);
      return capitalise(
        `${name(event.node)} ${event.suspended ? 'suspends' : 'throws an error'}, and ${taker} takes it.`,
      );
    }
  }
}

/** A node as a sentence calls it: `<li key="a">`, `<App>`, `the text "hello"`. */
export function nameNode(node: TraceNode | undefined): string {
  if (!node) return 'a node';
  if (node.name === '#root') return 'the root';
  if (node.name === '#empty') return 'an empty placeholder';
  if (node.name === '#text') return `the text ${quote(node.text ?? '')}`;
  return `<${node.name}${node.key === null ? '' : ` key=${quote(node.key)}`}>`;
}

const CALLS: Record<string, ((name: string) => string) | undefined> = {
  mountComponent: (name) => `builds ${name} and everything in it, because there is no instance to reuse`,
  receiveComponent: (name) => `gives ${name} its new element: type and key match, so the instance stays`,
  unmountComponent: (name) => `takes ${name} down, with everything in it`,
  updateComponent: (name) => `brings ${name} up to date with its props and state`,
  performUpdateIfNecessary: (name) => `applies the pending update of ${name}, unless a parent already has`,
  _updateRenderedComponent: (name) => `renders ${name}, and compares the result with the last one`,
  _updateDOMProperties: (name) => `compares the props of ${name}, and writes each difference at once`,
  _updateDOMChildren: (name) => `compares what ${name} holds: text, HTML, children or nothing`,
  updateChildren: (name) => `matches the children of ${name} by key, and recurses into each`,
  mountChildren: (name) => `mounts the children of ${name}, one after another`,
};

const PHASES: Record<FiberPhase, string> = {
  render: 'The render phase works out what has to change, and touches nothing on the page.',
  snapshot: 'The snapshot phase lets components read the page one last time before it changes.',
  mutation: 'The mutation phase makes every change to the page, without a pause.',
  layout: 'The layout phase attaches refs and runs layout effects, before the browser paints.',
  passive: 'The passive phase runs useEffect clean-ups, and then the effects.',
};

/** What a flag asks of the mutation phase. */
const MUTATIONS: Record<string, string | undefined> = {
  ChildDeletion: 'its deleted children are removed',
  ContentReset: 'its text is cleared',
  Placement: 'it is put in its place',
  Update: 'its update is applied',
  Ref: 'any old ref is detached',
};

function narrateListItem(event: EventOf<'listItem'>, list?: EventOf<'list'>): string {
  const { action, oldIndex, newIndex, lastPlacedIndex } = event;
  const item = nameItem(newIndex === null ? list?.before[oldIndex ?? -1] : list?.after[newIndex]);
  if (action === 'create') return `${item} at index ${newIndex} has no old match, so it is created.`;
  if (action === 'delete') return `${item} at old index ${oldIndex} has no new match, so it is deleted.`;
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

function narrateTransaction({ name, stage, wrapper }: EventOf<'transaction'>): string {
  const subject = /transaction/i.test(name) ? name : `The ${name} transaction`;
  if (stage === 'open') return `${subject} opens, so that its wrappers can run around the work.`;
  if (stage === 'done') return `${subject} is done.`;
  return `${subject} has done its work, and closes its ${wrapper} wrapper.`;
}

function narrateBeginWork(bailout: boolean, node: TraceNode | undefined): string {
  const name = nameNode(node);
  if (bailout) return `beginWork bails out of ${name}, because nothing in it needs a new render.`;
  if (node?.name === '#text') return `beginWork reaches ${name}, which has no children to reconcile.`;
  if (node?.children.length === 0) return `beginWork finds no child fibers under ${name}, so it is a leaf.`;
  if (node?.kind.startsWith('Host')) return `beginWork reconciles the children of ${name}, and goes down.`;
  return `beginWork renders ${name}, and reconciles the result with its current children.`;
}

function narrateCompleteWork(node: TraceNode | undefined): string {
  const name = nameNode(node);
  if (node?.updatePayload) {
    const keys = node.updatePayload.filter((_, index) => index % 2 === 0);
    return keys.length === 0
      ? `completeWork gives ${name} an empty updatePayload: no attribute differs, but the commit must visit it.`
      : `completeWork notes ${some(keys)} in the updatePayload of ${name}, and writes nothing yet.`;
  }
  const isHost = node?.kind === 'HostComponent' || node?.kind === 'HostText';
  if (isHost && node.alternate == null) return `completeWork builds the DOM node for ${name}, off the page.`;
  if (isHost && !node.flags?.includes('Update')) return `completeWork finds no changed prop on ${name}.`;
  if (isHost) return `completeWork flags ${name} for an update, and writes nothing yet.`;
  return `completeWork finishes ${name}, and gathers the flags of the fibers below it.`;
}

function narrateEffect(phase: FiberPhase, node: TraceNode | undefined): string {
  const name = nameNode(node);
  if (phase === 'snapshot') return `The commit takes the snapshot of ${name}, before any change.`;
  if (phase === 'layout') return `The commit attaches the ref and runs the layout callbacks of ${name}.`;
  if (phase === 'passive') return `The passive effects of ${name} have their turn.`;
  const work = (node?.flags ?? []).flatMap((flag) => MUTATIONS[flag] ?? []);
  return `The commit reaches ${name}${work.length > 0 ? `: ${work.join(', and ')}` : ''}.`;
}

function nameLanes(lanes: string[]): string {
  const names = lanes.map((lane) => lane.replace(/Lane$/, ''));
  return `the ${names.join(' and ')} ${names.length > 1 ? 'lanes' : 'lane'}`;
}

function some(names: string[]): string {
  return names.length > 4 ? `${names.slice(0, 3).join(', ')} and ${names.length - 3} more` : names.join(', ');
}

function quote(text: string): string {
  return JSON.stringify(text.length > 24 ? `${text.slice(0, 23)}…` : text);
}

function capitalise(sentence: string): string {
  return sentence[0].toUpperCase() + sentence.slice(1);
}
