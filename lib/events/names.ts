/**
 * The event props, and the native events that each one is made from.
 *
 * Most are one native event under another name: `onKeyDown` is `keydown`. The rest are worked out from
 * several, in change.ts, select.ts, before-input.ts and enter-leave.ts.
 */
import { NEWER_DOM } from '../level';

const MEDIA =
  'Abort CanPlay CanPlayThrough DurationChange Emptied Encrypted Ended Error LoadedData LoadedMetadata ' +
  'LoadStart Pause Play Playing Progress RateChange Resize Seeked Seeking Stalled Suspend TimeUpdate ' +
  'VolumeChange Waiting';
const NOT_BUBBLING = `${MEDIA} Cancel Close Invalid Load Scroll Toggle${NEWER_DOM ? ' BeforeToggle ScrollEnd' : ''}`;
const BUBBLING =
  'AnimationEnd AnimationIteration AnimationStart AuxClick Blur Click CompositionEnd CompositionStart ' +
  'CompositionUpdate ContextMenu Copy Cut DoubleClick Drag DragEnd DragEnter DragExit DragLeave DragOver ' +
  'DragStart Drop Focus GotPointerCapture Input KeyDown KeyPress KeyUp LostPointerCapture MouseDown ' +
  'MouseMove MouseOut MouseOver MouseUp Paste PointerCancel PointerDown PointerMove PointerOut PointerOver ' +
  'PointerUp Reset Submit TouchCancel TouchEnd TouchMove TouchStart TransitionEnd Wheel' +
  (NEWER_DOM ? ' TransitionCancel TransitionRun TransitionStart' : '');

/** `focusin` and `focusout` are the forms of `focus` and `blur` that bubble. */
const RENAMED: Record<string, string> = { DoubleClick: 'dblclick', Focus: 'focusin', Blur: 'focusout' };

const DERIVED = {
  BeforeInput: 'compositionend keypress textInput',
  Change: 'change click focusin focusout input',
  Select: 'contextmenu dragend focusin focusout keydown keyup mousedown mouseup selectionchange',
  MouseEnter: 'mouseout mouseover',
  MouseLeave: 'mouseout mouseover',
  PointerEnter: 'pointerout pointerover',
  PointerLeave: 'pointerout pointerover',
};

/** From `click` to `onClick`, for the props that are one native event. */
export const propsByEvent = /* @__PURE__ */ listPlainProps();
/** From `onClick` or `onClickCapture` to the native events that it needs. */
export const eventsByProp = /* @__PURE__ */ listEventsByProp();

export const notBubbling = /* @__PURE__ */ (() => new Set(NOT_BUBBLING.toLowerCase().split(' ')))();

export const TOGGLE_EVENTS = ['beforetoggle', 'toggle'];

/** The events that an element of this tag fires and that only a listener on the element itself hears. */
export function ownEventsOf(tag: string): string[] {
  if (/^(audio|video)$/.test(tag)) return MEDIA.toLowerCase().split(' ');
  if (/^(embed|iframe|image|img|link|object|source)$/.test(tag)) return ['error', 'load'];
  if (/^(input|select|textarea)$/.test(tag)) return ['invalid'];
  if (tag === 'dialog') return NEWER_DOM ? ['cancel', 'close', ...TOGGLE_EVENTS] : ['cancel', 'close'];
  return tag === 'details' ? ['toggle'] : [];
}

function listPlainProps(): Map<string, string> {
  const names = `${NOT_BUBBLING} ${BUBBLING}`.split(' ');
  return new Map(names.map((name) => [RENAMED[name] ?? name.toLowerCase(), `on${name}`]));
}

function listEventsByProp(): Map<string, string[]> {
  const events = new Map<string, string[]>();
  for (const [type, prop] of propsByEvent) events.set(prop, [type]).set(`${prop}Capture`, [type]);
  for (const [name, types] of Object.entries(DERIVED)) {
    events.set(`on${name}`, types.split(' '));
    if (!/Enter|Leave/.test(name)) events.set(`on${name}Capture`, types.split(' '));
  }
  return events;
}
