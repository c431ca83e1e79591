/**
 * Refs on elements and classes. An old ref is detached at once. A new one waits for the transaction to
 * close, because until then its node may not be on the page.
 *
 * Counterpart: the `Ref` flag, which fiber/commit/mutation.ts and fiber/commit/layout.ts act on.
 */
import type { ClassInstance } from '../../lib/component/component';
import { emptyRef, fillRef, refOf, type ResolvedRef } from '../../lib/component/refs';
import type { ReactElement } from '../../lib/element/types';
import { HAS_ACTIVITY, HAS_NEW_STRICT_MODE } from '../../lib/level';
import { captureLater } from '../recovery/boundary';
import type { Instance } from './instance';
import { mountedStrictly, type ReconcileTransaction } from '../updates/reconcile-transaction';
import { hiderOf } from './scope';

/** Few instances have a ref, so they do not all carry a field for it. */
const attached = new WeakMap<Instance, ResolvedRef>();

interface RefHolder extends Instance {
  element: ReactElement;
  getPublicInstance(): ClassInstance | Element;
}

export function queueRef(instance: RefHolder, transaction: ReconcileTransaction): void {
  const ref = refOf(instance.element);
  if (ref === null || (HAS_ACTIVITY && hiderOf(instance))) return;
  transaction.enqueue(instance, () => {
    // A second update in the same transaction may have brought another ref.
    if (ref !== refOf(instance.element) || ref === attached.get(instance)) return;
    attached.set(instance, ref);
    fillRef(ref, instance.getPublicInstance());
  });
}

/** For an instance that has just mounted. */
export function repeatRefIfStrict(instance: RefHolder, transaction: ReconcileTransaction): void {
  if (!HAS_NEW_STRICT_MODE || instance.element.ref === null) return;
  const ref = refOf(instance.element);
  // Under hydration, the node is not known until the markup has been adopted.
  mountedStrictly(transaction, instance, {
    attached: {
      ref,
      get target() {
        return instance.getPublicInstance();
      },
    },
  });
}

/** Returns whether `next` has a different ref. */
export function detachChangedRef(instance: RefHolder, last: ReactElement, next: ReactElement): boolean {
  if ((next.ref === null && last.ref === null) || refOf(next) === refOf(last)) return false;
  detachRef(instance);
  return true;
}

export function detachRef(instance: RefHolder): void {
  const ref = attached.get(instance);
  attached.delete(instance);
  try {
    emptyRef(ref, instance.getPublicInstance());
  } catch (error) {
    captureLater(instance, error);
  }
}
