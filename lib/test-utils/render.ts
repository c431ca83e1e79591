/**
 * `renderIntoDocument`. As in React, and whatever the name says, the tree is not attached to the document.
 */
import type { Child, UserValue } from '../element/types';

export function renderDetached(render: (element: Child, container: Element) => UserValue) {
  return (element: Child): UserValue => render(element, document.createElement('div'));
}
