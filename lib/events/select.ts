/**
 * `onSelect`, which fires when the caret or the selection moves in the focused field. The native `select`
 * says nothing of a bare caret, so the selection is compared after each event that can move it.
 */
import { hasFocus, readCaret } from '../dom/selection';
import { isTextField } from './change';
import { callHandlers, handlersOfBothPhases, planEvent, type Plan } from './handlers';
import { nearestLink, pathOf } from './links';

/** Weak, because a field that an engine removes sends no `focusout`. */
let focused: WeakRef<HTMLElement> | null = null;
let lastSelection = new WeakMap<Element, unknown[]>();
/** A drag is one selection, reported when it ends. */
let isMouseDown = false;

const DRAG_ENDS = ['contextmenu', 'dragend', 'mouseup'];

export function extractSelect(native: Event): Plan | null {
  const { type } = native;
  if (type === 'focusout') focused = null;
  if (DRAG_ENDS.includes(type)) endDrag();
  else if (type !== 'keydown' && type !== 'keyup') return null;
  return planIfMoved(native);
}

/** Takes note of a `mousedown` or a `focusin`. Returns whether a field has got the focus. */
export function trackSelecting(native: Event): boolean {
  const target = native.target as HTMLElement;
  if (native.type === 'mousedown') {
    isMouseDown = true;
    // The button can come up anywhere, and the root may not be listening for that yet.
    for (const type of DRAG_ENDS) {
      for (const node of [native.currentTarget!, target.ownerDocument])
        node?.addEventListener(type, endDrag, true);
    }
    return false;
  }
  if (!isTextField(target) && !/^(true|plaintext-only)$/.test(target.contentEditable)) return false;
  focused = new WeakRef(target);
  lastSelection = new WeakMap();
  return true;
}

function endDrag(): void {
  isMouseDown = false;
}

/** `selectionchange` comes from the document, and so belongs to no root. */
export function dispatchSelectionChange(native: Event): void {
  const plan = native.target === native.currentTarget && planIfMoved(native);
  if (plan) callHandlers(plan);
}

function planIfMoved(native: Event): Plan | null {
  const target = focused?.deref();
  if (isMouseDown || !target || !hasFocus(target)) return null;
  const selection = readCaret(target);
  if (lastSelection.get(target)?.every((part, index) => part === selection[index])) return null;
  lastSelection.set(target, selection);
  return planEvent('select', native, handlersOfBothPhases(pathOf(nearestLink(target)), 'onSelect'), {
    target,
  });
}
