/**
 * A provider whose value has changed finds its readers and marks them with the render's lanes, just as an
 * update would. The render then reaches them through any component that bails out in between.
 *
 * Counterpart: legacy/instances/provider.ts keeps a set of its readers, and updates each where it stands.
 */
import { ClassComponent, ContextProvider, SuspenseComponent } from '../../lib/component/kinds';
import type { Context } from '../../lib/element/types';
import { indexOfRead } from '../../lib/hooks/values';
import { HAS_ONE_SUSPENSE } from '../../lib/level';
import { isFunctionFiber, type Fiber, type ProviderFiber } from '../fiber';
import { ContextChanged, ReadsContext } from '../flags';
import type { Lanes } from '../schedule/lanes';
import { markChildLanes } from '../schedule/updates';
import { walk } from '../traverse';
import { bailOut, reconcileChildren } from './children';
import { legacyContextChanged, pushValue, work } from './render-state';

export function updateContextProvider(fiber: ProviderFiber): Fiber | null {
  const current = fiber.alternate;
  const { value, children } = fiber.props;
  pushValue(fiber, fiber.type._context, value);
  if (current) {
    if (!Object.is(current.props.value, value)) {
      propagateContextChange(current, fiber.type._context, work.lanes);
      if (!HAS_ONE_SUSPENSE && current.childLanes & work.lanes) markAbove(fiber);
    } else if (current.props.children === children && !legacyContextChanged._currentValue)
      return bailOut(fiber);
  }
  return reconcileChildren(fiber, children);
}

export function propagateContextChange(provider: Fiber, context: Context, lanes: Lanes): void {
  let depth = 0;
  /** Fibers on the path that are less deep than this have a reader below them. */
  let readerDepth = 0;
  walk(
    provider,
    (fiber) => {
      if (fiber.flags & ReadsContext && reads(fiber, context)) {
        fiber.lanes |= lanes;
        if (fiber.alternate) fiber.alternate.lanes |= lanes;
        if (!HAS_ONE_SUSPENSE) fiber.flags |= ContextChanged;
        readerDepth = depth;
      }
      depth++;
      const isShadowed = depth > 1 && fiber.tag === ContextProvider && fiber.type._context === context;
      return !isShadowed && (fiber.subtreeFlags & ReadsContext) !== 0;
    },
    (fiber) => {
      if (--depth >= readerDepth) return;
      markChildLanes(fiber, lanes);
      readerDepth = depth;
    },
  );
}

/** The readers stay marked if this render is discarded, so the next one needs a way to them from the root. */
function markAbove({ return: above }: Fiber): void {
  for (; above && (above.childLanes & work.lanes) === 0; above = above.return)
    markChildLanes(above, work.lanes);
}

function reads(fiber: Fiber, context: Context): boolean {
  if (fiber.tag === ClassComponent) return fiber.type.contextType === context;
  if (fiber.tag === SuspenseComponent) return fiber.state !== null; // It has yet to hydrate.
  return isFunctionFiber(fiber) && fiber.state?.reads != null && indexOfRead(fiber.state.reads, context) >= 0;
}
