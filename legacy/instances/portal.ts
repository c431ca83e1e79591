/**
 * A portal: its children belong here in the instance tree, but their nodes go into another container. An
 * empty instance keeps its place among its siblings.
 *
 * Counterpart: the HostPortal tag in fiber/render/begin-work.ts.
 */
import { portalOnServerError } from '../../lib/component/errors';
import type { LegacyContext } from '../../lib/component/legacy-context';
import { appendNode } from '../../lib/dom/nodes';
import { removeTree } from '../../lib/dom/repair';
import type { Child, ReactPortal } from '../../lib/element/types';
import { listenToPortal } from '../../lib/events/delegate';
import { HAS_DOCUMENT_PARTS } from '../../lib/level';
import { ReactCompositeComponent } from './composite';
import type { NodeVisitor } from './instance';
import { instantiate } from './instantiate';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { nodesOf } from './reorder';
import { containerScope, type Scope } from './scope';

export class ReactPortalComponent extends ReactCompositeComponent {
  declare element: ReactPortal;
  readonly placeholder = instantiate(this, this.scope, 0, null);
  isOnPage = false;

  renderComponent(): Child {
    return this.element.children;
  }

  override mountComponent(transaction: ReconcileTransaction, context: LegacyContext): string {
    if (transaction.isServer) throw portalOnServerError();
    listenToPortal(this.scope.root, this.holder());
    if (HAS_DOCUMENT_PARTS && this.parent!.type === 'head' && !transaction.useCreateElement) {
      // The one portal that the server has written. It gets its nodes in legacy/markup/adopt.ts.
      super.mountComponent(transaction, context);
      return this.placeholder.mountComponent(transaction, context);
    }
    // The server has no markup for these children, so they get nodes even while the rest is being adopted.
    transaction.mountAs('nodes', this.scope.root, () => super.mountComponent(transaction, context));
    this.rendered!.forEachNode(appendNode, this.holder());
    this.isOnPage = true;
    return this.placeholder.mountComponent(transaction, context);
  }

  override unmountComponent(transaction: ReconcileTransaction): void {
    this.rendered?.unmountComponent(transaction);
    this.abandon(transaction);
  }

  override releaseComponent(): void {
    if (this.isOnPage) removeTree(this.holder(), nodesOf(this.rendered!));
  }

  override childScope(): Scope {
    return { ...containerScope(this.scope, this.holder()), isTop: false, isInPortal: true };
  }

  override forEachNode<A>(visit: NodeVisitor<A>, argument: A): void {
    this.placeholder.forEachNode(visit, argument);
  }

  override holder(): Element | DocumentFragment {
    return this.element.containerInfo;
  }
}
