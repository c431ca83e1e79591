/**
 * The instance at the top of a root. Its "state" is the element to show, so rendering into a root again is
 * an update like any other, and goes through the dirty queue.
 *
 * Counterpart: the HostRoot fiber in fiber/root.ts.
 */
import { DEV } from '../../lib/dev';
import { createCursor } from '../../lib/dom/claim';
import { firstClaimableIn } from '../../lib/dom/hydration';
import { appendNode, clearContainer, holderOf } from '../../lib/dom/nodes';
import { removeTree } from '../../lib/dom/repair';
import type { Child } from '../../lib/element/types';
import type { Container } from '../../lib/engine';
import { HAS_DOCUMENT_PARTS } from '../../lib/level';
import { warn } from '../../lib/warnings';
import { adoptMarkup, createNodes } from '../markup/adopt';
import { explain, throwLater } from '../recovery/boundary';
import { ReactCompositeComponent, UNCHANGED } from './composite';
import { CHECKSUM_ATTRIBUTE, checksumOf } from '../markup/markup';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { nodesOf, unmountChild } from './reorder';
import { rootScope, type LegacyRoot } from './scope';
import { settleBoundaries } from '../updates/dirty-queue';

export class TopLevelWrapper extends ReactCompositeComponent {
  /** The next update takes the whole tree down. */
  isEnding = false;

  constructor(
    root: LegacyRoot,
    public shown: Child,
  ) {
    super(null, rootScope(root), 0, root, null);
    this.context = root.options.context;
  }

  renderComponent(): Child {
    return this.shown;
  }

  /** Nothing reaches the container until the whole tree is mounted. */
  mountIntoContainer(transaction: ReconcileTransaction, mayAdopt: boolean): void {
    const root = this.scope.root;
    const container = this.holder();
    const checksum = mayAdopt
      ? (HAS_DOCUMENT_PARTS
          ? container.querySelector(`:scope>[${CHECKSUM_ATTRIBUTE}]`)
          : container.firstElementChild
        )?.getAttribute(CHECKSUM_ATTRIBUTE)
      : null;
    const isHydrating = mayAdopt && root.options.hydrate;
    root.lastID = 0;
    if (checksum == null && !isHydrating) {
      clearContainer(root.container); // First, because a portal may put its nodes here too.
      this.mountComponent(transaction, this.context);
    } else {
      const markup = transaction.mountAs('markup', root, () =>
        this.mountComponent(transaction, this.context),
      );
      const cursor = createCursor(container, firstClaimableIn(container));
      if (isHydrating || checksumOf(markup) === checksum) {
        if (adoptMarkup(this, cursor, transaction)) return settleBoundaries(transaction);
      } else if (DEV) {
        warn('The checksum of the server markup does not match what the client renders, so it is replaced.');
      }
      clearContainer(root.container);
      createNodes(this, transaction);
    }
    this.forEachNode(appendNode, container);
    settleBoundaries(transaction);
  }

  override updateComponent(_: unknown, transaction: ReconcileTransaction): Child {
    if (!this.isEnding) return super.updateComponent(null, transaction, this.scope.root.options.context);
    this.takeDown(transaction);
    return UNCHANGED;
  }

  takeDown(transaction: ReconcileTransaction): void {
    const { rendered } = this;
    this.isEnding = true;
    this.abandon(transaction);
    this.rendered = null;
    if (rendered === null) return;
    try {
      removeTree(this.holder(), nodesOf(unmountChild(rendered, transaction)));
    } catch (error) {
      // A tree that has grown a little at a time can be too deep even to unmount.
      clearContainer(this.holder());
      throwLater(explain(error, transaction.inHand), null, this.scope.root.options);
    }
  }

  override holder(): Container {
    return holderOf(this.scope.root.container);
  }
}
