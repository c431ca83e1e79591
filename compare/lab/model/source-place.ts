/**
 * Where in the engines' source an event comes from: the trace names the file, and this adds the function.
 */
import type { TraceEvent } from '../../../lib/trace';

export interface SourcePlace {
  path: string;
  /** A function to look for. Without one, the file opens at its top. */
  name?: string;
}

export const BEGIN_WORK: SourcePlace = { path: 'fiber/render/begin-work.ts', name: 'beginWork' };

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
  'legacy/updates/dirty-queue.ts': 'flushAll',
  'legacy/updates/reconcile-transaction.ts': 'perform',
  'legacy/instances/children.ts': 'updateChildren',
  'legacy/instances/reorder.ts': 'reorder',
  'legacy/recovery/boundary.ts': 'giveError',
  'legacy/recovery/suspension.ts': 'suspendOrThrow',
  'fiber/schedule/updates.ts': 'scheduleLane',
  'fiber/render/begin-work.ts': 'beginWork',
  'fiber/render/children.ts': 'reconcileChildrenArray',
  'fiber/render/complete-work.ts': 'completeWork',
  'fiber/render/throw.ts': 'throwException',
  'fiber/render/suspense.ts': 'suspend',
  'fiber/commit/commit.ts': 'commitRoot',
  'fiber/commit/capture.ts': 'captureCommitError',
  'fiber/commit/mutation.ts': 'applyMutations',
  'fiber/commit/deletion.ts': 'commitDeletions',
  'fiber/commit/layout.ts': 'runLayoutEffects',
  'fiber/commit/passive.ts': 'runPending',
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
