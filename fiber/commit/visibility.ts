/**
 * Hides a Suspense boundary's content behind its fallback, and shows it again. The nodes stay on the page,
 * so that they keep their state.
 */
import { hideElement, setText, showElement } from '../../lib/dom/nodes';
import { HostComponent, HostText, isHidden, type Fiber, type OffscreenFiber } from '../fiber';
import type { FiberRoot } from '../root';
import { walk } from '../traverse';
import { unmountLayout } from './deletion';
import { hostParentOf, noteTampering } from './placement';

export function commitVisibility(root: FiberRoot, content: OffscreenFiber): void {
  const hidden = content.state;
  // An inner boundary that is waiting has seen to its own content.
  const isOurs = (fiber: Fiber): boolean => fiber === content || !isHidden(fiber);

  if (hidden !== null && root.options.concurrent) {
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
