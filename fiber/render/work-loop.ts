/**
 * The render phase: a loop that builds the work-in-progress tree, and touches nothing on the page.
 *
 * `beginWork` goes down, and `completeWork` comes back up. The only position to remember is the fiber in
 * hand, so the loop can stop after any fiber, and a tree of any depth needs no call stack.
 *
 *   App            begin App
 *    ul             begin ul
 *     li  li         begin li, complete li, begin li, complete li
 *                   complete ul
 *                  complete App
 *
 * Counterpart: in the stack engine this is the recursion of `mountComponent` and `receiveComponent`.
 */
import { ClassComponent } from '../../lib/component/kinds';
import { DEV } from '../../lib/dev';
import { forgetRenderedState } from '../../lib/hooks/state';
import {
  HAS_ACTIONS,
  HAS_ACTIVITY,
  HAS_DEFERRED_LANE,
  HAS_USE,
  REPORTS_ERRORS,
  SKIPS_SIBLINGS,
} from '../../lib/level';
import { tracing } from '../../lib/trace';
import { setStackSource } from '../../lib/warnings';
import { holdTransitions } from '../actions';
import { showState } from '../class-state';
import { createWorkInProgress, isFunctionFiber, type Fiber } from '../fiber';
import { Incomplete } from '../flags';
import type { FiberRoot } from '../root';
import {
  DeferredLane,
  OffscreenLane,
  SyncLane,
  TransitionLane,
  isTransition,
  stopClocks,
  type Lanes,
} from '../schedule/lanes';
import { shouldYield } from '../schedule/scheduler';
import { trace, traceBegin, traceFiber, traceStart } from '../trace';
import { componentStack } from '../traverse';
import { beginWork } from './begin-work';
import { completeWork } from './complete-work';
import { Render, setWork, work } from './render-state';
import { pauseForUse, resumeAfterUse } from './replay';
import { throwException, unwindWork } from './throw';

export type Outcome = 'finished' | 'paused' | 'suspended';

/** With whole stacks, a mistake at every level of a deep tree would take quadratic time to warn of. */
const WARNING_LEVELS = 100;

export function renderRoot(root: FiberRoot, lanes: Lanes, inSlices: boolean): Outcome {
  if (work.root !== root || work.rootLanes !== lanes) prepareFreshStack(root, lanes, inSlices);
  else if (DEV && tracing) trace('render/work-loop', { kind: 'resume' });

  workLoop(inSlices);
  if (work.fiber !== null) {
    if (DEV && tracing) trace('render/work-loop', { kind: 'yield' });
    return 'paused';
  }

  // A store that changed during a pause would show two values on one screen.
  if (work.stores?.some((isStale) => isStale())) renderAgain(root, lanes);

  // The error may have come from data that changed during a pause, or from an update that was left out.
  // Hidden content gets no second attempt, and has no part in that of the rest.
  const errors = HAS_ACTIVITY && lanes === OffscreenLane ? null : work.errors;
  if (errors !== null && (root.options.concurrent || lanes !== SyncLane) && !work.hidesContent) {
    renderAgain(
      root,
      HAS_ACTIVITY ? root.pendingLanes & ~OffscreenLane : root.pendingLanes,
      lanes < DeferredLane,
    );
    // To React 18, an attempt that hides content has not failed, whatever else it has thrown.
    if (!REPORTS_ERRORS && work.hidesContent) work.errors = null;
    if (work.errors === null) work.recovered = errors;
  }

  // The values that were kept for later may be the ones that do not suspend.
  if (HAS_DEFERRED_LANE && work.hasDeferred && mustWait()) renderAgain(root, work.rootLanes | DeferredLane);
  if (!mustWait()) return 'finished';
  // No commit will come to pre-warm what this render has skipped.
  if (SKIPS_SIBLINGS && work.prewarms === false) {
    prepareFreshStack(root, work.rootLanes, false);
    work.prewarms = true;
    return renderRoot(root, work.rootLanes, inSlices);
  }
  holdOldScreen(root);
  return 'suspended';
}

function workLoop(inSlices: boolean): void {
  const outerSource = DEV ? setStackSource(() => componentStack(work.fiber, WARNING_LEVELS)) : null;
  const render = work;
  let didThrow = false;
  render.isRendering = true;
  for (;;) {
    try {
      if (HAS_USE && resumeAfterUse()) performUnitOfWork(render, render.fiber!);
      if (didThrow) completeUnitOfWork(render, render.fiber!);
      while (render.fiber !== null && !(inSlices && shouldYield())) performUnitOfWork(render, render.fiber);
      break;
    } catch (thrown) {
      if (HAS_USE && pauseForUse(thrown, inSlices)) break;
      didThrow = throwException(render.fiber!, thrown);
    }
  }
  render.isRendering = false;
  if (DEV) setStackSource(outerSource);
}

function performUnitOfWork(render: Render, fiber: Fiber): void {
  const child = beginWork(fiber);
  if (DEV && tracing) traceBegin(fiber);
  if (child !== null) render.fiber = child;
  else completeUnitOfWork(render, fiber);
}

/** Completes fibers on the way up, until one has a sibling or has to begin again. */
function completeUnitOfWork(render: Render, fiber: Fiber | null): void {
  for (; fiber !== null; render.fiber = fiber = fiber.return) {
    const isIncomplete = (fiber.flags & Incomplete) !== 0;
    const beginsAgain = isIncomplete ? unwindWork(fiber) : completeWork(fiber);
    if (DEV && tracing) traceFiber(isIncomplete ? 'unwind' : 'completeWork', fiber);
    if (beginsAgain) return;
    if (fiber.sibling !== null) {
      render.fiber = fiber.sibling;
      return;
    }
  }
}

function prepareFreshStack(root: FiberRoot, lanes: Lanes, inSlices: boolean): void {
  if (work.root !== null) discardRender();
  if (HAS_ACTIONS && lanes & TransitionLane) holdTransitions(root);
  setWork(new Render(root, lanes));
  work.fiber = createWorkInProgress(root.current, root.options.context);
  if (inSlices) work.stores = [];
  if ((lanes & SyncLane) === 0) work.touched = new Set();
  if (DEV && tracing) traceStart(root, lanes, inSlices);
}

function renderAgain(root: FiberRoot, lanes: Lanes, stillDefers?: boolean): void {
  prepareFreshStack(root, lanes, false);
  if (HAS_DEFERRED_LANE) work.stillDefers = stillDefers;
  workLoop(false);
}

function mustWait(): boolean {
  return work.isBlocked || (work.hidesContent && isTransition(work.rootLanes));
}

/** Nothing is committed. The lanes rest until a promise settles or another update arrives. */
function holdOldScreen(root: FiberRoot): void {
  if (!work.isOutdated) root.suspendedLanes |= work.rootLanes;
  stopClocks(root, work.rootLanes);
  if (DEV && tracing) trace('render/work-loop', { kind: 'hold' });
  discardRender();
}

function discardRender(): void {
  // These components have seen props and state that will now never be committed.
  for (const fiber of work.touched ?? []) {
    if (fiber.state === null) continue;
    if (fiber.tag === ClassComponent) showState(fiber);
    else if (isFunctionFiber(fiber)) forgetRenderedState(fiber.state);
  }
  setWork();
  if (DEV && tracing) trace('render/work-loop', { kind: 'discard' });
}
