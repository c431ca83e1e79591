/**
 * `autoFocus`, for a node that has just reached the page.
 *
 * Nothing in a closed dialog or popover can take the focus, so `focus()` does nothing there. The browser gives
 * the focus when it opens, to the element with the attribute.
 */
export function autoFocus(node: Element): void {
  if (node.closest('dialog:not([open]),[popover]')) node.setAttribute('autofocus', '');
  (node as HTMLElement).focus();
}
