/**
 * The sentences for fiber's units of work and its commit.
 *
 * Counterpart: stack.ts.
 */
import type { FiberPhase, TraceNode } from '../../lib/trace';
import type { EventOf, Nodes } from '../story';
import { nameNode, some } from './names';
import { listReasons } from './reasons';

export function narrateBeginWork(
  { bailout, visit }: EventOf<'beginWork'>,
  node: TraceNode | undefined,
): string {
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

export function narrateCompleteWork(node: TraceNode | undefined): string {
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

export function narrateEffect(phase: FiberPhase, node: TraceNode | undefined, nodes: Nodes): string {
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

export const PHASES: Record<FiberPhase, string> = {
  render: 'The render phase works out what has to change, and touches nothing on the page.',
  snapshot: 'The snapshot phase is the last chance for a component to read the page before it changes.',
  mutation: 'The mutation phase makes every change to the page, without a pause.',
  layout: 'The layout phase attaches any refs and runs any layout effects, before the browser paints.',
  passive: 'The passive phase runs any useEffect clean-ups, and then the effects that are due.',
};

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
