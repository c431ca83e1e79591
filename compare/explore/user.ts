/**
 * The `user` that a scenario's steps are given: it acts on a page with the events that a browser would send.
 *
 * A person's events come in separate tasks. Sent all at once, they would reach an engine that batches before
 * it had rendered, and show a difference that nobody can meet.
 */
import { controlInWords, findControl, type Control } from './controls';

export interface User {
  click(control: Control): Promise<void>;
  doubleClick(control: Control): Promise<void>;
  hover(control: Control): Promise<void>;
  /** Replaces what the field holds. */
  type(control: Control, text: string): Promise<void>;
  /** Enter in a field also submits its form. */
  press(control: Control, key: string): Promise<void>;
  /** Chooses the option that has this value. */
  select(control: Control, value: string): Promise<void>;
  submit(control: Control): Promise<void>;
  blur(control: Control): Promise<void>;
  /** Does nothing. As a step of an app, it lets that step's second pass. */
  wait(): Promise<void>;
}

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';
const KEY_CODES: Record<string, number | undefined> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Escape: 27,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Delete: 46,
};

export function createUser(document: Document): User {
  const window = document.defaultView!;

  function action(act: (element: HTMLElement, value: string) => Promise<unknown>) {
    return async (control: Control, value = '') => {
      const element = findControl(document, control);
      if (!element) throw new Error(`There is no ${controlInWords(control)} on the page.`);
      await act(element, value);
    };
  }

  /** Two tasks: one for the engine's render, and one for its effects. */
  async function pause(): Promise<void> {
    for (let turn = 0; turn < 2; turn++) {
      await new Promise((resolve) => {
        if (!window.MessageChannel) return void window.setTimeout(resolve);
        const { port1, port2 } = new window.MessageChannel();
        port1.onmessage = () => resolve(port1.close());
        port2.postMessage(null);
      });
    }
  }

  /** Gives false if a listener prevented the default. */
  async function send(element: Element, type: string, init: KeyboardEventInit = {}): Promise<boolean> {
    const { KeyboardEvent, MouseEvent, PointerEvent = MouseEvent, Event } = window;
    const kinds = { key: KeyboardEvent, pointer: PointerEvent, mouse: MouseEvent, click: MouseEvent };
    const [, Kind = Event] = Object.entries(kinds).find(([word]) => type.includes(word)) ?? [];
    const event = new Kind(type, { bubbles: true, cancelable: true, composed: true, ...init });
    const proceeds = element.dispatchEvent(event);
    await pause();
    return proceeds;
  }

  async function focus(element: Element): Promise<void> {
    const target = element.closest<HTMLElement>(FOCUSABLE);
    if (target === document.activeElement) return;
    if (target) target.focus();
    else (document.activeElement as HTMLElement | null)?.blur();
    await pause();
  }

  async function click(element: Element, detail = 1): Promise<void> {
    if (element.matches(':disabled')) return;
    await send(element, 'pointerdown');
    if (await send(element, 'mousedown', { detail })) await focus(element);
    await send(element, 'pointerup');
    await send(element, 'mouseup', { detail });
    await send(element, 'click', { detail });
  }

  async function fill(element: HTMLElement, value: string): Promise<void> {
    // Through the prototype, as a browser would, because a renderer may watch the node's own `value`.
    Reflect.set(Object.getPrototypeOf(element), 'value', value, element);
    await send(element, 'input');
  }

  async function strike(element: HTMLElement, key: string, act: () => unknown): Promise<void> {
    const keyCode = KEY_CODES[key] ?? key.toUpperCase().charCodeAt(0);
    const init = { key, code: key in KEY_CODES ? key : '', keyCode, which: keyCode };
    const charCode = key === 'Enter' ? keyCode : key.length === 1 ? key.charCodeAt(0) : 0;
    if (element !== document.body) await focus(element);
    const proceeds =
      (await send(element, 'keydown', init)) &&
      (charCode === 0 || (await send(element, 'keypress', { ...init, charCode })));
    if (proceeds) await act();
    await send(element, 'keyup', init);
  }

  async function pressEnter(element: HTMLElement): Promise<void> {
    const form = element.localName === 'input' ? (element as HTMLInputElement).form : null;
    const button = element.matches('button, a[href]')
      ? element
      : form?.querySelector('button:not([type]), [type=submit]');
    if (!button && form?.isConnected) form.requestSubmit();
    if (button && !button.matches(':disabled')) await send(button, 'click');
    else await pause();
  }

  return {
    click: action((element) => click(element)),
    doubleClick: action(async (element) => {
      await click(element);
      await click(element, 2);
      await send(element, 'dblclick', { detail: 2 });
    }),
    hover: action(async (element) => {
      for (const type of ['pointerover', 'mouseover', 'mousemove']) await send(element, type);
    }),
    type: action((element, text) => strike(element, text.at(-1) ?? 'Backspace', () => fill(element, text))),
    press: action((element, key) => strike(element, key, () => key === 'Enter' && pressEnter(element))),
    select: action(async (element, value) => {
      await focus(element);
      Reflect.set(Object.getPrototypeOf(element), 'value', value, element);
      // With no pause, in which a render could put the old choice back.
      element.dispatchEvent(new window.Event('input', { bubbles: true }));
      await send(element, 'change');
    }),
    submit: action(async (element) => element.closest('form')?.requestSubmit()),
    blur: action(async (element) => element.blur()),
    wait: pause,
  };
}
