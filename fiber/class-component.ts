/**
 * Takes a class component up to its `render`, and flags the lifecycles that the commit owes it.
 *
 * All of this may be thrown away and done again, which is why React calls the `componentWill…` methods
 * unsafe. So the result goes into a new `ClassState`, and the committed one is left as it was.
 *
 * Counterpart: legacy/class-component.ts.
 */
import type { ClassInstance } from '../lib/component/component';
import { hasFallbackState } from '../lib/component/errors';
import { ClassComponent } from '../lib/component/kinds';
import { extendContext, maskContext, type LegacyContext } from '../lib/component/legacy-context';
import * as lifecycle from '../lib/component/lifecycle';
import { applyChange, createUpdater, type StateChange } from '../lib/component/state';
import { DEV } from '../lib/dev';
import type { Props } from '../lib/element/types';
import { appendUpdate, createUpdate, processUpdates, startProgress, withState } from '../lib/update-queue';
import type { Progress, Update as QueuedUpdate } from '../lib/update-queue';
import { bailOut, deleteRemainingChildren, reconcileChildFibers, reconcileChildren } from './children';
import { HostComponent, type Fiber } from './fiber';
import { Callback, DidCapture, MountStrict, NeedsUnmount, PerformedWork, ReadsContext } from './flags';
import { Snapshot, Suspended, Update } from './flags';
import { NoLanes } from './lanes';
import { legacyContext, legacyContextChanged, pushValue, strictMode, work } from './render-state';
import { withCaptured } from './throw';
import { findHostNode, walk } from './traverse';
import { scheduleUpdate } from './updates';

export interface ClassState {
  props: Props;
  progress: Progress<StateChange>;
  /** What the instance sees as `this.context`, and the legacy context that it was picked from. */
  context: unknown;
  inherited: LegacyContext;
  /** Null unless the class provides legacy context. */
  childContext: LegacyContext | null;
  /** The `setState` callbacks that the commit has yet to call. */
  callbacks: (() => void)[] | null;
  snapshot: unknown;
}

/** An instance's `_reactInternals`: what the two copies of its fiber have in common. */
export interface ClassLink {
  /** A copy whose nodes are the ones on the page. */
  fiber: Fiber;
  last: QueuedUpdate<StateChange>;
  /** Collects `setState` calls from `componentWillMount` and `componentWillReceiveProps`, for this render only. */
  own: QueuedUpdate<StateChange>[] | null;
  isMounted: boolean;
}

export function updateClassComponent(fiber: Fiber, current: Fiber | null): Fiber | null {
  const shouldRender = fiber.stateNode === null ? mountInstance(fiber) : updateInstance(fiber, current);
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

export function showState(instance: ClassInstance, state: ClassState): void {
  instance.props = state.props;
  instance.state = state.progress.state;
  instance.context = state.context;
}

function mountInstance(fiber: Fiber): true {
  const { type, props } = fiber;
  const context = readContext(fiber, null);
  const instance = lifecycle.constructInstance(type, props, context, updater);
  const link: ClassLink = { fiber, last: createUpdate(null!), own: [], isMounted: false };
  instance._reactInternals = link;
  instance.state = lifecycle.deriveState(type, props, instance.state);
  lifecycle.callWillMount(type, instance);

  fiber.stateNode = instance;
  fiber.flags |= NeedsUnmount | Update;
  if (DEV && strictMode._currentValue) fiber.flags |= MountStrict;
  const state = nextState(fiber, startProgress(instance.state, link.last), context, null);
  takeUpdates(fiber, state);
  instance.state = state.progress.state;
  return true;
}

/** A boundary that has caught an error comes here a second time, and goes on from its first attempt. */
function updateInstance(fiber: Fiber, current: Fiber | null): boolean {
  const { type, props } = fiber;
  const instance: ClassInstance = fiber.stateNode;
  const before: ClassState = fiber.state;
  const context = readContext(fiber, before);
  const isMount = current === null;
  showState(instance, before);
  if (current !== null) {
    work.touched?.add(current);
    // The first attempt has changed the instance, so the commit owes it these calls whatever happens now.
    if (before.props !== current.state.props || before.progress.state !== current.state.progress.state) {
      flagUpdateLifecycles(fiber);
    }
  }

  if (props !== before.props || context !== before.context) {
    instance._reactInternals.own = [];
    lifecycle.callWillReceiveProps(type, instance, props, context);
    if (instance.state !== before.progress.state) updater.enqueueReplaceState(instance, instance.state);
  }
  const state = nextState(fiber, before.progress, context, before);
  const isForced =
    takeUpdates(fiber, state) ||
    (current !== null && (current.flags & Suspended) !== 0) ||
    (type.contextType != null && !Object.is(context, before.context));
  const hasChanged = props !== before.props || state.progress.state !== before.progress.state;
  if (!hasChanged && !isForced && !legacyContextChanged._currentValue) return false;

  deriveState(fiber, state);
  instance.state = before.progress.state;
  const next = state.progress.state;
  const shouldRender = isForced || lifecycle.shouldUpdate(instance, props, next, context);
  if (shouldRender && isMount) lifecycle.callWillMount(type, instance);
  else if (shouldRender) {
    lifecycle.callWillUpdate(type, instance, props, next, context);
    flagUpdateLifecycles(fiber);
  }
  showState(instance, state);
  return shouldRender;
}

function flagUpdateLifecycles(fiber: Fiber): void {
  if (fiber.stateNode.componentDidUpdate) fiber.flags |= Update;
  if (fiber.stateNode.getSnapshotBeforeUpdate) fiber.flags |= Snapshot;
}

function nextState(
  fiber: Fiber,
  progress: Progress,
  context: unknown,
  before: ClassState | null,
): ClassState {
  return (fiber.state = {
    props: fiber.props,
    progress,
    context,
    inherited: legacyContext._currentValue,
    childContext: before?.childContext ?? null,
    callbacks: before?.callbacks?.slice() ?? null,
    snapshot: before?.snapshot,
  } satisfies ClassState);
}

/** Returns whether one of the updates was a `forceUpdate`. */
function takeUpdates(fiber: Fiber, state: ClassState): boolean {
  const instance: ClassInstance = fiber.stateNode;
  const link: ClassLink = instance._reactInternals;
  const extra = link.own?.length ? link.own : null;
  let isForced = false;
  link.own = null;
  work.skippedLanes = NoLanes;
  state.progress = processUpdates(
    withCaptured(fiber, state.progress),
    work,
    extra,
    (value, { action, callback }) => {
      if (callback !== null) (state.callbacks ??= []).push(callback);
      if (action.kind === 'force') isForced = true;
      if (action.kind === 'catch') fiber.flags |= DidCapture;
      return applyChange(instance, value, action, state.props);
    },
  );
  fiber.lanes |= work.skippedLanes;
  if (state.callbacks !== null) fiber.flags |= Callback;
  return isForced;
}

function deriveState(fiber: Fiber, state: ClassState): void {
  const progress = state.progress;
  const derived = lifecycle.deriveState(fiber.type, state.props, progress.state);
  if (derived !== progress.state) state.progress = withState(progress, derived);
}

function readContext(fiber: Fiber, before: ClassState | null): unknown {
  const contextType = fiber.type.contextType;
  if (contextType != null) {
    fiber.flags |= ReadsContext;
    return contextType._currentValue;
  }
  const inherited = legacyContext._currentValue;
  return before?.inherited === inherited ? before.context : maskContext(fiber.type, inherited);
}

function provideLegacyContext(fiber: Fiber, didRender: boolean): void {
  const { type, stateNode: instance } = fiber;
  const state: ClassState = fiber.state;
  if (type.childContextTypes == null && instance.getChildContext === undefined) return;
  if (didRender) state.childContext = extendContext(type, instance, state.inherited);
  pushValue(fiber, legacyContext, state.childContext ?? state.inherited);
  pushValue(fiber, legacyContextChanged, didRender);
}

function enqueue(link: ClassLink, change: StateChange, callback?: (() => void) | null): void {
  const update = createUpdate(change, callback);
  if (link.own !== null && work.isRendering) return void link.own.push(update);
  appendUpdate(link, update);
  // An update from the render itself is no newcomer: the render takes it, if it has yet to get there.
  if (work.isRendering) update.serial = 0;
  scheduleUpdate(link.fiber, update);
}

const updater = /* @__PURE__ */ createUpdater(enqueue, {
  isMounted: (instance) => instance._reactInternals?.isMounted === true,
  findNode: (instance) => findHostNode(instance._reactInternals.fiber),
  contextBelow(instance) {
    const { type, state } = instance._reactInternals.fiber as Fiber;
    return extendContext(type, instance, state.inherited);
  },
  listRendered(instance) {
    const found: (ClassInstance | Element)[] = [];
    walk(instance._reactInternals.fiber, ({ tag, stateNode }) => {
      if (stateNode !== null && (tag === ClassComponent || tag === HostComponent)) found.push(stateNode);
      return true;
    });
    return found;
  },
});
