/**
 * The event that a handler gets: a copy of the native event's fields, with a `currentTarget` and a
 * propagation that follow the component tree. Events are not pooled, so a handler may keep one.
 */
import type { UserValue } from '../element/types';
import { NEWER_DOM } from '../level';
import { keyboardFields } from './keyboard';

/** Each pattern names the types of event that have the fields beside it. */
const FIELDS: [RegExp, string][] = [
  [/^/, 'eventPhase bubbles cancelable timeStamp defaultPrevented isTrusted target'],
  [/click|menu|mouse|pointer|drag|drop|wheel|key|touch|focus|blur|scroll/, 'view detail'],
  [/click|menu|mouse|pointer|drag|drop|wheel|key|touch/, 'ctrlKey shiftKey altKey metaKey'],
  [
    /click|menu|mouse|pointer|drag|drop|wheel/,
    'screenX screenY clientX clientY pageX pageY button buttons relatedTarget movementX movementY',
  ],
  [/pointer/, 'pointerId width height pressure tangentialPressure tiltX tiltY twist pointerType isPrimary'],
  [/drag|drop/, 'dataTransfer'],
  [/wheel/, 'deltaX deltaY deltaZ deltaMode'],
  [/key/, 'code location repeat locale'],
  [/touch/, 'touches targetTouches changedTouches'],
  [/focus|blur/, 'relatedTarget'],
  [/animation/, 'animationName elapsedTime pseudoElement'],
  [/transition/, 'propertyName elapsedTime pseudoElement'],
  [/copy|cut|paste/, 'clipboardData'],
  [/composition/, 'data'],
];

const fieldsByType = new Map<string, string[]>();
const yes = () => true;
const no = () => false;

export class SyntheticEvent {
  [field: string]: UserValue;

  constructor(type: string, native: Event) {
    this.type = type;
    this.nativeEvent = native;
    this.currentTarget = null;
    for (const field of fieldsOf(type)) this[field] = (native as UserValue)[field];
    if (type.startsWith('key')) Object.assign(this, keyboardFields(native as KeyboardEvent));
    if ('ctrlKey' in this) this.getModifierState = getModifierState;
    // Own properties, so that they survive when a library spreads the event into an object of its own.
    this.isDefaultPrevented = native.defaultPrevented ? yes : no;
    this.isPropagationStopped = no;
  }
}

// Libraries copy an event with `for…in`, which would pass over methods that were written in the class.
Object.assign(SyntheticEvent.prototype, {
  preventDefault(this: SyntheticEvent): void {
    this.defaultPrevented = true;
    this.isDefaultPrevented = yes;
    this.nativeEvent.preventDefault?.();
  },
  stopPropagation(this: SyntheticEvent): void {
    this.isPropagationStopped = yes;
    this.nativeEvent.stopPropagation?.();
  },
  /** Code written for React 15 calls this to take an event out of the pool. */
  persist(): void {},
  isPersistent: yes,
});

function fieldsOf(type: string): string[] {
  let fields = fieldsByType.get(type);
  if (!fields) {
    fields = FIELDS.flatMap(([types, names]) => (types.test(type) ? names.split(' ') : []));
    if (NEWER_DOM && type.endsWith('toggle')) fields.push('newState', 'oldState');
    fieldsByType.set(type, fields);
  }
  return fields;
}

/** A touch event has the four flags but not the method. */
function getModifierState(this: SyntheticEvent, key: string): boolean {
  const native = this.nativeEvent;
  return native.getModifierState?.(key) ?? !!native[`${key === 'Control' ? 'ctrl' : key.toLowerCase()}Key`];
}
