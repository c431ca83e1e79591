/**
 * Tells, as trace events, what an engine has decided for one list of children.
 *
 * A list with no keys and no change gets no events. Most lists are like that, and they would drown the rest.
 */
import type { TraceDetail, TraceListItem } from './trace';

export interface ListDecision {
  item: TraceListItem;
  /** The position in the old list, or -1 for a new child. */
  oldIndex: number;
  stays: boolean;
  /** The old position of a child that this one replaces, if the engine counts that as placed. */
  replaces?: number;
}

export function describeList(
  list: number,
  moves: string,
  before: TraceListItem[],
  after: ListDecision[],
): TraceDetail[] {
  const isPlain = ({ item, oldIndex }: ListDecision, index: number) => !item.keyed && oldIndex === index;
  if (before.length === after.length && after.every(isPlain)) return [];

  const events: TraceDetail[] = [{ kind: 'list', list, moves, before, after: after.map(({ item }) => item) }];
  const reused = new Set(after.map(({ oldIndex }) => oldIndex));
  let lastPlacedIndex = 0;
  after.forEach(({ oldIndex, stays, replaces = -1 }, newIndex) => {
    lastPlacedIndex = Math.max(lastPlacedIndex, stays ? oldIndex : replaces);
    const action = oldIndex < 0 ? 'create' : stays ? 'keep' : 'move';
    events.push({
      kind: 'listItem',
      list,
      action,
      oldIndex: oldIndex < 0 ? null : oldIndex,
      newIndex,
      lastPlacedIndex,
    });
  });
  before.forEach((_, oldIndex) => {
    if (reused.has(oldIndex)) return;
    events.push({ kind: 'listItem', list, action: 'delete', oldIndex, newIndex: null, lastPlacedIndex });
  });
  return events;
}
