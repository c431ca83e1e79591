/**
 * The stack engine hears events where React 15 did: on the document, or on the shadow root around the container.
 *
 * Counterpart: fiber listens on the container alone, which lib/events/ does by itself.
 */
import { documentOf } from '../lib/dom/namespaces';
import type { Delegation } from '../lib/events/links';
import { notBubbling } from '../lib/events/names';
import { isTopNode } from '../lib/events/routing';

export const documentDelegation: Delegation = {
  targetFor(container) {
    const top = container.getRootNode();
    return isTopNode(top) ? top : documentOf(container);
  },
  findHome: (path, start) => path.findIndex((node, index) => index > start && isTopNode(node)),
  joinsPhases: (native) => native.bubbles && !notBubbling.has(native.type),
};
