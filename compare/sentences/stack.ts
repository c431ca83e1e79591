/**
 * The sentences for the stack engine's calls and transactions.
 *
 * Counterpart: fiber.ts.
 */
import type { TraceNode } from '../../lib/trace';
import type { EventOf } from '../story';
import { nameNode } from './names';

/** A call is told before it has done anything, so it promises only what its input makes certain. */
export function narrateCall(
  { method, input }: EventOf<'call' | 'return'>,
  node: TraceNode | undefined,
): string {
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

export function narrateTransaction({ name, stage, wrapper }: EventOf<'transaction'>): string {
  if (stage === 'open') return `${name} ${TRANSACTIONS[name] ?? 'opens'}.`;
  if (stage === 'done') return `${name} is done.`;
  return `The ${wrapper} wrapper closes, and ${WRAPPERS[wrapper!] ?? 'does its work'}.`;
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
