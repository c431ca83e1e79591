/**
 * The transaction around every change to the page.
 *
 * While it is open, the selection is remembered and events are suppressed. Calls that need a finished
 * page, such as `componentDidMount` and refs, are queued, and made when it closes. Effects run then too:
 * insertion and layout effects here, and the others in passive.ts.
 *
 * Counterpart: fiber/commit/commit.ts and fiber/commit/layout.ts.
 */
import { urgently } from '../../lib/batching';
import type { NewlyMounted } from '../../lib/component/strict-mode';
import { DEV } from '../../lib/dev';
import { restoreSelection, saveSelection, type SavedSelection } from '../../lib/dom/selection';
import type { Container } from '../../lib/engine';
import { setEventsEnabled } from '../../lib/events/delegate';
import { InsertionEffect, LayoutEffect, type EffectKind } from '../../lib/hooks/types';
import { HAS_ACTIVITY } from '../../lib/level';
import { setStackSource } from '../../lib/warnings';
import { captureLater } from '../recovery/boundary';
import type { ReactActivityComponent } from '../instances/activity';
import type { ReactCompositeComponent } from '../instances/composite';
import type { ReactFunctionComponent } from '../instances/function-component';
import { componentStack } from '../instances/inspect';
import type { Instance } from '../instances/instance';
import { holdPassiveEffects, runPassiveEffects } from './passive';
import { hiderOf, type LegacyRoot } from '../instances/scope';
import type { ReactSuspenseComponent } from '../recovery/suspense';
import { perform, type Wrapper } from './transaction';
import { restoreTreeOrder } from './tree-order';

type Checkpoint = [fresh: number, calls: number, withEffects: number];

export class ReconcileTransaction {
  /** Chooses between the two ways to mount: DOM nodes, or a string. */
  useCreateElement: boolean;
  readonly isServer: boolean;
  /** A Suspense boundary is adopting markup that the root's first mount had to leave. */
  declare isAdoptingLate?: boolean;
  /** The instance that is being worked on, for errors and warnings. */
  inHand: Instance | null = null;
  /** How many updates have started in mid-tree. */
  starts = 0;
  /** Its passive effects wait for the code that called `setState`: see passive.ts. */
  holdsEffects = false;

  /** Every component that has started to mount, so that an error can abandon those that never finish. */
  readonly fresh: ReactCompositeComponent[] = [];
  readonly calls: { instance: Instance; call: () => void }[] = [];
  readonly withEffects: ReactFunctionComponent[] = [];
  /** Components that are gone, but for the clean-ups of their passive effects. */
  readonly unmounted: ReactFunctionComponent[] = [];
  /** Suspense boundaries that have to look at their content again. */
  readonly unsettled = new Set<ReactSuspenseComponent | ReactActivityComponent>();
  declare strict?: (NewlyMounted & { owner: Instance })[];

  selection: SavedSelection | null = null;
  eventsWereEnabled = true;

  /** There is no container on the server. */
  constructor(
    readonly container: Container | null,
    readonly hasMarkers = true,
  ) {
    this.isServer = container === null;
    this.useCreateElement = !this.isServer;
  }

  perform(work: (transaction: ReconcileTransaction) => void): void {
    const outerSource = DEV ? setStackSource(() => componentStack(this.inHand)) : null;
    try {
      perform<ReconcileTransaction>(
        DEV && 'ReactReconcileTransaction',
        this.isServer ? [] : WRAPPERS,
        this,
        work,
      );
    } finally {
      if (DEV) setStackSource(outerSource);
    }
  }

  /** `call` gets `instance` as `this`. It is dropped if the instance is unmounted first. */
  enqueue(instance: Instance, call: () => void): void {
    this.calls.push({ instance, call });
  }

  /** Something has changed at `instance`, which a boundary above it may be hiding. */
  unsettle(instance: Instance): void {
    const activity = HAS_ACTIVITY && hiderOf(instance);
    if (activity) this.unsettled.add(activity);
    for (let boundary = instance.scope.suspense; boundary !== null; boundary = boundary.scope.suspense) {
      if (boundary.isWaiting()) this.unsettled.add(boundary);
    }
  }

  mountAs<T>(path: 'nodes' | 'markup', root: LegacyRoot, mount: () => T): T {
    const { useCreateElement } = this;
    root.isServerView = !(this.useCreateElement = path === 'nodes');
    try {
      return mount();
    } finally {
      root.isServerView = !(this.useCreateElement = useCreateElement);
    }
  }

  checkpoint(): Checkpoint {
    return [this.fresh.length, this.calls.length, this.withEffects.length];
  }

  /** Forgets what has been mounted and queued since. Writes to the page cannot be taken back. */
  rollBack([fresh, calls, withEffects]: Checkpoint): void {
    for (const instance of this.fresh.splice(fresh)) instance.abandon(this);
    this.calls.length = calls;
    this.withEffects.length = withEffects;
  }
}

export function mountedStrictly(
  transaction: ReconcileTransaction,
  owner: Instance,
  parts: Pick<NewlyMounted, 'instance' | 'hooks' | 'attached'>,
): void {
  const onError = (error: unknown): void => captureLater(owner, error);
  if (owner.scope.isStrict && owner.scope.root.options.concurrent)
    (transaction.strict ??= []).push({ ...parts, owner, onError });
}

const WRAPPERS: Wrapper<ReconcileTransaction>[] = [
  {
    name: DEV && 'SELECTION_RESTORATION',
    open: (transaction) => (transaction.selection = saveSelection(transaction.container!)),
    close: (transaction) => restoreSelection(transaction.selection),
  },
  {
    // Removing a focused node fires `blur`, and no handler should run on a page that is half changed.
    name: DEV && 'EVENT_SUPPRESSION',
    open: (transaction) => (transaction.eventsWereEnabled = setEventsEnabled(false)),
    close: (transaction) => setEventsEnabled(transaction.eventsWereEnabled),
  },
  { name: DEV && 'ON_DOM_READY_QUEUEING', close: runQueued },
];

function runQueued(transaction: ReconcileTransaction): void {
  const { calls, withEffects } = transaction;
  if (transaction.starts > 1) restoreTreeOrder(transaction);
  for (const instance of withEffects) {
    if (instance.isUnmounted) continue;
    instance.cleanUp(InsertionEffect, 'due');
    runDueEffects(instance, InsertionEffect);
    instance.cleanUp(LayoutEffect, 'due');
  }

  // These come before the paint, so an update that they make to a fiber root must not wait for a task.
  urgently(() => {
    for (const { instance, call } of calls) {
      try {
        if (isMounted((transaction.inHand = instance))) call.call(instance);
      } catch (error) {
        captureLater(instance, error);
      }
    }
  });

  if (transaction.holdsEffects) holdPassiveEffects(transaction);
  else runPassiveEffects(transaction);
}

export function runDueEffects(instance: ReactFunctionComponent, kind: EffectKind): void {
  try {
    if (!instance.isUnmounted && instance.hooks !== null) instance.runDue(kind);
  } catch (error) {
    captureLater(instance, error);
  }
}

/** An element has no flag of its own. It is gone if it was cut off, or if the component above it is gone. */
function isMounted(instance: Instance | null): boolean {
  while (instance !== null && instance.isUnmounted === undefined) instance = instance.parent;
  return instance !== null && !instance.isUnmounted;
}
