/**
 * Where in the engines' source an event comes from: the trace names the file, and this adds the function.
 */
import type { TraceEvent } from '../../../lib/trace';

export interface SourcePlace {
  path: string;
  /** A function to look for. Without one, the file opens at its top. */
  name?: string;
}

export const BEGIN_WORK: SourcePlace = { path: 'fiber/begin-work.ts', name: 'beginWork' };

/** By the kind of event, where a file reports several kinds from different functions. */
const BY_KIND: Partial<Record<TraceEvent['kind'], string>> = {
  enqueue: 'markDirty',
  flush: 'runBatchedUpdates',
  start: 'prepareFreshStack',
  yield: 'renderRoot',
  resume: 'renderRoot',
  hold: 'holdOldScreen',
  discard: 'discardRender',
  unwind: 'unwindWork',
  effectList: 'linkEffects',
  swap: 'swapTrees',
};

const BY_FILE: Record<string, string | undefined> = {
  'legacy/updates.ts': 'flushAll',
  'legacy/reconcile-transaction.ts': 'perform',
  'legacy/children.ts': 'updateChildren',
  'legacy/reorder.ts': 'reorder',
  'legacy/boundary.ts': 'giveError',
  'legacy/suspension.ts': 'suspendOrThrow',
  'fiber/updates.ts': 'scheduleLane',
  'fiber/begin-work.ts': 'beginWork',
  'fiber/children.ts': 'reconcileChildrenArray',
  'fiber/complete-work.ts': 'completeWork',
  'fiber/throw.ts': 'throwException',
  'fiber/suspense.ts': 'suspend',
  'fiber/commit.ts': 'commitRoot',
  'fiber/mutation.ts': 'applyMutations',
  'fiber/deletion.ts': 'commitDeletions',
  'fiber/layout.ts': 'runLayoutEffects',
  'fiber/passive.ts': 'runPending',
};

export function placeOf(event: TraceEvent): SourcePlace {
  const path = event.source;
  if ('method' in event) return { path, name: event.method };
  const isSnapshot = 'phase' in event && event.phase === 'snapshot';
  return { path, name: isSnapshot ? 'takeSnapshots' : (BY_KIND[event.kind] ?? BY_FILE[path]) };
}

/** The offset of the line that defines a function or method, or -1. */
export function findDefinition(source: string, name = ''): number {
  if (!/^\w+$/.test(name)) return -1;
  const modifiers = '(?:(?:export|private|override|function) )*';
  return source.search(new RegExp(`^ {0,2}${modifiers}${name}(?:<.*>)?\\((?:.*[{}])?$`, 'm'));
}
