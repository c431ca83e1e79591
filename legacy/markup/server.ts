/**
 * The string renderer: the stack engine's mount, with `useCreateElement` off. It needs no DOM.
 *
 * Both engines use it. `engine` only chooses the markers, and either engine can hydrate either kind.
 */
import '../instances/instantiate'; // First, for the reason given in legacy/engine.ts.

import { NO_CONTEXT } from '../../lib/component/legacy-context';
import type { Child } from '../../lib/element/types';
import type { Engine } from '../../lib/engine';
import type { EngineName } from '../../lib/roots';
import { shared } from '../../lib/shared';
import { version } from '../../lib/version';
import { explain } from '../recovery/boundary';
import { withChecksum, type Markers } from './markup';
import { ReconcileTransaction } from '../updates/reconcile-transaction';
import { rootScope, type LegacyRoot } from '../instances/scope';
import { ReactWrapperComponent } from '../instances/wrappers';

export interface ServerOptions {
  engine?: EngineName | Engine;
  identifierPrefix?: string;
}

/** `usual` is the engine whose markers are written when neither the call nor `configure` names one. */
export function createServerApi(usual: EngineName) {
  return {
    version,
    renderToString(element: Child, options?: ServerOptions): string {
      const markers = markersOf(options?.engine ?? shared.defaults.engine ?? usual);
      const markup = renderMarkup(element, markers, options);
      return markers === 'legacy' ? withChecksum(markup) : markup;
    },
    renderToStaticMarkup: (element: Child, options?: ServerOptions): string =>
      renderMarkup(element, 'none', options),
  };
}

function renderMarkup(children: Child, markers: Markers, options?: ServerOptions): string {
  const root = {
    options: { identifierPrefix: options?.identifierPrefix ?? '' },
    lastID: 0,
    isServerView: true,
    position: null,
  } as LegacyRoot;
  const top = new ReactWrapperComponent(null, rootScope(root), 0, null, { props: { children } });
  const transaction = new ReconcileTransaction(null, markers);
  let markup = '';
  try {
    transaction.perform(() => (markup = top.mountComponent(transaction, NO_CONTEXT)));
  } catch (error) {
    throw explain(error, transaction.inHand);
  }
  return markup;
}

function markersOf(engine: EngineName | Engine): Markers {
  if (typeof engine === 'object') return engine.name === 'legacy' ? 'legacy' : 'fiber';
  if (engine === 'legacy' || engine === 'fiber') return engine;
  throw new Error(`Unknown engine "${engine}". Use "legacy" or "fiber".`);
}
