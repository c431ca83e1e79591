/**
 * The stack engine, as the root API sees it. Start reading here, then follow an update:
 *
 *   updates/dirty-queue.ts             queues the component, and flushes the queue when the batch ends
 *   instances/composite.ts             renders it, and recurses into the result
 *   instances/dom-component.ts         writes each change to the page on the way
 *   instances/children.ts              matches an element's children by key, and recurses into each
 *   updates/reconcile-transaction.ts   then makes the calls that needed a finished page
 *
 * Counterpart: fiber/engine.ts.
 */
// The instance classes import each other. Starting from here loads every base class before its subclasses.
import { HAS_ACTIONS } from '../lib/level';
import { finishForm } from './actions';
import { documentDelegation } from './events';
import { typeOf } from './instances/instantiate';

import { DEV } from '../lib/dev';
import { isValidElement } from '../lib/element/element';
import type { Child } from '../lib/element/types';
import type { Container, Engine, EngineRoot, RootOptions } from '../lib/engine';
import { listenToRoot, releaseRoot } from '../lib/events/delegate';
import { offerToTools } from './devtools';
import { explain, throwLater } from './recovery/boundary';
import { hostPath, topInstanceOf } from './instances/inspect';
import type { Instance } from './instances/instance';
import { nameOf } from './instances/key-paths';
import { ReconcileTransaction } from './updates/reconcile-transaction';
import { nodesOf } from './instances/reorder';
import type { LegacyRoot } from './instances/scope';
import { TopLevelWrapper } from './instances/top-level';
import { addCallback } from './updates/callbacks';
import { enqueueUpdate, isUrgent, markDirty, reconcileNow } from './updates/dirty-queue';

export const legacyEngine: Engine = { name: 'legacy', createRoot };

function createRoot(container: Container, options: RootOptions): EngineRoot {
  const root: LegacyRoot = {
    container,
    delegation: documentDelegation,
    hostPath,
    options,
    lastID: 0,
    isServerView: false,
    position: null,
    isUrgent: false,
    busy: 0,
    fail,
  };
  let top: TopLevelWrapper | null = null;
  listenToRoot(root);
  if (HAS_ACTIONS) root.finishForm = (form) => finishForm(form, () => markDirty(top!));
  if (DEV) offerToTools(container, () => top);

  function render(element: Child, callback?: (() => void) | null): void {
    if (
      top !== null &&
      !top.isEnding &&
      (root.busy > 0 || !(isOfAnotherType(top.shown, element) || wasEmptied()))
    ) {
      top.shown = element;
      return enqueueUpdate(top, callback);
    }
    if (root.busy > 0) return later(() => render(element, callback));
    root.isUrgent = isUrgent();
    const old = top;
    const next = (top = new TopLevelWrapper(root, element));
    run((transaction) => {
      old?.takeDown(transaction);
      next.mountIntoContainer(transaction, old === null);
    });
    callback?.();
  }

  /** Apps of React 15's time clear a container by hand, and expect the next `render` to fill it again. */
  function wasEmptied(): boolean {
    return !options.concurrent && !nodesOf(top!).some((node) => container.contains(node));
  }

  /** From inside the root's own update, the tree cannot be taken down until the recursion has come back. */
  function unmount(): void {
    const ending = top;
    if (ending === null || ending.isUnmounted) return;
    ending.isEnding = true;
    if (root.busy > 0) markDirty(ending);
    else run((transaction) => ending.takeDown(transaction));
  }

  function fail(error: unknown, source: Instance | null, transaction?: ReconcileTransaction): void {
    throwLater(error, source, options);
    top!.isEnding = true;
    if (transaction) top!.takeDown(transaction);
    else markDirty(top!);
  }

  function later(work: () => void): void {
    addCallback(top!, work);
    markDirty(top!);
  }

  function run(work: (transaction: ReconcileTransaction) => void): void {
    const transaction = new ReconcileTransaction(container);
    const start = transaction.checkpoint();
    reconcileNow(transaction, () => {
      root.busy++;
      try {
        work(transaction);
      } catch (error) {
        const source = transaction.inHand;
        transaction.rollBack(start);
        top!.rendered = null; // None of it has reached the container.
        fail(explain(error, source), source, transaction);
      } finally {
        root.busy--;
      }
    });
  }

  return {
    render,
    unmount() {
      try {
        unmount();
      } finally {
        releaseRoot(root);
      }
    },
    getPublicInstance: () => topInstanceOf(top?.rendered),
    setContext(context) {
      options.context = context;
    },
  };
}

/** As in React 15, a new kind of element at the very top starts the root afresh, ids and all. */
function isOfAnotherType(shown: Child, next: Child): boolean {
  if (
    !isValidElement(shown) ||
    !isValidElement(next) ||
    typeof shown.type === 'symbol' ||
    typeof next.type === 'symbol'
  ) {
    return false;
  }
  return typeOf(shown) !== typeOf(next) || nameOf(shown, 0) !== nameOf(next, 0);
}
