/**
 * Puts a trace event into one plain sentence: what just happened, and why.
 *
 * The lab and `twinfold compare --trace` both tell their story from here. The sentences hold names and
 * keys from a scenario, so whoever shows them must treat them as text.
 */
import type { FiberPhase, TraceEvent, TraceListItem, TraceNode } from '../lib/trace';
import { listReasons } from './reasons';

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

/** A node as a sentence calls it: `<li key="a">`, `<App>`, `the text "hello"`. */
export function nameNode(node: TraceNode | undefined): string {
  if (!node) return 'a node';
  if (node.name === '#root') return 'the root';
  if (node.name === '#empty') return 'an empty placeholder';
  if (node.name === '#text') return `the text ${quote(node.text ?? '')}`;
  return `<${node.name}${node.key === null ? '' : ` key=${quote(node.key)}`}>`;
}

const TRANSACTIONS: Record<string, string | undefined> = {
  ReactUpdatesFlushTransaction: 'opens around one flush of the dirty queue',
  ReactReconcileTransaction: 'opens: it saves the selection and suppresses events while the page changes',
};

/** What a wrapper does when it closes. */
const WRAPPERS: Record<string, string | undefined> = {
  SELECTION_RESTORATION: 'puts the focus and the selection back, if they were lost',
  EVENT_SUPPRESSION: 'lets events through again',
  ON_DOM_READY_QUEUEING: 'runs any queued refs, lifecycles and effects',
  UPDATE_QUEUEING: 'releases any setState callbacks',
};

const PHASES: Record<FiberPhase, string> = {
  render: 'The render phase works out what has to change, and touches nothing on the page.',
  snapshot: 'The snapshot phase is the last chance for a component to read the page before it changes.',
  mutation: 'The mutation phase makes every change to the page, without a pause.',
  layout: 'The layout phase attaches any refs and runs any layout effects, before the browser paints.',
  passive: 'The passive phase runs any useEffect clean-ups, and then the effects that are due.',
};

/** A call is told before it has done anything, so it promises only what its input makes certain. */
function narrateCall({ method, input }: EventOf<'call' | 'return'>, node: TraceNode | undefined): string {
  const name = nameNode(node);
  const hasChildren = !!node?.children.length;
  const isLeaf = node?.name === '#text' || node?.name === '#empty';
  switch (method) {
    case 'mountComponent':
      if (node?.name === '#root') return 'starts at the root, which has no tree yet';
      return `builds ${name}${isLeaf ? '' : ' and whatever is in it'}, because there is no instance to reuse`;
    case 'receiveComponent':
      if (node?.name === '#root') return 'lets the root take what it was last asked to render';
      if (node?.name === '#empty') return 'keeps an empty placeholder, since there is still nothing to show';
      if (node?.name === '#text') return `compares ${name} with the new text, and writes it if it differs`;
      return input === 'same'
        ? `gives ${name} the element that it has already, so none of its props has changed`
        : `hands ${name} a new element, and keeps the instance because the type and key are the same`;
    case 'unmountComponent':
      return `takes ${name} down${hasChildren ? ', with everything in it' : ''}`;
    case 'performUpdateIfNecessary':
      return `starts the recursion at ${name}, because it is dirty`;
    case '_updateRenderedComponent':
      return input === 'same'
        ? `finds that the child of ${name} is just what it was before`
        : `compares the new child of ${name} with the old one, to update or replace it`;
    case '_updateDOMProperties':
      return `compares the props of ${name}, and writes any difference at once`;
    case '_updateDOMChildren':
      return `checks what ${name} holds (text, HTML, children or nothing), and writes any difference`;
    case 'updateChildren':
      if (input === 'none')
        return hasChildren
          ? `finds no new children for ${name}, so the old ones go`
          : `has nothing to do: ${name} has no children`;
      return hasChildren
        ? `matches the children of ${name} by key or position, and recurses into those with a new element`
        : `finds no old children in ${name}, so it mounts the new ones`;
    case 'mountChildren':
      return input === 'none'
        ? `has nothing to do: ${name} has no children`
        : `mounts what is in ${name}, one child after another`;
    case 'settle':
      return `checks whether anything in ${name} is waiting, and shows the fallback only if so`;
    default:
      return `runs on ${name}`;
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

function narrateTransaction({ name, stage, wrapper }: EventOf<'transaction'>): string {
  if (stage === 'open') return `${name} ${TRANSACTIONS[name] ?? 'opens'}.`;
  if (stage === 'done') return `${name} is done.`;
  return `The ${wrapper} wrapper closes, and ${WRAPPERS[wrapper!] ?? 'does its work'}.`;
}

function narrateBeginWork({ bailout, visit }: EventOf<'beginWork'>, node: TraceNode | undefined): string {
  const name = nameNode(node);
  const has = (flag: string) => node?.flags?.includes(flag);
  const isLeaf = node?.children.length === 0;
  if (node?.name === '#text')
    return bailout
      ? `beginWork skips ${name}, which is the same as before.`
      : `beginWork reaches ${name}, which has no children to reconcile.`;
  if (bailout) {
    const why =
      node?.name === '#root'
        ? 'it has no new element to render'
        : listReasons(visit?.reasons ?? ['sameElement']);
    return bailout === 'skip'
      ? `beginWork skips ${name}${isLeaf ? '' : ' and everything in it'}: ${why}.`
      : `beginWork passes through ${name} on the way to work below: ${why}.`;
  }
  const isNew = node?.alternate === null;
  const loss = has('ChildDeletion') ? ', and marks what was in it for deletion' : '';
  if (has('PerformedWork')) {
    if (isLeaf) return `beginWork has rendered ${name}, which shows nothing${loss}.`;
    if (has('DidCapture'))
      return `beginWork has rendered the fallback of ${name}, and reuses none of its children.`;
    return `beginWork has rendered ${name}, and ${isNew ? 'makes fibers for the result' : 'matches the result with its current children'}.`;
  }
  if (isLeaf) return `beginWork finds no child fibers under ${name}${loss || ', so it is a leaf'}.`;
  if (node?.name === '#root') return 'beginWork takes the element that the root is to show, and goes down.';
  return `beginWork ${isNew ? 'makes fibers for' : 'reconciles'} the children of ${name}, and goes down.`;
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
  if (isHost && node.flags?.includes('Hydrating'))
    return `completeWork adopts the server’s DOM node for ${name}.`;
  if (isHost && node.alternate == null) return `completeWork builds the DOM node for ${name}, off the page.`;
  if (isHost && !node.flags?.includes('Update')) return `completeWork finds nothing to write to ${name}.`;
  if (isHost) return `completeWork flags ${name} for an update, and writes nothing yet.`;
  if (node?.children.length === 0) return `completeWork finishes ${name}, which has no fibers below it.`;
  return `completeWork finishes ${name}, and gathers the flags of the fibers below it.`;
}

function narrateEffect(phase: FiberPhase, node: TraceNode | undefined, nodes: Nodes): string {
  const name = nameNode(node);
  if (phase === 'passive') return `The passive effects of ${name} have their turn.`;
  if (phase === 'snapshot') {
    return node?.name === '#root'
      ? 'The commit clears anything out of the container, because the root has nothing in it yet.'
      : `The commit takes the snapshot of ${name}, before any change.`;
  }
  if (node?.flags?.includes('Deletion')) {
    return `The commit unmounts and removes the deleted children of ${nameNode(nodes.get(node.parent!))}, from ${name} on.`;
  }
  const work = (node?.flags ?? []).flatMap(
    (flag) => (phase === 'layout' ? layoutOf : mutationOf)(flag, node!) ?? [],
  );
  return work.length === 0
    ? `The ${phase} phase has nothing to do for ${name}.`
    : `The commit reaches ${name}: ${work.join(', and ')}.`;
}

/** What a flag asks of the mutation phase. */
function mutationOf(flag: string, node: TraceNode): string | undefined {
  const isNew = node.alternate === null;
  if (flag === 'Placement') return isNew ? 'its nodes are inserted' : 'its nodes are moved';
  if (flag === 'ContentReset') return 'its old content is cleared';
  if (flag === 'Visibility') return 'any nodes that need it are hidden or shown';
  if (flag === 'Passive')
    return hasHooks(node) ? 'its passive effects are queued' : 'any passive effects in it are queued';
  if (flag === 'Callback' && node.kind === 'HostComponent')
    return 'it is to be reset after the other changes';
  if (flag === 'Ref' && !isNew) return 'any old ref is detached';
  if (flag !== 'Update') return;
  if (node.updatePayload?.length === 0)
    return 'its updatePayload is empty, so only its listeners and form state are seen to';
  if (node.updatePayload) return 'its updatePayload is applied';
  if (node.kind === 'HostText') return 'its text is written';
  if (node.kind === 'SuspenseComponent') return 'it listens for its data';
  if (hasHooks(node) && !isNew) return 'any old layout effects are cleaned up';
}

/** What a flag asks of the layout phase. */
function layoutOf(flag: string, node: TraceNode): string | undefined {
  if (flag === 'Callback' && node.kind !== 'HostComponent') return 'its callbacks run';
  if (flag === 'Ref') return 'its ref is attached';
  if (flag !== 'Update') return;
  if (node.kind === 'ClassComponent')
    return node.alternate === null
      ? 'it is mounted, and componentDidMount is due if it has one'
      : 'componentDidUpdate is due';
  if (hasHooks(node)) return 'any layout effects that are due run';
  if (node.kind === 'Profiler') return 'its timing is reported';
  if (node.kind === 'HostComponent' && node.alternate === null) return 'it takes the focus';
}

function hasHooks({ kind }: TraceNode): boolean {
  return /^(Function|Memo|Lazy)Component$|^ForwardRef$/.test(kind);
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
