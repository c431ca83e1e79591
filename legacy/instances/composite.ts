/**
 * The instance for a component: it renders, and hands the result to its one child instance.
 *
 * If the result has the same type and key as last time, the child receives it. If not, the old child is
 * unmounted, the new one is mounted, and only then are the nodes swapped. So `componentWillUnmount` of the
 * old comes before `componentWillMount` of the new, which on fiber is the other way round.
 *
 * Subclasses say how to render: class-component.ts, function-component.ts, provider.ts, wrappers.ts.
 *
 * Counterpart: fiber/render/begin-work.ts.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import { setStrict } from '../../lib/component/strict-mode';
import { DEV } from '../../lib/dev';
import { unwrapChildren } from '../../lib/element/child';
import { Fragment, type Child, type UserValue } from '../../lib/element/types';
import { mountOrRecover, updateOrRecover } from '../recovery/boundary';
import type { ReactClassComponent } from './class-component';
import { Instance, NO_CHILDREN, type NodeVisitor } from './instance';
import { instantiate, typeOf } from './instantiate';
import { nameOf } from './key-paths';
import { ReactListComponent } from './list-component';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { replaceChild, unmountChild } from './reorder';
import type { Scope } from './scope';
import { suspendOrThrow } from '../recovery/suspension';

/** What `updateComponent` gives when the last result still stands. */
export const UNCHANGED = {};

let lastMountOrder = 0;

export abstract class ReactCompositeComponent extends Instance {
  declare context: LegacyContext;
  rendered: Instance | null = null;
  /** Parents have lower numbers, so sorting by it updates them first. */
  mountOrder = 0;
  /** The flush that this instance is queued for, or 0. */
  batchNumber = 0;
  /** Its own state, or a context that it reads, has changed since it last rendered. */
  isDirty = false;
  /** The promise that its last render threw. */
  awaited: unknown = null;
  /** Some provider lists it. */
  isReader = false;
  override isUnmounted = false;
  /** `setState` callbacks that wait for the next flush. */
  callbacks: (() => void)[] | null = null;

  /** The first render. */
  abstract renderComponent(): Child;

  /** Which of the two orders its `setState` callbacks run in: see legacy/updates/callbacks.ts. */
  expectsPromptCallbacks(): boolean {
    return false;
  }

  mountComponent(transaction: ReconcileTransaction, context: LegacyContext): string {
    const root = this.scope.root;
    const position = root.position;
    this.beginMount(transaction, context);
    if (DEV) setStrict(this.scope.isStrict === true);

    let result: Child = null;
    try {
      result = this.renderComponent();
    } catch (thrown) {
      suspendOrThrow(this, thrown, transaction);
    }
    let markup: string;
    if (this.isBoundary() && !transaction.isServer) markup = mountOrRecover(this, result, transaction);
    else {
      const child = this.instantiateRendered(result);
      markup = child.mountComponent(transaction, this.childContext());
      this.rendered = child;
    }
    root.position = position;
    this.finishComponent(transaction, true);
    return markup;
  }

  receiveComponent(element: Child, transaction: ReconcileTransaction, context: LegacyContext): void {
    transaction.inHand = this;
    if (DEV) setStrict(this.scope.isStrict === true);
    let result: Child = UNCHANGED;
    try {
      result = this.updateComponent(element, transaction, context);
    } catch (thrown) {
      suspendOrThrow(this, thrown, transaction);
    }
    if (result !== UNCHANGED) {
      result = normalize(result);
      if (this.isBoundary()) updateOrRecover(this, result, transaction);
      else this._updateRenderedComponent(result, transaction);
    }
    this.finishComponent(transaction, false);
  }

  unmountComponent(transaction: ReconcileTransaction): void {
    transaction.inHand = this;
    this.abandon(transaction);
    this.rendered?.unmountComponent(transaction);
  }

  beginMount(transaction: ReconcileTransaction, context: LegacyContext): void {
    this.context = context;
    this.mountOrder = ++lastMountOrder;
    transaction.inHand = this;
    if (!transaction.isServer) transaction.fresh.push(this);
  }

  /** Takes the new element, and renders if it has to. */
  updateComponent(element: Child, _: ReconcileTransaction, context: LegacyContext): Child {
    this.element = element;
    this.context = context;
    this.markClean();
    return this.renderComponent();
  }

  /** Hands `result` to the child, or replaces a child that cannot take it. */
  _updateRenderedComponent(result: Child, transaction: ReconcileTransaction): void {
    const child = this.childFor(result);
    if (child === null) return this.replaceRendered(result, transaction);
    const context = this.childContext();
    // A list is never skipped: the same array may hold other children by now.
    if (child.element !== result || child.context !== context || child.type === Fragment)
      child.receiveComponent(result, transaction, context);
  }

  replaceRendered(result: Child, transaction: ReconcileTransaction): void {
    const old = unmountChild(this.rendered!, transaction);
    transaction.inHand = this;
    const next = this.instantiateRendered(result);
    next.mountComponent(transaction, this.childContext());
    this.rendered = next;
    replaceChild(this, old, next);
  }

  instantiateRendered(result: Child): Instance {
    result = normalize(result);
    return instantiate(this, this.childScope(), nameOf(result, 0), result);
  }

  /** Ends this instance alone. After an error that is all that can be done for one that is half mounted. */
  abandon(transaction: ReconcileTransaction): void {
    if (this.isUnmounted) return;
    this.isUnmounted = true;
    this.releaseComponent(transaction);
    this.callbacks = null;
  }

  markClean(): void {
    this.batchNumber = 0;
    this.isDirty = false;
  }

  /** The children are done: the moment to queue whatever has to wait for the page. */
  finishComponent(_transaction: ReconcileTransaction, _isMount: boolean): void {}

  releaseComponent(_transaction: ReconcileTransaction): void {}

  /** Whether the last render read a context that an earlier one did. */
  stillReads(_context: unknown): boolean {
    return true;
  }

  isBoundary(): this is ReactClassComponent {
    return false;
  }

  childScope(): Scope {
    return this.scope;
  }

  childContext(): LegacyContext {
    return this.context;
  }

  forEachNode<A>(visit: NodeVisitor<A>, argument: A): void {
    this.rendered!.forEachNode(visit, argument);
  }

  listChildren(): readonly Instance[] {
    return this.rendered === null ? NO_CHILDREN : [this.rendered];
  }

  /** The instance that can take `result`: one of the same type and key, or a list, which takes anything. */
  private childFor(result: Child): Instance | null {
    const child = this.rendered!;
    if (child.type === Fragment) return child;
    const type = typeOf(result);
    if (type === Fragment) return this.wrapInList(child);
    return type === child.type && nameOf(result, 0) === child.name ? child : null;
  }

  /** A lone child that gains siblings keeps its state, as it does on fiber. */
  private wrapInList(child: Instance): Instance {
    const list = new ReactListComponent(this, this.childScope(), 0, Fragment, null);
    list.children = [child];
    return (this.rendered = child.parent = list);
  }
}

/** Only the outermost fragment stands for its children. A list takes that one off itself. */
function normalize(result: Child): Child {
  const children: UserValue = unwrapChildren(result);
  return children?.type === Fragment && children.key === null ? result : children;
}
