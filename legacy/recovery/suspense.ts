/**
 * A Suspense boundary. While any component in its content is waiting (suspension.ts), the content's nodes
 * are hidden and the fallback is mounted after them.
 *
 * Under `createRoot`, content that suspends before it has ever shown is dropped and later mounted afresh,
 * so that, as on fiber, none of its effects run early.
 *
 * Counterpart: fiber/render/suspense.ts.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import { commitsGaps } from '../../lib/component/suspense-mode';
import { BOUNDARY_END, BOUNDARY_START, FALLBACK_START, boundaryNodes } from '../../lib/dom/hydration';
import { hideElement, removeNodes, setText, showElement } from '../../lib/dom/nodes';
import { arrivalOf, isPending } from '../../lib/dom/streamed';
import { postMicrotask } from '../../lib/tasks';
import type { TreePosition } from '../../lib/element/tree-position';
import type { Child, ReactElement } from '../../lib/element/types';
import { HAS_ACTIVITY } from '../../lib/level';
import { ReactActivityComponent } from '../instances/activity';
import { adoptBoundaryContent } from '../markup/adopt';
import { ReactCompositeComponent } from '../instances/composite';
import { isElement, isTextInstance } from '../instances/inspect';
import type { Instance, NodeVisitor } from '../instances/instance';
import { byMountOrder, enqueueUpdate, joinQueue, performUpdateIfNecessary } from '../updates/dirty-queue';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { hostParentOf, nodesOf, reorder, repair, replaceChild, unmountChild } from '../instances/reorder';
import { ReactWrapperComponent, type WrapperElement } from '../instances/wrappers';
import { holdBelowWaiter } from './suspension';

export class ReactSuspenseComponent extends ReactCompositeComponent {
  declare element: ReactElement;
  /** The components in the content that have suspended, each with the transaction that last tried it. */
  readonly waiting = new Map<ReactCompositeComponent, ReconcileTransaction>();
  /** Those below them that have an update to make. */
  readonly held = new Set<ReactCompositeComponent>();
  content: Instance | null = null;
  fallback: Instance | null = null;
  /** The server's nodes, which stay on show until the content can adopt them. */
  serverNodes: Node[] | null = null;
  private position: TreePosition | null = null;
  isHidden = false;

  renderComponent(): Child {
    return this.element.props.children;
  }

  override mountComponent(transaction: ReconcileTransaction, context: LegacyContext): string {
    this.beginMount(transaction, context);
    this.position = this.scope.root.position;
    if (transaction.useCreateElement) {
      this.mountContent(transaction);
      if (this.isWaiting()) this.mountFallback(transaction);
      if (this.content !== null && this.isWaiting()) this.setHidden(true);
      return '';
    }

    let markup = this.mountContent(transaction);
    // A client that is adopting markup has yet to see whether the server sent the content.
    if (this.content === null && transaction.isServer) markup = this.mountFallback(transaction);
    if (!transaction.hasMarkers) return markup;
    const start =
      this.content === null ? `<!--${FALLBACK_START}--><template></template>` : `<!--${BOUNDARY_START}-->`;
    return `${start}${markup}<!--${BOUNDARY_END}-->`;
  }

  override receiveComponent(
    element: ReactElement,
    transaction: ReconcileTransaction,
    context: LegacyContext,
  ): void {
    const hasNewInput = element !== this.element || context !== this.context;
    this.element = element;
    this.context = context;
    this.markClean();
    if (this.content === null) this.retry(transaction);
    else this.content.receiveComponent(wrap(element.props.children), transaction, context);
    if (hasNewInput && this.isWaiting())
      this.fallback?.receiveComponent(wrap(element.props.fallback), transaction, context);
    this.showOrHide(transaction);
    if (this.waiting.size > 0 || this.held.size > 0) transaction.unsettled.add(this);
  }

  override unmountComponent(transaction: ReconcileTransaction): void {
    this.abandon(transaction);
    for (const child of this.listChildren()) child.unmountComponent(transaction);
  }

  /**
   * Once the updates are done, whoever they did not reach is tried too, as on fiber. A component that has
   * never rendered has not subscribed to its stores, so it may be waiting for data that it no longer needs.
   */
  settle(transaction: ReconcileTransaction): void {
    const due = [...this.waiting.keys(), ...this.held].sort(byMountOrder);
    this.held.clear();
    for (const instance of due) {
      if (holdBelowWaiter(instance, transaction)) continue;
      if (this.waiting.get(instance) !== transaction) {
        instance.isDirty ||= instance.awaited !== null;
        performUpdateIfNecessary(instance, transaction, this);
      }
      if (instance.callbacks !== null) joinQueue(instance);
    }
    this.showOrHide(transaction);
  }

  /** Makes the page agree with who is waiting. An update in hidden content may have added nodes to hide. */
  private showOrHide(transaction: ReconcileTransaction): void {
    transaction.unsettled.delete(this);
    if (this.isUnmounted || this.content === null) return;
    const { content, fallback } = this;
    if (this.isWaiting() && fallback === null) {
      this.mountFallback(transaction);
      reorder(this, [content], [-1], []);
    } else if (!this.isWaiting() && fallback !== null) {
      unmountChild(fallback, transaction);
      this.fallback = null;
      const host = hostParentOf(this);
      if (!removeNodes(host.holder()!, nodesOf(fallback))) repair(host);
    }
    if (this.isWaiting() || this.isHidden) this.setHidden(this.isWaiting());
    transaction.unsettle(this);
  }

  mountFallback(transaction: ReconcileTransaction): string {
    const fallback = new ReactWrapperComponent(this, this.scope, 1, null, wrap(this.element.props.fallback));
    const markup = fallback.mountComponent(transaction, this.context);
    this.fallback = fallback;
    return markup;
  }

  /** The content was mounted before anyone had seen that its markup is yet to come, so it is dropped. */
  awaitStream(transaction: ReconcileTransaction): void {
    const dropped = this.content === null ? [] : [this.content];
    for (const instance of dropped) {
      dropped.push(...instance.listChildren());
      if (instance instanceof ReactCompositeComponent) instance.abandon(transaction);
    }
    this.content = null;
    // In a microtask of its own, an error that no boundary catches is not mistaken for a rejection.
    arrivalOf(this.serverNodes![0]).then(() => postMicrotask(() => enqueueUpdate(this)));
  }

  isWaiting(): boolean {
    return this.content === null || this.waiting.size > 0;
  }

  override forEachNode<A>(visit: NodeVisitor<A>, argument: A): void {
    // A stream may have changed what is between the markers.
    if (this.serverNodes !== null)
      for (const node of boundaryNodes(this.serverNodes[0])) visit(argument, node);
    for (const child of this.listChildren()) child.forEachNode(visit, argument);
  }

  override listChildren(): readonly Instance[] {
    return [this.content, this.fallback].filter((child) => child !== null);
  }

  /** Leaves `content` null if it is dropped. The server gives up on an error too: the client will retry. */
  private mountContent(transaction: ReconcileTransaction): string {
    const root = this.scope.root;
    const checkpoint = transaction.checkpoint();
    const scope = { ...this.scope, suspense: this };
    const content = new ReactWrapperComponent(this, scope, 0, null, wrap(this.element.props.children));
    try {
      const markup = content.mountComponent(transaction, this.context);
      if (this.waiting.size === 0 || (transaction.useCreateElement && commitsGaps(root.options))) {
        this.content = content;
        return markup;
      }
    } catch (error) {
      if (!transaction.isServer) throw error;
      root.position = this.position;
    }
    transaction.rollBack(checkpoint);
    return '';
  }

  private retry(transaction: ReconcileTransaction): void {
    const { serverNodes, fallback } = this;
    if (serverNodes !== null && isPending(serverNodes[0])) return this.awaitStream(transaction);
    const root = this.scope.root;
    root.position = this.position;
    transaction.mountAs(serverNodes ? 'markup' : 'nodes', root, () => this.mountContent(transaction));
    if (serverNodes !== null) {
      transaction.isAdoptingLate = true;
      return adoptBoundaryContent(this, transaction);
    }
    if (this.content === null) return;
    unmountChild(fallback!, transaction);
    this.fallback = null;
    replaceChild(this, fallback!, this.content);
  }

  private setHidden(isHidden: boolean): void {
    this.isHidden = isHidden;
    setNodesHidden(this.content!, isHidden);
  }
}

export function setNodesHidden(content: Instance, isHidden: boolean): void {
  const tampered = new Set<Instance>();
  const visit = (instance: Instance): void => {
    if (isElement(instance)) {
      if (isHidden) hideElement(instance.node);
      else showElement(instance.node, instance.element.props.style?.display);
    } else if (isTextInstance(instance)) {
      if (instance.node !== null && !setText(instance.node, isHidden ? '' : '' + instance.element))
        tampered.add(hostParentOf(instance));
    } else if (instance instanceof ReactSuspenseComponent && instance.isHidden) {
      visit(instance.fallback!); // An inner boundary that is waiting has seen to its own content.
    } else if (!(HAS_ACTIVITY && instance instanceof ReactActivityComponent && instance.isHidden)) {
      instance.listChildren().forEach(visit);
    }
  };
  visit(content);
  tampered.forEach(repair);
}

function wrap(children: Child): WrapperElement {
  return { props: { children } };
}
