/**
 * Takes a class component up to its `render`, and flags the lifecycles that the commit owes it.
 *
 * All of this may be thrown away and done again, which is why React calls the `componentWill…` methods
 * unsafe. So the result goes into a new `ClassState`, and the committed one is left as it was.
 *
 * Counterpart: legacy/instances/class-component.ts.
 */
import type { ClassInstance } from '../../lib/component/component';
import { hasFallbackState } from '../../lib/component/errors';
import { ClassComponent } from '../../lib/component/kinds';
import { extendContext, maskContext } from '../../lib/component/legacy-context';
import * as lifecycle from '../../lib/component/lifecycle';
import { applyChange, createUpdater, type StateChange } from '../../lib/component/state';
import { DEV } from '../../lib/dev';
import { ASKS_ON_NEW_CONTEXT, HAS_ONE_SUSPENSE } from '../../lib/level';
import { appendUpdate, createUpdate, processUpdates, startProgress, withState } from '../../lib/update-queue';
import type { Update as QueuedUpdate } from '../../lib/update-queue';
import { ClassLink, showState, shownProps, type ClassState, type FiberInstance } from '../class-state';
import { HostComponent, type ClassFiber, type Fiber } from '../fiber';
import { Callback, DidCapture, MountStrict, NeedsUnmount, PerformedWork, ReadsContext } from '../flags';
import { Snapshot, Update } from '../flags';
import { NoLanes } from '../schedule/lanes';
import { scheduleUpdate } from '../schedule/updates';
import { findHostNode, walk } from '../traverse';
import { bailOut, deleteRemainingChildren, reconcileChildFibers, reconcileChildren } from './children';
import { isGap, missedContext } from './gaps';
import { legacyContext, legacyContextChanged, pushValue, strictMode, work } from './render-state';
import { withCaptured } from './throw';

/** Collects `setState` calls from `componentWillMount` and `componentWillReceiveProps`, for one render. */
let collecting: ClassLink | null = null;
let ownUpdates: QueuedUpdate<StateChange>[] | null = null;

export function updateClassComponent(fiber: ClassFiber): Fiber | null {
  const current = fiber.alternate;
  const shouldRender = fiber.stateNode === null ? mountInstance(fiber) : updateInstance(fiber);
  const { type, stateNode: instance } = fiber;
  const didCapture = (fiber.flags & DidCapture) !== 0;
  if (!shouldRender && !didCapture) {
    provideLegacyContext(fiber, false);
    return bailOut(fiber);
  }

  fiber.flags |= PerformedWork;
  const children = didCapture && !hasFallbackState(type) ? null : lifecycle.renderInstance(type, instance);
  provideLegacyContext(fiber, true);
  if (!didCapture || current === null) return reconcileChildren(fiber, children);
  // Whatever failed must not be reused, even if the fallback has the same shape.
  deleteRemainingChildren(fiber, current.child);
  return reconcileChildFibers(fiber, null, children);
}

function mountInstance(fiber: ClassFiber): true {
  const { type, props } = fiber;
  const context = readContext(fiber, null);
  const instance = lifecycle.constructInstance(type, props, context, updater);
  const link = (instance._reactInternals = new ClassLink(fiber));
  instance.state = lifecycle.deriveState(type, props, instance.state);
  if (lifecycle.hasWillMount(instance))
    collectOwnUpdates(instance, () => lifecycle.callWillMount(type, instance));

  fiber.stateNode = instance as FiberInstance; // It has its link now.
  fiber.flags |= NeedsUnmount | Update;
  if (DEV && strictMode._currentValue) fiber.flags |= MountStrict;
  const progress = startProgress(instance.state, link.last);
  fiber.state = {
    progress,
    context,
    inherited: legacyContext._currentValue,
    callbacks: null,
  };
  if (ownUpdates !== null) takeUpdates(fiber, context);
  instance.state = fiber.state.progress.state;
  return true;
}

/** A boundary that has caught an error comes here a second time, and goes on from its first attempt. */
function updateInstance(fiber: ClassFiber): boolean {
  const current = fiber.alternate;
  const { type, props } = fiber;
  const instance = fiber.stateNode;
  const before = fiber.state;
  const isSecondAttempt = (fiber.flags & DidCapture) !== 0;
  const lastProps = isSecondAttempt ? props : shownProps(current!);
  const lastState = before.progress.state;
  const context = readContext(fiber, before);
  // A render that was discarded may have left its own props and state on the instance.
  if (instance.props !== lastProps || instance.state !== lastState || instance.context !== before.context) {
    showState(fiber, lastProps);
  }
  if (current !== null) work.touched?.add(current);
  // The first attempt has changed the instance, so the commit owes it these calls whatever happens now.
  if (
    isSecondAttempt &&
    current !== null &&
    (props !== current.props || lastState !== current.state.progress.state)
  ) {
    flagUpdateLifecycles(fiber);
  }

  if ((props !== lastProps || context !== before.context) && lifecycle.hasWillReceiveProps(instance)) {
    collectOwnUpdates(instance, () => lifecycle.callWillReceiveProps(type, instance, props, context));
  }
  const { rebase, seen } = before.progress;
  const hasUpdates = rebase !== null || seen.next !== null || ownUpdates !== null || isSecondAttempt;
  const didSuspend = current !== null && !isSecondAttempt && isGap(current);
  const hasNewContext = !Object.is(context, before.context);
  const needsNewState =
    hasUpdates || didSuspend || hasNewContext || before.inherited !== legacyContext._currentValue;
  const hasForceUpdate = needsNewState && takeUpdates(fiber, context);
  const hasNewValue = hasNewContext && type.contextType != null;
  const wasMarked = current !== null && !isSecondAttempt && missedContext(current);
  const isForced = hasForceUpdate || didSuspend || hasNewValue || wasMarked;
  const hasChanged = props !== lastProps || fiber.state.progress.state !== lastState;
  if (!hasChanged && !isForced && !legacyContextChanged._currentValue) return false;

  const state = deriveState(fiber);
  if (ASKS_ON_NEW_CONTEXT && hasNewValue && !hasForceUpdate && !didSuspend)
    lifecycle.shouldUpdate(instance, props, state, context);
  const shouldRender = isForced || lifecycle.shouldUpdate(instance, props, state, context);
  if (shouldRender && current === null) lifecycle.callWillMount(type, instance);
  else if (shouldRender) {
    lifecycle.callWillUpdate(type, instance, props, state, context);
    flagUpdateLifecycles(fiber);
  }
  instance.props = props;
  if (fiber.state !== before || instance.state !== state) showState(fiber, props);
  return shouldRender;
}

/** Assigning to `this.state` counts as one more update, which comes last and replaces the state. */
function collectOwnUpdates(instance: ClassInstance, call: () => void): void {
  const lastState = instance.state;
  collecting = instance._reactInternals as ClassLink;
  try {
    call();
    if (instance.state !== lastState) updater.enqueueReplaceState(instance, instance.state);
    instance.state = lastState;
  } catch (error) {
    ownUpdates = null;
    throw error;
  } finally {
    collecting = null;
  }
}

function flagUpdateLifecycles(fiber: ClassFiber): void {
  if (fiber.stateNode.componentDidUpdate) fiber.flags |= Update;
  if (fiber.stateNode.getSnapshotBeforeUpdate) fiber.flags |= Snapshot;
}

/** Makes the next `ClassState`. Returns whether one of the updates was a `forceUpdate`. */
function takeUpdates(fiber: ClassFiber, context: unknown): boolean {
  const instance = fiber.stateNode;
  const state: ClassState = (fiber.state = {
    ...fiber.state,
    context,
    inherited: legacyContext._currentValue,
  });
  const extra = ownUpdates;
  let isForced = false;
  ownUpdates = null;
  if (!HAS_ONE_SUSPENSE && state.lastProps) state.lastProps = undefined;
  state.callbacks &&= state.callbacks.slice();
  work.skippedLanes = NoLanes;
  state.progress = processUpdates(
    withCaptured(fiber, state.progress),
    work,
    extra,
    (value, { action, callback }) => {
      if (callback !== null) (state.callbacks ??= []).push(callback);
      if (action.kind === 'force') isForced = true;
      if (action.kind === 'catch') fiber.flags |= DidCapture;
      return applyChange(instance, value, action, fiber.props);
    },
  );
  fiber.lanes |= work.skippedLanes;
  if (state.callbacks !== null) fiber.flags |= Callback;
  return isForced;
}

function deriveState(fiber: ClassFiber): unknown {
  const progress = fiber.state.progress;
  const derived = lifecycle.deriveState(fiber.type, fiber.props, progress.state);
  if (derived !== progress.state) fiber.state = { ...fiber.state, progress: withState(progress, derived) };
  return derived;
}

function readContext(fiber: ClassFiber, before: ClassState | null): unknown {
  const contextType = fiber.type.contextType;
  if (contextType != null) {
    fiber.flags |= ReadsContext;
    return contextType._currentValue;
  }
  const inherited = legacyContext._currentValue;
  return before?.inherited === inherited ? before.context : maskContext(fiber.type, inherited);
}

function provideLegacyContext(fiber: ClassFiber, didRender: boolean): void {
  const { type, stateNode: instance } = fiber;
  if (instance.getChildContext === undefined) return;
  const { inherited } = fiber.state;
  if (didRender) fiber.state = { ...fiber.state, childContext: extendContext(type, instance, inherited) };
  if (!type.childContextTypes) return;
  pushValue(fiber, legacyContext, fiber.state.childContext ?? inherited);
  pushValue(fiber, legacyContextChanged, didRender);
}

function enqueue(link: ClassLink, change: StateChange, callback?: (() => void) | null): void {
  const update = createUpdate(change, callback);
  if (link === collecting) return void (ownUpdates ??= []).push(update);
  appendUpdate(link, update);
  // An update from the render itself is no newcomer: the render takes it, if it has yet to get there.
  if (work.isRendering) update.serial = 0;
  scheduleUpdate(link.fiber, update);
}

const updater = /* @__PURE__ */ createUpdater(enqueue, {
  isMounted: (instance) => instance._reactInternals?.isMounted === true,
  findNode: (instance) => findHostNode(instance._reactInternals.fiber),
  contextBelow(instance) {
    const { type, state } = instance._reactInternals.fiber;
    return extendContext(type, instance, state.inherited);
  },
  listRendered(instance) {
    const found: (ClassInstance | Element)[] = [];
    walk(instance._reactInternals.fiber, ({ tag, stateNode }) => {
      if ((tag === ClassComponent || tag === HostComponent) && stateNode !== null) found.push(stateNode);
      return true;
    });
    return found;
  },
});
