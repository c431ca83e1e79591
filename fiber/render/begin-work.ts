/**
 * The way down: works out one fiber's children, and returns the first of them to go on with.
 *
 * A fiber with the same props and no update of its own bails out. If `childLanes` shows no work below
 * either, the whole subtree is skipped and stays shared between the two trees.
 *
 * Counterpart: `receiveComponent` in each of the stack engine's instance classes.
 */
import * as kinds from '../../lib/component/kinds';
import { createTiming } from '../../lib/component/profiler';
import { withoutRef } from '../../lib/component/refs';
import { setStrict } from '../../lib/component/strict-mode';
import { DEV } from '../../lib/dev';
import { tools } from '../../lib/devtools/seam';
import { hasChildInstances, tagOf } from '../../lib/dom/content';
import { childNamespace, containerNamespace, documentOf } from '../../lib/dom/namespaces';
import { checkNesting, checkTextNesting, rootNesting } from '../../lib/dom/nesting';
import type { Container } from '../../lib/engine';
import {
  HAS_ACTIONS,
  HAS_ACTIVITY,
  HAS_DOCUMENT_PARTS,
  REF_IS_A_PROP,
  SKIPS_SIBLINGS,
} from '../../lib/level';
import { processUpdates } from '../../lib/update-queue';
import { updateForm } from '../actions';
import { isActivity, isHiddenActivity } from '../activity';
import { followOrders } from '../devtools';
import { DocumentPart, HostComponent, HostPortal, HostRoot, HostText } from '../fiber';
import { OffscreenComponent, isFunctionFiber, type Fiber, type HostFiber, type ModeFiber } from '../fiber';
import type { ProfilerFiber, RootFiber } from '../fiber';
import {
  Callback,
  ClientRender,
  ContentReset,
  DidCapture,
  Hydrating,
  NeedsUnmount,
  Snapshot,
} from '../flags';
import { Update } from '../flags';
import { DeferredLane, NoLanes, PrewarmLane } from '../schedule/lanes';
import { updateActivity } from './activity';
import { bailOut, reconcileChildFibers, reconcileChildren } from './children';
import { updateClassComponent } from './class-component';
import { updateContextProvider } from './context';
import { hydrateHead, retagDocumentPart, updateDocumentPart } from './document';
import { updateFunctionComponent } from './function-component';
import { isGap, restartIfUnfinished } from './gaps';
import { beginHydrating, enterServerMarkup, serverCursor } from './hydration';
import { hostContext, legacyContext, legacyContextChanged, nesting, pushValue } from './render-state';
import { strictMode, work } from './render-state';
import { skipSuspense, updateOffscreen, updateSuspense } from './suspense';
import { withCaptured } from './throw';

export function beginWork(fiber: Fiber): Fiber | null {
  if (DEV && tools) {
    const replacement = followOrders(fiber);
    if (replacement !== null) return replacement;
  }
  restartIfUnfinished(fiber);
  if (REF_IS_A_PROP && fiber.tag === kinds.ClassComponent) fiber.props = withoutRef(fiber.props);
  const current = fiber.alternate;
  let hasNewInput = true;
  if (current === null) {
    if (HAS_DOCUMENT_PARTS) retagDocumentPart(fiber);
    if (serverCursor._currentValue !== null) beginHydrating(fiber);
  } else if (current.props === fiber.props && !legacyContextChanged._currentValue) {
    if ((current.lanes & work.lanes) === NoLanes && (fiber.flags & DidCapture) === 0) return skip(fiber);
    hasNewInput = isGap(current);
  }
  if (DEV) setStrict(strictMode._currentValue);

  if (fiber.tag === HostComponent) return updateHostComponent(fiber);
  if (isFunctionFiber(fiber)) return updateFunctionComponent(fiber, hasNewInput);
  // A boundary that begins again, for its fallback, keeps the renders that it has just been promised.
  fiber.lanes =
    SKIPS_SIBLINGS && fiber.flags & DidCapture ? fiber.lanes & (PrewarmLane | DeferredLane) : NoLanes;
  if (HAS_DOCUMENT_PARTS && fiber.tag === DocumentPart) return updateDocumentPart(fiber);
  switch (fiber.tag) {
    case HostText:
      if (DEV && current === null) checkTextNesting(nesting._currentValue, fiber.props);
      return null;
    case kinds.ClassComponent:
      return updateClassComponent(fiber);
    case kinds.Fragment:
      return reconcileChildren(fiber, fiber.props);
    case kinds.ContextProvider:
      return updateContextProvider(fiber);
    case kinds.SuspenseComponent:
      return updateSuspense(fiber);
    case OffscreenComponent:
      return HAS_ACTIVITY && isActivity(fiber) ? updateActivity(fiber) : updateOffscreen(fiber);
    case HostRoot:
      return updateHostRoot(fiber);
    case HostPortal:
      fiber.flags |= NeedsUnmount;
      enterContainer(fiber, (fiber.stateNode = fiber.type));
      if (HAS_DOCUMENT_PARTS && fiber.flags & Hydrating && fiber.return!.type === 'head')
        return hydrateHead(fiber);
      // No ancestor will carry these nodes onto the page, so even new ones are placed one by one.
      return reconcileChildFibers(fiber, current?.child ?? null, fiber.props);
    case kinds.Mode:
    case kinds.Profiler:
      if (DEV) enterDevelopmentTool(fiber);
      return reconcileChildren(fiber, fiber.props.children);
    default:
      return null; // A `DehydratedFragment` is never begun: its boundary stands for it.
  }
}

/** The fiber has nothing to do, but work below it still needs what it provides. */
function skip(fiber: Fiber): Fiber | null {
  if ((fiber.childLanes & work.lanes) === NoLanes) return null;
  if (HAS_ACTIVITY && isHiddenActivity(fiber)) return updateActivity(fiber);
  switch (fiber.tag) {
    case HostComponent:
      enterElement(fiber);
      break;
    case HostRoot:
      enterRoot(fiber);
      break;
    case HostPortal:
      enterContainer(fiber, fiber.stateNode);
      break;
    case kinds.ContextProvider:
      pushValue(fiber, fiber.type._context, fiber.props.value);
      break;
    case kinds.ClassComponent:
      if (fiber.state?.childContext) pushValue(fiber, legacyContext, fiber.state.childContext);
      break;
    case kinds.SuspenseComponent:
      return skipSuspense(fiber);
    case kinds.Mode:
    case kinds.Profiler:
      if (DEV) enterDevelopmentTool(fiber);
  }
  return bailOut(fiber);
}

function updateHostComponent(fiber: HostFiber): Fiber | null {
  const current = fiber.alternate;
  if (HAS_ACTIONS && fiber.lanes !== NoLanes) updateForm(fiber);
  if (current === null) fiber.state = tagOf(fiber.type, fiber.props, hostContext._currentValue.namespace);
  if (!hasChildInstances(fiber.state, fiber.props)) {
    if (DEV) enterElement(fiber);
    // Lone text is content, with no fiber of its own.
    return fiber.child === null ? null : reconcileChildren(fiber, null);
  }
  if (current !== null && current.child === null && !hasChildInstances(fiber.state, current.props)) {
    fiber.flags |= ContentReset;
  }
  enterElement(fiber);
  return reconcileChildren(fiber, fiber.props.children);
}

function updateHostRoot(fiber: RootFiber): Fiber | null {
  const current = fiber.alternate!;
  const root = fiber.stateNode;
  const state = (fiber.state = { ...fiber.state });
  fiber.child = current.child; // A root that begins again forgets its first attempt.
  work.skippedLanes = NoLanes;
  state.progress = processUpdates(withCaptured(fiber, state.progress), work, null, (_, update) => {
    if (update.callback !== null) (state.callbacks ??= []).push(update.callback);
    return update.action;
  });
  fiber.lanes = work.skippedLanes;
  if (state.callbacks !== null) fiber.flags |= Callback;
  enterRoot(fiber);

  const element = state.progress.state;
  if (root.isDehydrated && (fiber.flags & ClientRender) === 0) return enterServerMarkup(fiber, element);
  // The commit empties the container first.
  if (current.child === null && !root.isClosed) fiber.flags |= Snapshot;
  if (element === current.state.progress.state && current.props === fiber.props) return bailOut(fiber);
  return reconcileChildren(fiber, element);
}

function enterRoot(fiber: RootFiber): void {
  enterContainer(fiber, fiber.stateNode.container);
  pushValue(fiber, legacyContext, fiber.props);
  if (fiber.props !== fiber.alternate!.props) pushValue(fiber, legacyContextChanged, true);
}

function enterContainer(fiber: Fiber, container: Container): void {
  const isInPortal = fiber.tag === HostPortal;
  const namespace = containerNamespace(container);
  pushValue(fiber, hostContext, { document: documentOf(container), namespace, isInPortal });
  if (isInPortal) pushValue(fiber, serverCursor, null); // The server leaves portals out.
  if (DEV) pushValue(fiber, nesting, rootNesting(container));
}

function enterElement(fiber: HostFiber): void {
  const outer = hostContext._currentValue;
  const namespace = childNamespace(outer.namespace, fiber.type);
  if (namespace !== outer.namespace) pushValue(fiber, hostContext, { ...outer, namespace });
  if (DEV) pushValue(fiber, nesting, checkNesting(nesting._currentValue, fiber.type));
}

/** In production, `StrictMode` and `Profiler` only pass their children on. */
function enterDevelopmentTool(fiber: ModeFiber | ProfilerFiber): void {
  if (fiber.tag === kinds.Mode) pushValue(fiber, strictMode, true);
  if (fiber.tag !== kinds.Profiler) return;
  (fiber.stateNode ??= createTiming()).startTime = performance.now();
  fiber.flags |= Update;
}
