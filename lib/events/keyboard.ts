/**
 * The fields of a keyboard event that React evens out. Browsers now agree on `key`, but virtual keyboards
 * and tests still send events that have only a `keyCode`.
 */
import { DEV } from '../dev';
import { NEWER_DOM } from '../level';

/** Runs of keys with consecutive codes, by the first code. */
const KEY_RUNS = {
  8: 'Backspace,Tab',
  12: 'Clear,Enter',
  16: 'Shift,Control,Alt,Pause,CapsLock',
  27: 'Escape',
  32: ' ,PageUp,PageDown,End,Home,ArrowLeft,ArrowUp,ArrowRight,ArrowDown',
  45: 'Insert,Delete',
  144: 'NumLock,ScrollLock',
  224: 'Meta',
};

/** No supported browser sends these. Tests do, so only level 19's production build goes without. */
const OLD_NAMES = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries({
    Esc: 'Escape',
    Spacebar: ' ',
    Left: 'ArrowLeft',
    Up: 'ArrowUp',
    Right: 'ArrowRight',
    Down: 'ArrowDown',
    Del: 'Delete',
    Win: 'OS',
    Menu: 'ContextMenu',
    Apps: 'ContextMenu',
    Scroll: 'ScrollLock',
  }),
);

export function keyboardFields(native: KeyboardEvent) {
  const isPress = native.type === 'keypress';
  const charCode = isPress ? charCodeOf(native) : 0;
  const keyCode = isPress ? 0 : native.keyCode;
  let key = ((DEV || !NEWER_DOM) && OLD_NAMES.get(native.key)) || native.key;
  if (!key || key === 'Unidentified') {
    key = !isPress ? keyWithCode(keyCode) : charCode === 13 ? 'Enter' : String.fromCharCode(charCode);
  }
  return { key, charCode, keyCode, which: isPress ? charCode : keyCode };
}

/** The character that a `keypress` types, or 0. Enter counts, also as the line feed that Ctrl makes of it. */
export function charCodeOf({ charCode, keyCode }: KeyboardEvent): number {
  const code = charCode ?? keyCode;
  if (code === 10 || code === 13 || (code === 0 && keyCode === 13)) return 13;
  return code >= 32 ? code : 0;
}

function keyWithCode(code: number): string {
  if (code >= 112 && code <= 123) return `F${code - 111}`;
  for (const [first, keys] of Object.entries(KEY_RUNS)) {
    const key = keys.split(',')[code - +first];
    if (key) return key;
  }
  return 'Unidentified';
}
