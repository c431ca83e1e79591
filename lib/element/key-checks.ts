/**
 * Development checks for missing and duplicate keys.
 *
 * An element that was written in a fixed position needs no key, even if it later travels in an array.
 * The mark for that is kept where React keeps it, so that it holds for elements from any copy.
 */
import { warn } from '../warnings';
import { ELEMENT, type Child, type ReactElement } from './types';

type Tracked = ReactElement & { _store?: { validated: boolean } };

export function trackPosition(element: ReactElement): void {
  Object.defineProperty(element, '_store', { value: { validated: false } });
}

export function markPositional(child: Child): void {
  const store = (child as Tracked | null)?._store;
  if (store) store.validated = true;
}

export function checkKeys(children: readonly Child[]): void {
  let keys: Set<string> | undefined;
  let isMissing = false;
  for (const child of children as readonly (Tracked | null)[]) {
    if (child?.$$typeof !== ELEMENT) continue;
    if (child.key === null) {
      isMissing ||= child._store?.validated === false;
      markPositional(child);
    } else if ((keys ??= new Set()).has(child.key)) {
      warn(
        `Two children have the same key, "${child.key}". Give each its own, or their state may be mixed up.`,
      );
    } else {
      keys.add(child.key);
    }
  }
  if (isMissing)
    warn('A child in a list has no "key" prop. Give each a unique key, so that it keeps its state.');
}
