/**
 * `onBeforeInput`, which announces text that is about to be inserted. It is older than the native
 * `beforeinput` and, unlike that, is silent about deletions and formatting.
 */
import { handlersOfBothPhases, planEvent, type Plan } from './handlers';

/** Whether the space that `textInput` is about to bring was announced already. */
let spaceWasPressed = false;

export function extractBeforeInput(native: Event, path: Element[]): Plan | null {
  if (!/^(compositionend|keypress|textInput)$/.test(native.type)) return null;
  const hasTextInput = 'TextEvent' in (path[0].ownerDocument.defaultView ?? {});
  const data = hasTextInput ? fromTextInput(native) : fromKeys(native);
  return data
    ? planEvent('beforeinput', native, handlersOfBothPhases(path, 'onBeforeInput'), { data })
    : null;
}

/** Cancelling the `textInput` of a space makes Chromium scroll the page, so its `keypress` stands in. */
function fromTextInput(native: Event): string | null {
  const { data } = native as InputEvent;
  if (native.type === 'textInput') return data === ' ' && spaceWasPressed ? null : data;
  if (native.type !== 'keypress') return null;
  spaceWasPressed = (native as KeyboardEvent).which === 32;
  return spaceWasPressed ? ' ' : null;
}

function fromKeys(native: Event): string | null {
  if (native.type === 'compositionend') return (native as CompositionEvent).data;
  const { ctrlKey, altKey, metaKey, which } = native as KeyboardEvent;
  // Ctrl with Alt is AltGr, which types a character.
  const isShortcut = (ctrlKey || altKey || metaKey) && !(ctrlKey && altKey);
  return native.type === 'keypress' && which && !isShortcut ? String.fromCharCode(which) : null;
}
