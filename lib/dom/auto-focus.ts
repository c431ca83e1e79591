/**
 * `autoFocus`, for a node that has just reached the page. As in React, only a form control is given the focus.
 *
 * Nothing in a closed dialog or popover can take the focus, so `focus()` does nothing there. The browser gives
 * the focus when it opens, to the element with the attribute, whatever its tag.
 */
import { isFormControl } from './tags';

export function autoFocus(node: Element): void {
  if (node.closest('dialog:not([open]),[popover]')) node.setAttribute('autofocus', '');
  if (isFormControl(node)) (node as HTMLElement).focus();
}
