/**
 * Hides a Suspense boundary's content behind its fallback, and shows it again. The nodes stay on the page,
 * so that they keep their state.
 */
import { commitsGaps } from '../../lib/component/suspense-mode';
import { hideElement, setText, showElement } from '../../lib/dom/nodes';
import { HAS_ACTIVITY } from '../../lib/level';
import { HostComponent, HostText, isHidden, type Fiber, type OffscreenFiber } from '../fiber';
import { WasHidden } from '../flags';
import type { FiberRoot } from '../root';
import { walk } from '../traverse';
import { unmountLayout } from './deletion';
import { hostParentOf, noteTampering } from './placement';

export function commitVisibility(root: FiberRoot, content: OffscreenFiber): void {
  const hidden = content.state;
  // An inner boundary that is waiting has seen to its own content.
  const isOurs = (fiber: Fiber): boolean => fiber === content || !isHidden(fiber);

  const hasLayout = HAS_ACTIVITY
    ? content.alternate?.state === null && !(content.flags & WasHidden)
    : !commitsGaps(root.options);
  if (hidden && hasLayout) {
    // A hidden node cannot be measured, so whatever depends on layout is unmounted until it shows again.
    walk(content, (fiber) => {
      unmountLayout(fiber, fiber.return);
      return isOurs(fiber);
    });
  }

  walk(content, (fiber) => {
    if (fiber.tag === HostText && !setText(fiber.stateNode, hidden ? '' : fiber.props))
      noteTampering(hostParentOf(fiber.return!));
    if (fiber.tag !== HostComponent) return isOurs(fiber);
    if (hidden) hideElement(fiber.stateNode);
    else showElement(fiber.stateNode, fiber.props.style?.display);
    return false;
  });
}
