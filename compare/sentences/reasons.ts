/**
 * Why a node rendered or was skipped, in words. The story and the lab's inspector share them.
 */
import type { TraceReason } from '../../lib/trace';

const REASONS: Record<TraceReason, string> = {
  new: 'it is new',
  root: 'it was asked to render an element',
  parent: 'its parent handed it a new element, although the props are equal',
  props: 'its parent handed it different props',
  state: 'its state changed',
  update: 'it had an update queued',
  context: 'a context that it reads has changed',
  store: 'a store that it reads has changed',
  deferred: 'a deferred value caught up',
  forced: 'forceUpdate was called',
  error: 'it caught an error',
  retry: 'its last render suspended',
  sameElement: 'its element is the same as before',
  sameState: 'its updates left the state as it was',
  memo: 'memo found its props equal',
  pure: 'it is a PureComponent with equal props and state',
  shouldComponentUpdate: 'shouldComponentUpdate returned false',
  waiting: 'its queued updates wait for a later render',
};

export function listReasons(reasons: TraceReason[]): string {
  return reasons.map((reason) => REASONS[reason]).join(', and ');
}
