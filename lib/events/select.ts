/**
 * `onSelect`, which fires when the caret or the selection moves in the focused field. The native `select`
 * says nothing of a bare caret, so the selection is compared after each event that can move it.
 */
import { hasFocus } from '../dom/selection';
import { isTextField } from './change';
import { callHandlers, handlersOfBothPhases, planEvent, type Plan } from './handlers';
import { nearestLink, pathOf } from './links';

/** Weak, because a field that an engine removes sends no `focusout`. */
let focused: WeakRef<HTMLElement> | null = null;
let lastSelection = new WeakMap<Element, unknown[]>();
/** A drag is one selection, reported when it ends. */
let isMouseDown = false;

export function extractSelect(native: Event): Plan | null {
  const { type } = native;
  const target = native.target as HTMLElement;
  if (type === 'focusout') focused = null;
  else if (type === 'focusin' && (isTextField(target) || target.contentEditable === 'true')) {
    focused = new WeakRef(target);
    lastSelection = new WeakMap();
  } else if (type === 'mousedown') isMouseDown = true;
  else if (/^(contextmenu|dragend|mouseup)$/.test(type)) {
    isMouseDown = false;
    return planIfMoved(native);
  }
  return type === 'keydown' || type === 'keyup' ? planIfMoved(native) : null;
}

/** `selectionchange` comes from the document, and so belongs to no root. */
export function dispatchSelectionChange(native: Event): void {
  const plan = native.target === native.currentTarget && planIfMoved(native);
  if (plan) callHandlers(plan);
}

function planIfMoved(native: Event): Plan | null {
  const target = focused?.deref();
  if (isMouseDown || !target || !hasFocus(target)) return null;
  const selection = readSelection(target);
  if (lastSelection.get(target)?.every((part, index) => part === selection[index])) return null;
  lastSelection.set(target, selection);
  return planEvent('select', native, handlersOfBothPhases(pathOf(nearestLink(target)), 'onSelect'), {
    target,
  });
}

function readSelection(node: HTMLElement): unknown[] {
  const { selectionStart, selectionEnd } = node as HTMLInputElement;
  if (selectionStart != null) return [selectionStart, selectionEnd];
  const { anchorNode, anchorOffset, focusNode, focusOffset } = node.ownerDocument.getSelection()!;
  return [anchorNode, anchorOffset, focusNode, focusOffset];
}
