/**
 * The layout phase: the page is up to date but not yet painted. Refs are attached, and layout effects,
 * `componentDidMount`, `componentDidUpdate` and `setState` callbacks run, children before parents.
 *
 * Counterpart: the stack engine queues the same calls, and makes them as its transaction closes.
 */
import { ClassComponent, Profiler } from '../../lib/component/kinds';
import { reportTiming } from '../../lib/component/profiler';
import { fillRef } from '../../lib/component/refs';
import { DEV } from '../../lib/dev';
import { focusNode } from '../../lib/dom/nodes';
import { runEffects } from '../../lib/hooks/effects';
import { LayoutEffect } from '../../lib/hooks/types';
import { CALLBACKS_AWAIT_REVEAL, GUARDS_EACH_CALL, HAS_ACTIVITY, HAS_DOCUMENT_PARTS } from '../../lib/level';
import { tracing } from '../../lib/trace';
import { isActivity } from '../activity';
import { showState, shownProps, type FiberInstance } from '../class-state';
import {
  DocumentPart,
  HostComponent,
  HostRoot,
  OffscreenComponent,
  isFunctionFiber,
  isHidden,
} from '../fiber';
import type { ClassFiber, Fiber, RootFiber } from '../fiber';
import { Callback, ChildDeletion, Deletion, Hydrating, MountStrict, Ref, Update, Visibility } from '../flags';
import { WasHidden } from '../flags';
import type { FiberRoot } from '../root';
import { traceEffect, tracePhase } from '../trace';
import { walk } from '../traverse';
import { captureCommitError } from './capture';
import { forgetDeletions } from './deletion';
import { queueStrictRemount } from './passive';

export function runLayoutEffects(root: FiberRoot, firstEffect: Fiber): void {
  if (DEV && tracing) tracePhase('commit/layout', 'layout');
  /** Effects in content that is being revealed. They wait until all of that content is mounted again. */
  const revealed: Fiber[] = [];
  for (let fiber: Fiber | null = firstEffect, next: Fiber | null; fiber !== null; fiber = next) {
    const flags = fiber.flags;
    next = fiber.nextEffect;
    fiber.nextEffect = null;
    if (flags & Deletion) continue;
    if (flags & ChildDeletion && fiber.deletions !== null) forgetDeletions(fiber);
    if (DEV && flags & MountStrict && root.options.concurrent) queueStrictRemount(fiber);

    if (flags & WasHidden) revealed.push(fiber);
    else if (flags & (Update | Callback | Ref)) commitLayout(fiber);
    else if (
      flags & Visibility &&
      fiber.tag === OffscreenComponent &&
      (root.options.concurrent || (HAS_ACTIVITY && isActivity(fiber)))
    ) {
      walk(fiber, (inner) => !isHidden(inner), mountLayoutAgain);
      revealed.splice(0).forEach(commitLayout);
    }
  }
}

function commitLayout(fiber: Fiber): void {
  const { tag, flags } = fiber;
  // The usual effect, an updated element, has nothing to do here.
  if (tag === HostComponent && fiber.updatePayload !== null && (flags & Ref) === 0) return;
  if (DEV && tracing) traceEffect('commit/layout', 'layout', fiber);
  const isShown = (flags & WasHidden) === 0;
  try {
    if (isFunctionFiber(fiber)) {
      if (isShown) runEffects(fiber.state!, LayoutEffect, 'due');
    } else if (tag === ClassComponent) {
      if (flags & Update && isShown) step(fiber, callDidMountOrUpdate);
    } else if (tag === HostComponent) {
      if (fiber.alternate === null && (flags & (Update | Hydrating)) === Update) focusNode(fiber.stateNode);
    } else if (DEV && tag === Profiler) {
      reportTiming(fiber.props, fiber.stateNode);
    }
    const callsBack = flags & Callback && (isShown || !CALLBACKS_AWAIT_REVEAL);
    if (callsBack && (tag === ClassComponent || tag === HostRoot)) step(fiber, runCallbacks);
    if (flags & Ref && isShown) fillRef(fiber.ref, fiber.stateNode);
  } catch (error) {
    captureCommitError(fiber, fiber.return, error);
  }
}

function step<F extends Fiber>(fiber: F, call: (fiber: F) => void): void {
  if (!GUARDS_EACH_CALL) return call(fiber);
  try {
    call(fiber);
  } catch (error) {
    captureCommitError(fiber, fiber.return, error);
  }
}

function callDidMountOrUpdate(fiber: ClassFiber): void {
  const instance = fiber.stateNode;
  const current = fiber.alternate;
  if (current === null) return callDidMount(instance);
  instance.componentDidUpdate!(
    shownProps(current),
    current.state.progress.state,
    instance._reactInternals.snapshot,
  );
}

function callDidMount(instance: FiberInstance): void {
  instance._reactInternals.isMounted = true;
  instance.componentDidMount?.();
}

function runCallbacks(fiber: ClassFiber | RootFiber): void {
  const callbacks = fiber.state.callbacks!;
  fiber.state.callbacks = null;
  for (const callback of callbacks) callback.call(fiber.tag === HostRoot ? undefined : fiber.stateNode);
}

/** Revealed content is mounted again, as far as layout goes. */
function mountLayoutAgain(fiber: Fiber): void {
  const isClass = fiber.tag === ClassComponent;
  try {
    if (isClass) showState(fiber);
    if (isClass) callDidMount(fiber.stateNode);
    else if (isFunctionFiber(fiber) && fiber.state !== null) runEffects(fiber.state, LayoutEffect, 'all');
  } catch (error) {
    captureCommitError(fiber, fiber.return, error);
  }
  if (CALLBACKS_AWAIT_REVEAL && isClass && fiber.state.callbacks !== null) step(fiber, runCallbacks);
  if (isClass || fiber.tag === HostComponent || (HAS_DOCUMENT_PARTS && fiber.tag === DocumentPart))
    attachRef(fiber);
}

function attachRef(fiber: Fiber): void {
  try {
    fillRef(fiber.ref, fiber.stateNode);
  } catch (error) {
    captureCommitError(fiber, fiber.return, error);
  }
}
