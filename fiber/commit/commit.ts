/**
 * The commit: puts a finished tree on the page in one go. It never pauses, so nobody sees half an update.
 *
 * One walk links the fibers that have flags into an effect list, children before parents. Each phase then
 * runs down that list, so none of them recurses or looks at a fiber with nothing to do.
 *
 * Counterpart: the stack engine has no commit. legacy/updates/reconcile-transaction.ts does the part after
 * the writes.
 */
import { urgently } from '../../lib/batching';
import { ClassComponent } from '../../lib/component/kinds';
import { commitsGaps } from '../../lib/component/suspense-mode';
import { DEV } from '../../lib/dev';
import { tools } from '../../lib/devtools/seam';
import { HydrationMismatch } from '../../lib/dom/hydration';
import { clearContainer } from '../../lib/dom/nodes';
import { restoreSelection, saveSelection } from '../../lib/dom/selection';
import { setEventsEnabled } from '../../lib/events/delegate';
import { HAS_ACTIONS, HAS_ACTIVITY } from '../../lib/level';
import { tracing } from '../../lib/trace';
import { resetForms } from '../actions';
import { isHiddenActivity } from '../activity';
import { forgetRecoveringBoundaries, hasUncaught, type Thrown } from '../boundaries';
import { shownProps } from '../class-state';
import { HostRoot, OffscreenComponent, type ClassFiber, type Fiber, type RootFiber } from '../fiber';
import { Deletion, EffectMask, Snapshot, StaticMask, WasHidden } from '../flags';
import type { FiberRoot } from '../root';
import { AllLanes, NoLanes, SyncLane, stopClocks, type Lanes } from '../schedule/lanes';
import { countCommit } from '../schedule/loop-limit';
import { trace, traceEffect, traceEffectList, tracePhase, traceSwap } from '../trace';
import { guard } from './capture';
import { runLayoutEffects } from './layout';
import { applyMutations } from './mutation';
import { flushPassiveEffects, hasPassiveEffects } from './passive';

/** What a render leaves for the commit, besides the tree. */
interface FinishedRender {
  rootLanes: Lanes;
  errors: Thrown[] | null;
  recovered: Thrown[] | null;
}

export function commitRoot(root: FiberRoot, render: FinishedRender): void {
  const finished = root.current.alternate!;
  root.pendingLanes = finished.lanes | finished.childLanes;
  root.suspendedLanes = root.wokenLanes = NoLanes;
  root.isDehydrated = false;
  stopClocks(root, render.rootLanes | (AllLanes & ~root.pendingLanes));

  const firstEffect = linkEffects(finished);
  if (DEV && tracing) traceEffectList(firstEffect);
  if (!firstEffect) swapTrees(root, finished);
  else urgently(() => runPhases(root, finished, firstEffect));
  if (DEV && tracing) trace('commit/commit', { kind: 'committed' });
  if (DEV) tools?.didCommit(root.container);

  if (root.pendingLanes === NoLanes) forgetRecoveringBoundaries();
  reportRecovered(root, render);
  // What a click has caused must be seen by the next click, so its effects do not wait.
  if (render.rootLanes & SyncLane && root.options.concurrent && !hasUncaught()) flushPassiveEffects();
  else if (DEV && !hasPassiveEffects()) flushPassiveEffects(); // No task will come for StrictMode's remounts.
  countCommit(root);
}

function runPhases(root: FiberRoot, finished: RootFiber, firstEffect: Fiber): void {
  // Removing a focused node fires `blur`, and no handler should run on a page that is half changed.
  const eventsWereEnabled = setEventsEnabled(false);
  const selection = saveSelection(root.container);
  takeSnapshots(root, firstEffect, finished);
  applyMutations(root, firstEffect);
  if (HAS_ACTIONS) resetForms(firstEffect);
  restoreSelection(selection);
  setEventsEnabled(eventsWereEnabled);
  swapTrees(root, finished); // Unmounts saw the old tree; layout effects must see the new one.
  runLayoutEffects(root, firstEffect);
}

/**
 * A parent's deletions come before its children, so that old nodes leave before new ones arrive. The
 * first deleted fiber stands in the list for them all.
 */
function linkEffects(finished: RootFiber): Fiber | null {
  const disconnects = !commitsGaps(finished.stateNode.options);
  // The list starts from the old root, which is spare now.
  const head = finished.alternate!;
  let lastEffect: Fiber = head;
  let hiddenDepth = 0;
  let fiber: Fiber = finished;

  // Every fiber with an effect was made by this render, so here `return` can be trusted.
  for (;;) {
    if (disconnects && wasHidden(fiber)) hiddenDepth++;
    if (fiber.deletions) {
      const first = fiber.deletions[0];
      first.flags = (first.flags & StaticMask) | Deletion;
      first.return = fiber;
      lastEffect = link(lastEffect, first, hiddenDepth);
    }
    let next: Fiber | null = fiber.subtreeFlags & EffectMask ? nextWithEffects(fiber.child) : null;
    for (; !next; fiber = fiber.return!) {
      if (disconnects && wasHidden(fiber)) hiddenDepth--;
      if (fiber.flags & EffectMask) lastEffect = link(lastEffect, fiber, hiddenDepth);
      if (fiber === finished) {
        const firstEffect = head.nextEffect;
        head.nextEffect = null;
        return firstEffect;
      }
      next = nextWithEffects(fiber.sibling);
    }
    fiber = next;
  }
}

function nextWithEffects(fiber: Fiber | null): Fiber | null {
  while (fiber && ((fiber.flags | fiber.subtreeFlags) & EffectMask) === 0) fiber = fiber.sibling;
  return fiber;
}

function link(lastEffect: Fiber, fiber: Fiber, hiddenDepth: number): Fiber {
  if (hiddenDepth > 0) fiber.flags |= WasHidden;
  return (lastEffect.nextEffect = fiber);
}

function wasHidden(fiber: Fiber): boolean {
  if (HAS_ACTIVITY && isHiddenActivity(fiber)) return true; // Its content may be mounting, out of sight.
  return fiber.tag === OffscreenComponent && fiber.alternate?.state != null;
}

function takeSnapshots(root: FiberRoot, firstEffect: Fiber, finished: RootFiber): void {
  if (((finished.flags | finished.subtreeFlags) & Snapshot) === 0) return;
  if (DEV && tracing) tracePhase('commit/commit', 'snapshot');
  for (let fiber: Fiber | null = firstEffect; fiber; fiber = fiber.nextEffect) {
    if ((fiber.flags & Snapshot) === 0) continue;
    if (DEV && tracing) traceEffect('commit/commit', 'snapshot', fiber);
    if (fiber.tag === HostRoot) clearContainer(root.container);
    else if (fiber.tag === ClassComponent) guard(fiber, takeSnapshot);
  }
}

function takeSnapshot({ stateNode: instance, alternate: current }: ClassFiber): void {
  const { state } = current!.state.progress;
  instance._reactInternals.snapshot = instance.getSnapshotBeforeUpdate!(shownProps(current!), state);
}

function swapTrees(root: FiberRoot, finished: RootFiber): void {
  root.current = finished;
  if (DEV && tracing) traceSwap(finished);
}

/** An error from user code that came up again on the client was not recovered from. */
function reportRecovered(root: FiberRoot, render: FinishedRender): void {
  if (!render.recovered) return;
  for (const { error, info } of render.recovered) {
    if (!render.errors || error instanceof HydrationMismatch) root.options.onRecoverableError(error, info);
  }
}
