/**
 * Keeps the focus and the caret through an update.
 *
 * A node that is moved leaves the page for a moment, and the browser takes its focus away. The engines
 * note what had focus before they change the DOM, and hand it back afterwards.
 */
import type { Container } from '../engine';
import { documentOf } from './namespaces';

export interface SavedSelection {
  focused: HTMLElement;
  restoreCaret: (() => void) | null;
}

export function saveSelection(container: Container): SavedSelection | null {
  const focused = focusedIn(documentOf(container));
  return focused && { focused, restoreCaret: saveCaret(focused) };
}

export function restoreSelection(saved: SavedSelection | null): void {
  if (!saved) return;
  const { focused, restoreCaret } = saved;
  if (!focused.isConnected || hasFocus(focused)) return;
  focused.focus({ preventScroll: true });
  restoreCaret?.();
}

/** Unlike `:focus`, this stays true while the window is in the background. */
export function hasFocus(node: Element): boolean {
  return (node.getRootNode() as Document).activeElement === node;
}

/** Looks inside shadow roots and frames. A frame of another origin has no `contentDocument`. */
function focusedIn(document: Document): HTMLElement | null {
  let focused = document.activeElement;
  if (focused === document.body) return null;
  while (focused) {
    const inside = focused.shadowRoot ?? (focused as HTMLIFrameElement).contentDocument;
    if (!inside?.activeElement) break;
    focused = inside.activeElement;
  }
  return focused as HTMLElement | null;
}

function saveCaret(focused: HTMLElement): (() => void) | null {
  const field = focused as HTMLInputElement;
  if (field.selectionStart == null && !focused.isContentEditable) return null;
  const { selectionDirection } = field;
  const [start, end, anchor, focus] = readCaret(focused);
  return () => {
    // The update may have given the input a type that has no caret.
    if (field.selectionStart != null) field.setSelectionRange(start, end, selectionDirection!);
    else if (anchor && focused.contains(anchor) && focused.contains(focus!))
      focused.ownerDocument
        .getSelection()!
        .setBaseAndExtent(anchor, clampOffset(anchor, start), focus!, clampOffset(focus!, end));
  };
}

/** Two offsets: in a field's value, or else in the two nodes that follow them. */
export function readCaret(focused: HTMLElement): [number, number, (Node | null)?, (Node | null)?] {
  const { selectionStart, selectionEnd } = focused as HTMLInputElement;
  if (selectionStart != null) return [selectionStart, selectionEnd!];
  const { anchorOffset, focusOffset, anchorNode, focusNode } = focused.ownerDocument.getSelection()!;
  return [anchorOffset, focusOffset, anchorNode, focusNode];
}

function clampOffset(node: Node, offset: number): number {
  return Math.min(offset, (node.nodeValue ?? node.childNodes).length);
}
