/**
 * The string renderer: the stack engine's mount, with `useCreateElement` off. It needs no DOM.
 *
 * It cannot pause, so it has to finish the whole string before a byte is sent.
 *
 * Counterpart: fiber/server/, which makes no instances, and can leave a gap and come back to it.
 */
import '../instances/instantiate'; // First, for the reason given in legacy/engine.ts.

import { NO_CONTEXT } from '../../lib/component/legacy-context';
import { Head, takingHints } from '../../lib/document/head';
import { HAS_DOCUMENT_PARTS } from '../../lib/level';
import type { StringRenderer } from '../../lib/server';
import { explain } from '../recovery/boundary';
import { withChecksum } from './markup';
import { ReconcileTransaction } from '../updates/reconcile-transaction';
import { rootScope, type LegacyRoot } from '../instances/scope';
import { ReactWrapperComponent } from '../instances/wrappers';

export const renderLegacyString: StringRenderer = (children, identifierPrefix, hasMarkers) => {
  const root = {
    options: { identifierPrefix },
    lastID: 0,
    isServerView: true,
    position: null,
  } as LegacyRoot;
  const top = new ReactWrapperComponent(null, rootScope(root), 0, null, { props: { children } });
  const transaction = new ReconcileTransaction(null, hasMarkers);
  let markup = '';
  const mount = (): unknown =>
    transaction.perform(() => (markup = top.mountComponent(transaction, NO_CONTEXT)));
  const head = HAS_DOCUMENT_PARTS ? (root.serverHead = new Head()) : null;
  try {
    if (head) takingHints((type, props) => head.addResource(type, props), mount);
    else mount();
  } catch (error) {
    throw explain(error, transaction.inHand);
  }
  if (hasMarkers) markup = withChecksum(markup);
  return head ? head.opening(root.headContent ?? '') + markup + head.closing() : markup;
};
