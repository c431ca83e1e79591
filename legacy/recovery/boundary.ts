/**
 * Error boundaries, the stack way: with `try` and `catch`.
 *
 * By the time an error arrives, part of the page below the boundary has been changed. The tree still says
 * which nodes are on the page, because a parent records a new child only once it is fully mounted. So the
 * boundary abandons what was half mounted, unmounts the rest, and puts its fallback in that place.
 *
 * Counterpart: fiber/render/throw.ts, which has nothing to clear up.
 */
import { hasFallbackState, reportCaught } from '../../lib/component/errors';
import { DEV } from '../../lib/dev';
import { tools } from '../../lib/devtools/seam';
import type { Child } from '../../lib/element/types';
import type { ErrorInfo, RootOptions } from '../../lib/engine';
import { REPORTS_ERRORS } from '../../lib/level';
import { tracing } from '../../lib/trace';
import type { ReactClassComponent } from '../instances/class-component';
import type { ReactCompositeComponent } from '../instances/composite';
import { componentStack } from '../instances/inspect';
import type { Instance } from '../instances/instance';
import { isPastSaving } from '../updates/loop-limit';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { traceThrow } from '../trace';
import { markDirty, performUpdateIfNecessary } from '../updates/dirty-queue';

export interface Thrown {
  error: unknown;
  info: ErrorInfo;
}

/** A stack overflow in a tree less deep than this is more likely a component's own recursion. */
const DEEP_TREE = 300;

/** Boundaries with only `componentDidCatch` that are busy recovering. A second error passes them by. */
const recovering = new Set<Instance>();
let uncaught: { error: unknown } | null = null;
const dueReports: (() => void)[] = [];

export function mountOrRecover(
  boundary: ReactClassComponent,
  result: Child,
  transaction: ReconcileTransaction,
) {
  const checkpoint = transaction.checkpoint();
  const mount = (children: Child): string => {
    const child = boundary.instantiateRendered(children);
    const markup = child.mountComponent(transaction, boundary.childContext());
    boundary.rendered = child;
    return markup;
  };
  try {
    return mount(result);
  } catch (error) {
    transaction.rollBack(checkpoint);
    return mount(renderFallback(boundary, error, transaction));
  }
}

export function updateOrRecover(
  boundary: ReactClassComponent,
  result: Child,
  transaction: ReconcileTransaction,
) {
  if (boundary.caught === null) {
    const checkpoint = transaction.checkpoint();
    try {
      return boundary._updateRenderedComponent(result, transaction);
    } catch (error) {
      transaction.rollBack(checkpoint);
      result = renderFallback(boundary, error, transaction);
    }
  }
  // Whatever failed must not be reused, even if the fallback has the same shape.
  boundary.replaceRendered(result, transaction);
}

/**
 * For an update that starts in mid-tree. A boundary below `top` has no `try` around it, so an error is
 * brought there.
 */
export function attempt(
  instance: ReactCompositeComponent,
  transaction: ReconcileTransaction,
  top: ReactCompositeComponent | null,
  update: () => void,
): void {
  const root = instance.scope.root;
  const checkpoint = transaction.checkpoint();
  transaction.starts++;
  root.busy++;
  try {
    update();
    transaction.unsettle(instance);
  } catch (error) {
    const boundary = nearestBoundary(instance);
    if (top !== null && (boundary === null || boundary.mountOrder < top.mountOrder)) throw error;
    const source = transaction.inHand;
    transaction.rollBack(checkpoint);
    if (boundary !== null) {
      giveError(boundary, source, error);
      performUpdateIfNecessary(boundary, transaction, top);
    } else {
      if (DEV && tracing && source) traceThrow(source, null, false);
      root.fail(explain(error, source), source, transaction);
    }
  } finally {
    root.busy--;
  }
}

/** For an error that must not cut short the work around it: one from unmounting, or from a queued call. */
export function captureLater(source: Instance, error: unknown): void {
  const boundary = nearestBoundary(source);
  if (boundary === null) return source.scope.root.fail(error, source);
  giveError(boundary, source, error);
  markDirty(boundary);
}

function nearestBoundary(source: Instance): ReactClassComponent | null {
  let boundary = source.scope.boundary;
  while (boundary !== null && !canCatch(boundary, source)) boundary = boundary.scope.boundary;
  return boundary;
}

function giveError(boundary: ReactClassComponent, source: Instance | null, thrown: unknown): void {
  const error = explain(thrown, source);
  if (DEV && tracing && source) traceThrow(source, boundary, false);
  (boundary.caught ??= []).push({ error, info: { componentStack: componentStack(source) } });
  (boundary.pendingChanges ??= []).push({ kind: 'catch', error, type: boundary.type });
  boundary.isDirty = true;
}

export function queueReports(boundary: ReactClassComponent, transaction: ReconcileTransaction): void {
  for (const { error, info } of boundary.caught!) {
    transaction.enqueue(boundary, () => {
      if (!hasFallbackState(boundary.type)) recovering.add(boundary);
      if (DEV) tools?.didCatch(boundary.instance);
      reportCaught(boundary.instance, error, info, REPORTS_ERRORS ? boundary.scope.root.options : undefined);
    });
  }
  boundary.caught = null;
}

/** The first error that no boundary took is thrown when the dirty queue is empty. Level 19 reports each. */
export function throwLater(error: unknown, source: Instance | null, options: RootOptions): void {
  if (REPORTS_ERRORS) {
    const info = { componentStack: componentStack(source) };
    dueReports.push(() => options.onUncaughtError!(error, info));
  } else if (uncaught === null) uncaught = { error };
  else console.error(error);
}

export function finishRecovery(): void {
  const thrown = uncaught;
  uncaught = null;
  if (recovering.size > 0) recovering.clear();
  if (REPORTS_ERRORS) for (const report of dueReports.splice(0)) report();
  if (thrown !== null) throw thrown.error;
}

/** Turns an overflow of the call stack into an error that says what to do. */
export function explain(error: unknown, source: Instance | null): unknown {
  if (!/^(Range|Internal)Error: .*(call stack|recursion)/.test(error instanceof Error ? '' + error : ''))
    return error;
  let depth = 0;
  for (; source !== null; source = source.parent) depth++;
  if (depth < DEEP_TREE) return error;
  // Real data may first go this deep in production, so the way out is given there too.
  return new Error(
    `The tree is too deep for the legacy engine, which ran out of stack ${depth} levels down. ` +
      `Use the fiber engine, which has no such limit: createRoot(node, { engine: 'fiber' }).`,
  );
}

function renderFallback(
  boundary: ReactClassComponent,
  error: unknown,
  transaction: ReconcileTransaction,
): Child {
  if (!canCatch(boundary, boundary)) throw error;
  giveError(boundary, transaction.inHand, error);
  transaction.inHand = boundary;
  boundary.isDirty = false;
  return boundary.renderAfterError();
}

/** A late clean-up of the content that a boundary has removed does not mean that its recovery has failed. */
function canCatch(boundary: ReactClassComponent, source: Instance): boolean {
  if (boundary.isUnmounted || isPastSaving()) return false;
  return !recovering.has(boundary) || source.isUnmounted === true;
}
