/**
 * Renders a function component, and gives the shared hooks what they need from this engine.
 *
 * Counterpart: legacy/instances/function-component.ts.
 */
import { memoPropsEqual } from '../../lib/component/function-component';
import { MemoComponent } from '../../lib/component/kinds';
import { DEV } from '../../lib/dev';
import { clientId, serverId, turn } from '../../lib/element/tree-position';
import { release, renderWithHooks, withoutNewEffects } from '../../lib/hooks/render';
import { InsertionEffect, LayoutEffect, PassiveEffect, type HookHost } from '../../lib/hooks/types';
import { HAS_ACTIONS, HAS_ACTIVITY, HAS_ADDED_HOOKS, HAS_DEFERRED_LANE } from '../../lib/level';
import { areUpdatesWaiting } from '../actions';
import type { Fiber, FunctionFiber } from '../fiber';
import { MountStrict, NeedsUnmount, Passive, PerformedWork, ReadsContext, Update } from '../flags';
import { hostPath } from '../root';
import { NoLanes, DeferredLane, TransitionLane, UrgentLanes } from '../schedule/lanes';
import { scheduleUpdate } from '../schedule/updates';
import { isInactive } from './activity';
import { bailOut, reconcileChildren } from './children';
import { isGap, missedContext } from './gaps';
import { serverCursor, treePosition } from './hydration';
import { hiddenLanes, legacyContext, pushValue, strictMode, work } from './render-state';
import { findBoundary } from './suspense';

export function updateFunctionComponent(fiber: FunctionFiber, hasNewInput: boolean): Fiber | null {
  const current = fiber.alternate;
  if (fiber.tag === MemoComponent && hasNewInput && current !== null && hasSameInput(fiber, current)) {
    fiber.props = current.props;
    if ((current.lanes & work.lanes) === NoLanes) return bailOut(fiber);
    hasNewInput = false;
  }

  const previous = fiber.state;
  fiber.lanes = work.skippedLanes = NoLanes;
  const rendered = renderWithHooks(hookHost, fiber, previous, legacyContext._currentValue);
  const { hooks, dueEffects, hasChanged, idCount } = rendered;
  const children = release(rendered);
  fiber.lanes |= work.skippedLanes;
  if (hooks !== null) fiber.flags |= hooks.reads === null ? NeedsUnmount : NeedsUnmount | ReadsContext;

  if (!hasNewInput && !hasChanged && !missedContext(current!)) {
    // The updates came to nothing. Once both copies have no lanes, the next such update is not even rendered.
    current!.lanes &= ~work.lanes | fiber.lanes;
    fiber.state = withoutNewEffects(hooks, previous);
    return bailOut(fiber);
  }

  if (hasChanged && current !== null) work.touched?.add(current);
  fiber.state = hooks;
  fiber.flags |= PerformedWork;
  if (dueEffects & (InsertionEffect | LayoutEffect)) fiber.flags |= Update;
  if (dueEffects & PassiveEffect && !(HAS_ACTIVITY && isInactive._currentValue)) fiber.flags |= Passive;
  if (DEV && dueEffects && previous === null && strictMode._currentValue) fiber.flags |= MountStrict;
  // A component that took an id is a step in the path, or its only child would get the same id.
  if (idCount > 0 && isServerView()) pushValue(fiber, treePosition, turn(treePosition._currentValue, 0, 1));
  return reconcileChildren(fiber, children);
}

function hasSameInput(fiber: FunctionFiber, current: FunctionFiber): boolean {
  if (isGap(current)) return false;
  return memoPropsEqual(fiber.type, current.props, fiber.props) && current.ref === fiber.ref;
}

function isSettled(fiber: Fiber): boolean {
  if (HAS_ACTIONS && areUpdatesWaiting) return false;
  return fiber.lanes === NoLanes && (work.isRendering || !work.touched?.has(fiber));
}

function isServerView(): boolean {
  return serverCursor._currentValue !== null;
}

const hookHost: HookHost<FunctionFiber> = {
  reader: () => work,
  schedule: scheduleUpdate,
  isSettled: (fiber) => isSettled(fiber) && (fiber.alternate === null || isSettled(fiber.alternate)),
  readContext: (_, context) => context._currentValue,
  isServerView,
  createId(_, nth) {
    const prefix = work.root!.options.identifierPrefix;
    return isServerView() ? serverId(prefix, treePosition._currentValue, nth) : clientId(prefix);
  },
  defer() {
    if ((work.lanes & UrgentLanes) === NoLanes) return false;
    if (HAS_DEFERRED_LANE) return hiddenLanes._currentValue === NoLanes && deferToOwnLane();
    work.skippedLanes |= TransitionLane;
    return true;
  },
  watchStore: (isStale) => work.stores?.push(isStale),
};

if (HAS_ADDED_HOOKS) hookHost.deferMount = deferMount;
if (HAS_ACTIONS) hookHost.hostPath = hostPath;

/** Whether to show the initial value: at mount, and in hidden content, which has no old value on show either. */
function deferMount(fiber: FunctionFiber): boolean {
  if ((fiber.state && !hiddenLanes._currentValue) || !deferToOwnLane()) return false;
  // If the initial value suspends, the boundary is to try the real one.
  (findBoundary(fiber) ?? fiber).lanes |= DeferredLane;
  return true;
}

/** A render in that lane defers nothing further, so nested deferred values make no waterfall. */
function deferToOwnLane(): boolean {
  if (work.lanes & DeferredLane && !work.stillDefers) return false;
  work.skippedLanes |= DeferredLane;
  return (work.hasDeferred = true);
}
