/**
 * The mutation phase: every change to the page, in the order of the effect list.
 */
import { ClassComponent, SuspenseComponent } from '../../lib/component/kinds';
import { emptyRef } from '../../lib/component/refs';
import { DEV } from '../../lib/dev';
import { commitPart } from '../../lib/document/mount';
import { setText, setTextContent } from '../../lib/dom/nodes';
import { runCleanups, runEffects } from '../../lib/hooks/effects';
import { InsertionEffect, LayoutEffect } from '../../lib/hooks/types';
import { HAS_ACTIVITY, HAS_DOCUMENT_PARTS } from '../../lib/level';
import { tracing } from '../../lib/trace';
import { setStackSource } from '../../lib/warnings';
import {
  DocumentPart,
  HostComponent,
  HostText,
  OffscreenComponent,
  isFunctionFiber,
  type Fiber,
} from '../fiber';
import type { FunctionFiber } from '../fiber';
import { ContentReset, Deletion, Passive, Placement, Ref, Update, Visibility, WasHidden } from '../flags';
import type { FiberRoot } from '../root';
import { retryWhenSettled } from '../schedule/retry';
import { traceEffect, tracePhase } from '../trace';
import { componentStack } from '../traverse';
import { commitActivity } from './activity';
import { captureCommitError, guard } from './capture';
import { commitDeletions } from './deletion';
import { queuePassiveEffects } from './passive';
import { commitPlacement, finishPlacements, hostParentOf, noteTampering } from './placement';
import { commitUpdate } from './properties';
import { commitVisibility } from './visibility';

export function applyMutations(root: FiberRoot, firstEffect: Fiber): void {
  if (DEV && tracing) tracePhase('commit/mutation', 'mutation');
  let fiber: Fiber | null = firstEffect;
  const outerSource = DEV ? setStackSource(() => componentStack(fiber)) : null;
  for (; fiber; fiber = fiber.nextEffect) {
    if (DEV && tracing) traceEffect('commit/mutation', 'mutation', fiber);
    const parent: Fiber | null = fiber.return;
    try {
      if (fiber.flags & Deletion) commitDeletions(parent!, fiber.flags);
      else commitMutation(root, fiber);
    } catch (error) {
      captureCommitError(fiber, parent, error);
    }
  }
  finishPlacements();
  if (DEV) setStackSource(outerSource);
}

export function detachRef(fiber: Fiber, parent: Fiber | null): void {
  guard(fiber, ({ ref, stateNode }) => emptyRef(ref, stateNode), parent);
}

export function cleanUpEffects(
  fiber: FunctionFiber,
  parent: Fiber | null,
  kinds: number,
  which: 'due' | 'all',
): void {
  runCleanups(fiber.state!, kinds, which, (error) => captureCommitError(fiber, parent, error));
}

function commitMutation(root: FiberRoot, fiber: Fiber): void {
  const { tag, flags, alternate: current } = fiber;
  if (tag === OffscreenComponent && flags & Visibility) {
    commitVisibility(root, fiber);
    if (HAS_ACTIVITY) commitActivity(fiber);
  }
  if (flags & Placement) commitPlacement(fiber, root.options.moves);
  if (flags & Ref && current && !(HAS_ACTIVITY && flags & WasHidden)) detachRef(current, fiber.return);

  if (tag === HostComponent) {
    if (fiber.flags & ContentReset) setTextContent(fiber.stateNode, '');
    if (fiber.updatePayload) commitUpdate(root, fiber, fiber.updatePayload);
  } else if (tag === HostText) {
    if (flags & Update && !setText(fiber.stateNode, fiber.props)) noteTampering(hostParentOf(fiber.return!));
  } else if (isFunctionFiber(fiber)) {
    if (flags & Passive) queuePassiveEffects(fiber, fiber.return, 'due');
    if (flags & Update) commitInsertionEffects(fiber);
  } else if (tag === ClassComponent) {
    if (fiber.stateNode) fiber.stateNode._reactInternals.fiber = fiber;
  } else if (tag === SuspenseComponent) {
    if (flags & Update) retryWhenSettled(fiber);
  } else if (HAS_DOCUMENT_PARTS && tag === DocumentPart) {
    if (flags & Update) fiber.stateNode = commitPart(fiber.state, fiber.props, root, fiber);
  }
}

/** Layout effects are cleaned up here too, so that all the old ones are gone before any new one runs. */
function commitInsertionEffects(fiber: FunctionFiber): void {
  cleanUpEffects(fiber, fiber.return, InsertionEffect, 'due');
  guard(fiber, ({ state }) => runEffects(state!, InsertionEffect, 'due'));
  cleanUpEffects(fiber, fiber.return, LayoutEffect, 'due');
}
