/**
 * Repeats in one live page what the visitor did in the other, so that both engines get the same update.
 */
import { describeControl } from '../../explore/controls';
import type { Gesture as Act } from '../../explore/gestures';
import { describeNode } from '../../record/describe';
import type { Gesture } from './protocol';

const TYPES = ['click', 'dblclick', 'input', 'keydown', 'keypress', 'keyup', 'submit', 'focusout'];
const VERBS: Record<string, string | undefined> = {
  click: 'Click',
  dblclick: 'Double click',
  input: 'Input',
  submit: 'Submit',
  focusout: 'Blur',
};

let isRepeating = false;
/** Set if the last event was a key going down. */
let lastKey = '';

/** `listener` hears of each gesture before the engine does. */
export function watchGestures(page: string, listener: (gesture: Gesture) => void): void {
  let count = 0;
  const hear = (event: Event) => {
    const { target, type } = event;
    if (!event.isTrusted || isRepeating || !(target instanceof Element) || isEcho(event, target)) return;
    const { key, code, keyCode, charCode, shiftKey, ctrlKey, altKey, metaKey } = event as KeyboardEvent;
    listener({
      id: `${page} ${++count}`,
      label: `${VERBS[type] ?? `Key ${key}`}: ${describeNode(target)}`,
      type,
      path: pathTo(target),
      value: type === 'input' ? (target as HTMLInputElement).value : undefined,
      init: { key, code, shiftKey, ctrlKey, altKey, metaKey, keyCode, charCode },
      act: toAct(event, target),
    });
  };
  for (const type of TYPES) window.addEventListener(type, hear, true);
}

export function repeatGesture({ type, path, value, init }: Gesture): void {
  const target = path.reduce<Element | undefined>((parent, index) => parent?.children[index], document.body);
  if (!target) return;
  const options = { ...init, bubbles: true, cancelable: true };
  isRepeating = true;
  try {
    if (type === 'input') {
      // Through the prototype, as a browser would, because a renderer may watch the node's own `value`.
      Reflect.set(Object.getPrototypeOf(target), 'value', value, target);
      target.dispatchEvent(new Event('input', options));
      if (target.localName === 'select') target.dispatchEvent(new Event('change', options));
    } else if (type.startsWith('key')) target.dispatchEvent(new KeyboardEvent(type, options));
    else if (type.endsWith('click')) target.dispatchEvent(new MouseEvent(type, options));
    else target.dispatchEvent(new Event(type, options));
  } finally {
    isRepeating = false;
  }
}

/** The frame has nowhere to go: following a link or sending a form would only end the scenario. */
export function keepVisitorInPlace(): void {
  window.addEventListener('submit', (event) => event.preventDefault());
  window.addEventListener('click', (event) => {
    if ((event.target as Element).closest?.('a[href]')) event.preventDefault();
  });
}

/** A page that the visitor is not using must not take the keyboard from the editor, or from its twin. */
export function keepFocusAway(): void {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
    else this.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
  };
}

/** What a scenario's `user` would do for the same effect. Its Enter, like the browser's, clicks or submits. */
function toAct(event: Event, target: Element): Act | undefined {
  const act = (action: Act['action'], value?: string) => ({
    action,
    control: describeControl(target),
    value,
  });
  const followsEnter = lastKey === 'Enter';
  const { key = '' } = event as KeyboardEvent;
  lastKey = /^key(?:down|press)$/.test(event.type) ? key : '';
  const isField = target.matches('input, textarea, select');
  switch (event.type) {
    case 'click':
      if (target.closest('select') || (followsEnter && (event as MouseEvent).detail === 0)) return undefined;
      return act('click');
    case 'dblclick':
      return act('doubleClick');
    case 'input':
      if (!isField) return undefined;
      return act(target.localName === 'select' ? 'select' : 'type', (target as HTMLInputElement).value);
    case 'keydown':
      // A key that edits a field is in the text that it leaves, and Space on a button is a click.
      if (/^(?:Shift|Control|Alt|Meta)$/.test(key) || (key === ' ' && target.matches('button')))
        return undefined;
      return isField && !/^(?:Enter|Escape|Tab|Arrow(?:Up|Down))$/.test(key) ? undefined : act('press', key);
    case 'focusout':
      return isField ? act('blur') : undefined;
    default:
      return undefined;
  }
}

/** The browser turns some gestures into a second event. Repeating both would do the thing twice. */
function isEcho(event: Event, target: Element): boolean {
  switch (event.type) {
    case 'click': {
      const control = target.closest('label')?.control;
      return Boolean(control) && control !== target && !target.closest('a, button, input, select, textarea');
    }
    case 'input':
      return target.matches('[type=checkbox], [type=radio], [type=file]');
    case 'submit':
      return (event as SubmitEvent).submitter !== null;
    case 'focusout':
      // Only the visitor's own blur has a device behind it. One that an update causes is part of that update.
      return (event as { sourceCapabilities?: unknown }).sourceCapabilities === null;
    default:
      return false;
  }
}

function pathTo(target: Element): number[] {
  const path: number[] = [];
  for (let node = target; node !== document.body && node.parentElement; node = node.parentElement) {
    path.unshift([...node.parentElement.children].indexOf(node));
  }
  return path;
}
