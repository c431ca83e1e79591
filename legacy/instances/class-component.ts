/**
 * The instance for a class component. There is one state, and each step changes it for good: no update is
 * ever skipped or done twice, which is why the `componentWill…` methods were safe in React 15.
 *
 * Counterpart: fiber/render/class-component.ts.
 */
import type { Callback, ClassInstance } from '../../lib/component/component';
import { offerContextBridge } from '../../lib/component/context-bridge';
import { hasFallbackState, isErrorBoundary } from '../../lib/component/errors';
import { extendContext, maskContext, type LegacyContext } from '../../lib/component/legacy-context';
import * as lifecycle from '../../lib/component/lifecycle';
import { withoutRef } from '../../lib/component/refs';
import { applyChange, createUpdater, type StateChange } from '../../lib/component/state';
import { commitsGaps } from '../../lib/component/suspense-mode';
import { DEV } from '../../lib/dev';
import type { Child, Props, ReactElement, UserValue } from '../../lib/element/types';
import { ASKS_ON_NEW_CONTEXT, HAS_ACTIVITY } from '../../lib/level';
import { captureLater, queueReports, type Thrown } from '../recovery/boundary';
import { ReactCompositeComponent, UNCHANGED } from './composite';
import { findNode, listRendered } from './inspect';
import type { Instance } from './instance';
import { readContext, stopReading } from './provider';
import { mountedStrictly, type ReconcileTransaction } from '../updates/reconcile-transaction';
import { detachChangedRef, detachRef, queueRef, repeatRefIfStrict } from './refs';
import { hiderOf, type Scope } from './scope';
import { stopWaiting } from '../recovery/suspension';
import { enqueueUpdate } from '../updates/dirty-queue';

type Inputs = Pick<ClassInstance, 'props' | 'state' | 'context'>;

export class ReactClassComponent extends ReactCompositeComponent {
  declare type: UserValue;
  declare element: ReactElement;
  instance: ClassInstance = null!;
  pendingChanges: StateChange[] | null = null;
  /** For a boundary: the errors that it has caught and has yet to show. */
  caught: Thrown[] | null = null;
  /** False if the first render suspended. The next attempt then starts again from the constructor. */
  hasRendered = false;
  /** Whether `componentDidMount` has had its turn. Only then is `componentWillUnmount` owed. */
  hasMounted = false;
  /** What `finishComponent` has to queue. */
  afterRender: (() => void) | null = null;
  hasNewRef = false;
  /** Only if an update has suspended: what the page still shows, and whether that update had to render. */
  declare lastShown?: Inputs & { wasForced: boolean };

  renderComponent(): Child {
    const { type } = this;
    const props = withoutRef(this.element.props);
    // An earlier attempt suspended, and its instance must not go on updating this one.
    if (this.instance !== null) this.instance._reactInternals = null;
    const instance = (this.instance = lifecycle.constructInstance(type, props, this.ownContext(), updater));
    instance._reactInternals = this;
    instance.state = lifecycle.deriveState(type, props, instance.state);
    lifecycle.callWillMount(type, instance);
    // State is taken in now. As in React 15, a `forceUpdate` still gets a render of its own afterwards.
    this.isDirty = !!this.pendingChanges?.some(isForce);
    instance.state = this.takeChanges(props);
    if (this.isDirty) this.pendingChanges = [{ kind: 'force' }];

    const result = this.callRender();
    this.hasRendered = true;
    this.hasNewRef = this.element.ref !== null;
    if (instance.componentDidMount || instance.componentWillUnmount) this.afterRender = this.callDidMount;
    else this.hasMounted = true;
    return result;
  }

  override updateComponent(
    element: ReactElement,
    transaction: ReconcileTransaction,
    legacy: LegacyContext,
  ): Child {
    const didSuspend = stopWaiting(this, transaction);
    if (!this.hasRendered) {
      this.pendingChanges = null;
      return super.updateComponent(element, transaction, legacy);
    }
    const { type, instance } = this;
    const props = withoutRef(element.props);
    const hasNewInput = element !== this.element || legacy !== this.context;
    const keepsContext = legacy === this.context && type.contextType == null;
    this.hasNewRef ||= detachChangedRef(this, this.element, element);
    this.element = element;
    this.context = legacy;
    const context = keepsContext ? instance.context : this.ownContext();
    const hasNewValue = type.contextType != null && !Object.is(context, instance.context);
    if (hasNewInput || hasNewValue) lifecycle.callWillReceiveProps(type, instance, props, context);

    const shown = didSuspend ? this.lastShown : undefined;
    const isForced = !!shown?.wasForced || !!this.pendingChanges?.some(isForce);
    this.markClean();
    const state = lifecycle.deriveState(type, props, this.takeChanges(props));
    // An update that suspended never showed, so this one is compared with the one before it.
    if (shown) takeInputs(instance, shown);
    const asks = !isForced && (ASKS_ON_NEW_CONTEXT || !hasNewValue);
    const shouldRender = !asks || lifecycle.shouldUpdate(instance, props, state, context) || hasNewValue;
    if (shouldRender) lifecycle.callWillUpdate(type, instance, props, state, context);

    const last = { props: instance.props, state: instance.state, context: instance.context };
    takeInputs(instance, { props, state, context });
    if (!shouldRender && this.caught === null) return UNCHANGED;
    let result: Child;
    try {
      result = this.callRender();
    } catch (thrown) {
      // Under `render()`, React 18 does not ask again either.
      this.lastShown = {
        ...last,
        wasForced: isForced || hasNewValue || commitsGaps(this.scope.root.options),
      };
      throw thrown;
    }
    if (shouldRender && (instance.componentDidUpdate || instance.getSnapshotBeforeUpdate))
      this.prepareDidUpdate(last);
    return result;
  }

  override finishComponent(transaction: ReconcileTransaction, isMount: boolean): void {
    if (HAS_ACTIVITY && hiderOf(this)) this.afterRender = null;
    if (DEV && this.afterRender === this.callDidMount)
      mountedStrictly(transaction, this, { instance: this.instance, hooks: null });
    if (this.afterRender !== null) transaction.enqueue(this, this.afterRender);
    if (this.caught !== null) queueReports(this, transaction);
    if (this.hasNewRef) queueRef(this, transaction);
    if (DEV && isMount && this.hasNewRef) repeatRefIfStrict(this, transaction);
    this.afterRender = null;
    this.hasNewRef = false;
  }

  override releaseComponent(transaction: ReconcileTransaction): void {
    stopWaiting(this, transaction);
    stopReading(this);
    if (this.instance === null) return; // Its constructor threw.
    if (this.element.ref !== null) detachRef(this);
    try {
      if (this.hasMounted) this.instance.componentWillUnmount?.();
    } catch (error) {
      captureLater(this, error);
    }
    if (!this.hasMounted) this.instance._reactInternals = null;
  }

  override unmountComponent(transaction: ReconcileTransaction): void {
    super.unmountComponent(transaction);
    // User code may keep the instance for ever. Children may ask for its node until they are gone too.
    if (this.instance !== null) this.instance._reactInternals = null;
  }

  /** For a boundary whose children have just thrown into it, in the middle of its own mount or update. */
  renderAfterError(): Child {
    const { type, instance } = this;
    const { props, context } = instance;
    const state = lifecycle.deriveState(type, props, this.takeChanges(props));
    // It is told of its new state as in any update, though it cannot refuse to render.
    if (state !== instance.state && lifecycle.shouldUpdate(instance, props, state, context) && this.rendered)
      lifecycle.callWillUpdate(type, instance, props, state, context);
    instance.state = state;
    return this.callRender();
  }

  /** A class with the newer lifecycles never ran on React 15, so it counts on the later order. */
  override expectsPromptCallbacks(): boolean {
    return this.hasRendered && !lifecycle.usesOldLifecycles(this.type, this.instance);
  }

  override isBoundary(): this is ReactClassComponent {
    return this.hasRendered && isErrorBoundary(this.type, this.instance);
  }

  override childScope(): Scope {
    const { scope } = this;
    return this.isBoundary() ? { ...scope, boundary: this } : scope;
  }

  override childContext(): LegacyContext {
    return this.hasRendered ? extendContext(this.type, this.instance, this.context) : this.context;
  }

  override getPublicInstance(): ClassInstance {
    return this.instance;
  }

  private callRender(): Child {
    if (this.caught !== null && !hasFallbackState(this.type)) return null;
    return lifecycle.renderInstance(this.type, this.instance);
  }

  /** This is the last moment at which the nodes below are as they were. */
  private prepareDidUpdate({ props, state, context }: Inputs): void {
    const { type, instance } = this;
    // React 15 passed the previous context where later versions pass the snapshot.
    const isClassic = lifecycle.usesOldLifecycles(type, instance) && type.contextType == null;
    const third = isClassic ? context : instance.getSnapshotBeforeUpdate?.(props, state);
    this.afterRender = () => instance.componentDidUpdate?.(props, state, third);
  }

  private callDidMount(): void {
    this.hasMounted = true;
    this.instance.componentDidMount?.();
  }

  private takeChanges(props: Props): unknown {
    const { instance, pendingChanges } = this;
    let state = instance.state;
    this.pendingChanges = null;
    if (pendingChanges !== null)
      for (const change of pendingChanges) state = applyChange(instance, state, change, props);
    return state;
  }

  private ownContext(): unknown {
    const contextType = this.type.contextType;
    return contextType == null ? maskContext(this.type, this.context) : readContext(this, contextType);
  }
}

function takeInputs(instance: ClassInstance, { props, state, context }: Inputs): void {
  instance.props = props;
  instance.state = state;
  instance.context = context;
}

function isForce(change: StateChange): boolean {
  return change.kind === 'force';
}

function enqueue(internal: ReactClassComponent, change: StateChange, callback: Callback): void {
  (internal.pendingChanges ??= []).push(change);
  enqueueUpdate(internal, callback?.bind(internal.instance));
}

const updater = /* @__PURE__ */ createUpdater(enqueue, {
  isMounted: (instance) => instance._reactInternals?.rendered != null,
  findNode: (instance) => findNode(instance._reactInternals),
  listRendered: (instance) => listRendered(instance._reactInternals),
  contextBelow: (instance) => instance._reactInternals.childContext(),
});

offerContextBridge(ReactClassComponent.prototype, (instance: Instance) => instance.parent);
