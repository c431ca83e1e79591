/**
 * The instance for a function component, and what the shared hooks need from this engine.
 *
 * Every update is taken at once, so a transition is just an update and a deferred value is never behind.
 *
 * Counterpart: fiber/render/function-component.ts.
 */
import { memoPropsEqual } from '../../lib/component/function-component';
import { MemoComponent, type Kind } from '../../lib/component/kinds';
import type { LegacyContext } from '../../lib/component/legacy-context';
import { refOf, type ResolvedRef } from '../../lib/component/refs';
import { DEV } from '../../lib/dev';
import { clientId, serverId, turn } from '../../lib/element/tree-position';
import type { Child, Props, ReactElement, UserValue } from '../../lib/element/types';
import { hasEffects, runCleanups, runEffects } from '../../lib/hooks/effects';
import { checkStores, refuseStoreOnServer } from '../../lib/hooks/external-store';
import { release, renderWithHooks, withoutNewEffects } from '../../lib/hooks/render';
import { releaseState } from '../../lib/hooks/state';
import {
  InsertionEffect,
  LayoutEffect,
  PassiveEffect,
  type EffectKind,
  type HookHost,
  type Hooks,
} from '../../lib/hooks/types';
import { indexOfRead } from '../../lib/hooks/values';
import { HAS_ACTIONS, HAS_ACTIVITY, HAS_ADDED_HOOKS, HAS_USE } from '../../lib/level';
import type { Name } from '../../lib/match-finder';
import type { Reader } from '../../lib/update-queue';
import { captureLater } from '../recovery/boundary';
import { replayIfKept } from '../recovery/replay';
import { ReactCompositeComponent, UNCHANGED } from './composite';
import { hostPath } from './inspect';
import type { Instance } from './instance';
import { readContext, stopReading } from './provider';
import { mountedStrictly, type ReconcileTransaction } from '../updates/reconcile-transaction';
import { hiderOf, type Scope } from './scope';
import { stopWaiting } from '../recovery/suspension';
import { enqueueUpdate, markDirty } from '../updates/dirty-queue';

export class ReactFunctionComponent extends ReactCompositeComponent {
  declare type: UserValue;
  declare element: ReactElement;
  tag: Kind;
  /** The props and ref of the last render. `memo` may have let later ones go by. */
  props: Props;
  ref: ResolvedRef;
  hooks: Hooks | null = null;
  dueEffects = 0;

  constructor(parent: Instance, scope: Scope, name: Name, type: unknown, element: ReactElement, tag: Kind) {
    super(parent, scope, name, type, element);
    this.tag = tag;
    this.props = element.props;
    this.ref = refOf(element);
  }

  renderComponent(): Child {
    if (HAS_USE) replayIfKept(this);
    return this.callWithHooks(true);
  }

  override updateComponent(
    element: ReactElement,
    transaction: ReconcileTransaction,
    context: LegacyContext,
  ): Child {
    const ref = refOf(element);
    let hasNewInput = element !== this.element || context !== this.context;
    if (hasNewInput && this.tag === MemoComponent) {
      hasNewInput = !memoPropsEqual(this.type, this.props, element.props) || ref !== this.ref;
    }
    this.element = element;
    this.context = context;
    if (hasNewInput) {
      this.props = element.props;
      this.ref = ref;
    } else if (!this.isDirty) return UNCHANGED;
    this.markClean();
    if (HAS_USE && this.awaited !== null) replayIfKept(this);
    return this.callWithHooks(stopWaiting(this, transaction) || hasNewInput);
  }

  override finishComponent(transaction: ReconcileTransaction, isMount: boolean): void {
    const due = this.dueEffects;
    if (due === 0) return;
    this.dueEffects = 0;
    transaction.withEffects.push(this);
    if (HAS_ACTIVITY && hiderOf(this)) return;
    if (DEV && isMount) mountedStrictly(transaction, this, { instance: null, hooks: this.hooks });
    if (due & LayoutEffect) transaction.enqueue(this, () => this.runDue(LayoutEffect));
  }

  override releaseComponent(transaction: ReconcileTransaction): void {
    const hooks = this.hooks;
    stopWaiting(this, transaction);
    stopReading(this);
    if (hooks === null) return;
    this.cleanUp(InsertionEffect | LayoutEffect, 'all');
    if (hasEffects(hooks, PassiveEffect)) transaction.unmounted.push(this);
    releaseState(hooks);
  }

  override stillReads(context: unknown): boolean {
    // A render that suspended has left no record of what it read.
    return indexOfRead(this.hooks?.reads ?? [], context) >= 0 || this.awaited !== null;
  }

  /** An effect may unmount its own root, before it has returned the clean-up that is then owed. */
  runDue(kind: EffectKind): void {
    if (HAS_ACTIVITY && kind !== InsertionEffect && hiderOf(this)) return;
    try {
      runEffects(this.hooks!, kind, 'due');
    } finally {
      if (this.isUnmounted) this.cleanUp(kind, 'all');
    }
  }

  cleanUp(kinds: number, which: 'due' | 'all'): void {
    runCleanups(this.hooks!, kinds, which, (error) => captureLater(this, error));
  }

  private callWithHooks(hasNewInput: boolean): Child {
    const previous = this.hooks;
    const rendered = renderWithHooks(hookHost, this, previous, this.context);
    const { hooks, dueEffects, hasChanged, idCount } = rendered;
    const result = release(rendered);
    if (!hasNewInput && !hasChanged) {
      this.hooks = withoutNewEffects(hooks, previous);
      return UNCHANGED;
    }
    this.hooks = hooks;
    this.dueEffects = dueEffects;
    // A component that took an id is a step in the path, or its only child would get the same id.
    const root = this.scope.root;
    if (idCount > 0 && root.isServerView) root.position = turn(root.position, 0, 1);
    return result;
  }
}

const EVERY_UPDATE: Reader = { lanes: 0, lastSerial: Infinity, skippedLanes: 0 };

const hookHost: HookHost<ReactFunctionComponent> = {
  reader: () => EVERY_UPDATE,
  schedule: (owner) => enqueueUpdate(owner),
  isSettled: (owner) => !owner.isDirty && owner.awaited === null,
  readContext: (owner, context) => readContext(owner, context),
  isServerView: (owner) => owner.scope.root.isServerView,
  assertOnClient: (owner) => owner.scope.root.container || refuseStoreOnServer(),
  // A store tells its readers one by one, and outside a batch each would render at once. A row would then
  // look for its data before the list above had heard that the row is gone.
  beforeStoreUpdate(owner) {
    for (let above = owner.parent; above !== null; above = above.parent) {
      if (above instanceof ReactFunctionComponent && above.hooks && !above.isDirty) checkStores(above.hooks);
    }
  },
  createId({ scope: { root } }, nth) {
    const prefix = root.options.identifierPrefix;
    return root.isServerView ? serverId(prefix, root.position, nth) : clientId(prefix);
  },
};

if (HAS_ADDED_HOOKS) {
  // Only the server's markup has the initial value.
  hookHost.deferMount = (owner) => {
    const { isServerView, container } = owner.scope.root;
    if (isServerView && container) markDirty(owner);
    return isServerView;
  };
}
if (HAS_ACTIONS) hookHost.hostPath = hostPath;
