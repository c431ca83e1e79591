/**
 * `autoFocus` inside a dialog or a popover. Nothing in a closed one can take the focus, so the `focus()` of
 * the mount does nothing. The browser gives the focus when it opens, to the element with the attribute.
 */
import type { Props } from '../element/types';

export function opensLater(type: string, props: Props): boolean {
  return type === 'dialog' ? !props.open : props.popover != null;
}

/** The same, for a node that is already in its place. */
export function isInClosedDialog(container: Node): boolean {
  return !!(container as Element).closest?.('dialog:not([open]),[popover]');
}

export function focusOnOpening(node: Element): void {
  node.setAttribute('autofocus', '');
}
