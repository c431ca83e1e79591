/**
 * The layout phase: the page is up to date but not yet painted. Refs are attached, and layout effects,
 * `componentDidMount`, `componentDidUpdate` and `setState` callbacks run, children before parents.
 *
 * Counterpart: the stack engine queues the same calls, and makes them as its transaction closes.
 */
import { ClassComponent, Profiler } from '../../lib/component/kinds';
import { reportTiming } from '../../lib/component/profiler';
import { fillRef } from '../../lib/component/refs';
import { commitsGaps } from '../../lib/component/suspense-mode';
import { DEV } from '../../lib/dev';
import { autoFocus } from '../../lib/dom/auto-focus';
import { runEffects } from '../../lib/hooks/effects';
import { LayoutEffect } from '../../lib/hooks/types';
import { CALLBACKS_AWAIT_REVEAL, GUARDS_EACH_CALL } from '../../lib/level';
import { tracing } from '../../lib/trace';
import { showState, shownProps, type FiberInstance } from '../class-state';
import { HostComponent, HostRoot, OffscreenComponent, isFunctionFiber, isHidden, takesRef } from '../fiber';
import type { ClassFiber, Fiber, RootFiber } from '../fiber';
import { Callback, ChildDeletion, Deletion, Hydrating, MountStrict, Ref, Update, Visibility } from '../flags';
import { WasHidden } from '../flags';
import type { FiberRoot } from '../root';
import { traceEffect, tracePhase } from '../trace';
import { walk } from '../traverse';
import { guard } from './capture';
import { forgetDeletions } from './deletion';
import { queueStrictRemount } from './passive';

export function runLayoutEffects(root: FiberRoot, firstEffect: Fiber): void {
  if (DEV && tracing) tracePhase('commit/layout', 'layout');
  /** Effects in content that is being revealed. They wait until all of that content is mounted again. */
  const disconnects = !commitsGaps(root.options);
  const revealed: Fiber[] = [];
  for (let fiber: Fiber | null = firstEffect, next: Fiber | null; fiber; fiber = next) {
    const flags = fiber.flags;
    next = fiber.nextEffect;
    fiber.nextEffect = null;
    if (flags & Deletion) continue;
    if (flags & ChildDeletion && fiber.deletions) forgetDeletions(fiber);
    if (DEV && flags & MountStrict && root.options.concurrent) queueStrictRemount(fiber);

    if (flags & WasHidden) revealed.push(fiber);
    else if (flags & (Update | Callback | Ref)) guard(fiber, commitLayout);
    else if (flags & Visibility && fiber.tag === OffscreenComponent && disconnects) {
      walk(fiber, (inner) => !isHidden(inner), mountLayoutAgain);
      for (const inner of revealed.splice(0)) guard(inner, commitLayout);
    }
  }
}

function commitLayout(fiber: Fiber): void {
  const { tag, flags } = fiber;
  // The usual effect, an updated element, has nothing to do here.
  if (tag === HostComponent && fiber.updatePayload && (flags & Ref) === 0) return;
  if (DEV && tracing) traceEffect('commit/layout', 'layout', fiber);
  const isShown = (flags & WasHidden) === 0;
  if (isFunctionFiber(fiber)) {
    if (isShown) runEffects(fiber.state!, LayoutEffect, 'due');
  } else if (tag === ClassComponent) {
    if (flags & Update && isShown) step(fiber, callDidMountOrUpdate);
  } else if (tag === HostComponent) {
    if (!fiber.alternate && (flags & (Update | Hydrating)) === Update) autoFocus(fiber.stateNode);
  } else if (DEV && tag === Profiler) {
    reportTiming(fiber.props, fiber.stateNode);
  }
  const callsBack = flags & Callback && (isShown || !CALLBACKS_AWAIT_REVEAL);
  if (callsBack && (tag === ClassComponent || tag === HostRoot)) step(fiber, runCallbacks);
  if (flags & Ref && isShown) attachRef(fiber);
}

const step: typeof guard = GUARDS_EACH_CALL ? guard : (fiber, call) => call(fiber);

function callDidMountOrUpdate(fiber: ClassFiber): void {
  const instance = fiber.stateNode;
  const current = fiber.alternate;
  if (!current) return callDidMount(instance);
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
  if (isFunctionFiber(fiber))
    return guard(fiber, ({ state }) => state && runEffects(state, LayoutEffect, 'all'));
  if (fiber.tag === ClassComponent) {
    guard(fiber, () => {
      showState(fiber);
      callDidMount(fiber.stateNode);
    });
    if (CALLBACKS_AWAIT_REVEAL && fiber.state.callbacks) guard(fiber, runCallbacks);
  }
  if (takesRef(fiber)) guard(fiber, attachRef);
}

function attachRef(fiber: Fiber): void {
  fillRef(fiber.ref, fiber.stateNode);
}
