/**
 * `Activity`: content that the app hides and shows. Hidden content is mounted and updated at once, like any
 * other, but with its refs, lifecycles and effects unmounted.
 *
 * Counterpart: fiber/render/activity.ts and fiber/commit/activity.ts.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import { DEV } from '../../lib/dev';
import type { Child, ReactElement } from '../../lib/element/types';
import { makeDue } from '../../lib/hooks/effects';
import { LayoutEffect, PassiveEffect } from '../../lib/hooks/types';
import { captureLater } from '../recovery/boundary';
import { setNodesHidden } from '../recovery/suspense';
import { stopWaiting, suspendOrThrow } from '../recovery/suspension';
import { markDirty } from '../updates/dirty-queue';
import { mountedStrictly, type ReconcileTransaction } from '../updates/reconcile-transaction';
import { ReactClassComponent } from './class-component';
import { ReactCompositeComponent } from './composite';
import { ReactFunctionComponent } from './function-component';
import { isElement } from './inspect';
import type { Instance } from './instance';
import { detachRef, queueRef } from './refs';
import { hiderOf, type Scope } from './scope';

export class ReactActivityComponent extends ReactCompositeComponent {
  declare element: ReactElement;
  isHidden = false;

  /** Markup leaves hidden content out, so the client adds it afterwards. */
  renderComponent(): Child {
    const { root } = this.scope;
    if (this.rendered === null) this.isHidden = this.element.props.mode === 'hidden';
    if (!this.isHidden || !root.isServerView) return this.element.props.children;
    if (root.container) markDirty(this);
    return null;
  }

  override receiveComponent(
    element: ReactElement,
    transaction: ReconcileTransaction,
    context: LegacyContext,
  ): void {
    const hides = element.props.mode === 'hidden';
    if (hides && !this.isHidden) this.toggle(transaction);
    super.receiveComponent(element, transaction, context);
    if (!hides && this.isHidden) this.toggle(transaction);
  }

  override finishComponent(transaction: ReconcileTransaction): void {
    this.settle(transaction);
  }

  /** An update in hidden content may have added nodes to hide. */
  settle(transaction: ReconcileTransaction): void {
    transaction.unsettled.delete(this);
    if (this.isHidden && !this.isUnmounted && transaction.useCreateElement)
      setNodesHidden(this.rendered!, true);
  }

  override childScope(): Scope {
    return { ...this.scope, activity: this };
  }

  private toggle(transaction: ReconcileTransaction): void {
    const hides = !this.isHidden;
    const content = listContent(this.rendered!, hides);
    // Hidden content waits on its own. Once it shows, the Suspense boundary above waits with it.
    const waits = content
      .filter((instance) => instance instanceof ReactCompositeComponent)
      .map((instance) => ({ instance, awaited: instance.awaited }));
    for (const { instance } of waits) stopWaiting(instance, transaction);
    this.isHidden = hides;
    for (const { instance, awaited } of waits) if (awaited) suspendOrThrow(instance, awaited, transaction);

    if (!hides) setNodesHidden(this.rendered!, false);
    if (!hiderOf(this))
      for (const instance of content) (hides ? disconnect : reconnect)(instance, transaction);
  }
}

/** An inner Activity that is hidden has seen to its own content. */
function listContent(top: Instance, parentsFirst: boolean, list: Instance[] = []): Instance[] {
  if (top instanceof ReactActivityComponent && top.isHidden) return list;
  if (parentsFirst) list.push(top);
  for (const child of top.listChildren()) listContent(child, parentsFirst, list);
  if (!parentsFirst) list.push(top);
  return list;
}

function disconnect(instance: Instance, transaction: ReconcileTransaction): void {
  if (isElement(instance)) detachRef(instance);
  else if (instance instanceof ReactFunctionComponent && instance.hooks !== null) {
    instance.cleanUp(LayoutEffect, 'all');
    transaction.unmounted.push(instance);
  } else if (instance instanceof ReactClassComponent && instance.hasMounted) {
    detachRef(instance);
    instance.hasMounted = false;
    try {
      instance.instance.componentWillUnmount?.();
    } catch (error) {
      captureLater(instance, error);
    }
  }
}

function reconnect(instance: Instance, transaction: ReconcileTransaction): void {
  if (isElement(instance)) queueRef(instance, transaction);
  else if (instance instanceof ReactFunctionComponent && instance.hooks !== null) {
    // It is listed already if it rendered on the way here, but then not in its turn.
    const listed = transaction.withEffects.indexOf(instance);
    if (listed >= 0) transaction.withEffects.splice(listed, 1);
    makeDue(instance.hooks, (instance.dueEffects = LayoutEffect | PassiveEffect));
    instance.finishComponent(transaction, true);
  } else if (instance instanceof ReactClassComponent && instance.hasRendered) {
    if (DEV) mountedStrictly(transaction, instance, { instance: instance.instance, hooks: null });
    transaction.enqueue(instance, () => {
      instance.hasMounted = true;
      instance.instance.componentDidMount?.();
    });
    queueRef(instance, transaction);
  }
}
