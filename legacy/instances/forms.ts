/**
 * Lets a `select` know that its options have changed.
 *
 * Counterpart: `visitControl` in fiber/render/complete-work.ts.
 */
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import type { ReactDOMComponent } from './dom-component';
import type { Instance } from './instance';

/** However many of its options change, a select chooses once. */
const outdated = new WeakSet<Instance>();

/** A component inside a select may bring the option that its value names, and the select not update. */
export function queueReselect(changed: Instance, transaction: ReconcileTransaction): void {
  let above: Instance | null = changed.parent;
  while (above !== null && above.type !== 'select') above = above.parent;
  const select = above as ReactDOMComponent | null;
  // One that is still being mounted has no parent node, and chooses when it is filled.
  if (!select?.node?.parentNode) return;
  outdated.add(select);
  transaction.enqueue(changed, () => {
    const props = select.element.props;
    if (outdated.delete(select)) select.tag.control!.update(select.node, props, props);
  });
}
