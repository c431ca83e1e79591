/**
 * Hides a Suspense boundary's content behind its fallback, and shows it again. The nodes stay on the page,
 * so that they keep their state.
 */
import { hideElement, setText, showElement } from '../../lib/dom/nodes';
import { unmountLayout } from './deletion';
import { HostComponent, HostText, type Fiber } from '../fiber';
import { hostParentOf, noteTampering } from './placement';
import type { FiberRoot } from '../root';
import type { Hidden } from '../render/suspense';
import { isHidden, walk } from '../traverse';

export function commitVisibility(root: FiberRoot, content: Fiber): void {
  const hidden: Hidden | null = content.state;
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
