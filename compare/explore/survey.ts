/**
 * Finds what a person could do on a page.
 */
import type { UserValue } from '../../lib/element/types';
import { selectorsFor, textOf } from './controls';
import type { Gesture } from './gestures';

export interface Offer {
  element: HTMLElement;
  action: Gesture['action'];
  /** The key to press. */
  value?: string;
  /** Shared by controls of one make, such as the links of a list. */
  family: string;
  /** Shared by controls that also read the same, numbers aside. */
  control: string;
  /** The control and what is done to it. */
  key: string;
}

type Act = [action: Gesture['action'], value?: string];

const UNREACHABLE =
  '[hidden], [inert], [style*="display: none"], [style*="visibility: hidden"], dialog:not([open])';
const CLICKABLE = `button, summary, input, [onclick], [role=button], [role=tab], [role=menuitem], [role=option],
  [role=checkbox], [role=switch], [role=link]`;
const UNTYPED = /^(?:button|submit|reset|image|checkbox|radio)$/;

/** A screen is an address with its headings and its makes of control, so a longer list is not a new one. */
export function surveyPage(document: Document): { screen: string; offers: Offer[] } {
  const { body, location } = document;
  const offers: Offer[] = [];
  function offer(element: HTMLElement, acts: Act[]): void {
    if (acts.length === 0) return;
    const name = withoutNumbers(selectorsFor(element)[0]);
    const family = `${element.parentElement?.localName} ${element.localName === 'a' ? 'a' : name}`;
    const text = element.matches('textarea, select, form, body') ? '' : withoutNumbers(textOf(element));
    const control = `${name} ${text}`;
    for (const [action, value] of acts)
      offers.push({ element, action, value, family, control, key: `${action} ${value ?? ''} ${control}` });
  }

  const unreachable = new Set<Element | null>(body.querySelectorAll(UNREACHABLE));
  for (const element of body.querySelectorAll<HTMLElement>('*')) {
    if (unreachable.has(element.parentElement)) unreachable.add(element);
    if (!unreachable.has(element)) offer(element, actsOn(element));
  }
  const makes = offers.map(({ family, control, element }) =>
    element.localName === 'button' && !element.closest('li, tr') ? control : family,
  );
  const headings = Array.from(body.querySelectorAll('h1, h2, legend'), textOf);
  const screen = withoutNumbers(
    [location.pathname, location.hash, ...headings, ...new Set(makes.sort())].join('|'),
  );
  // Menus and dialogs listen on the document for these.
  if (offers.length > 0) offer(body, [['press', 'Escape'], ['click']]);
  offer(body, [['wait']]);
  return { screen, offers };
}

export function withoutNumbers(text: string): string {
  return text.replace(/\d+(?:[.,]\d+)*/g, '0');
}

function actsOn(element: UserValue): Act[] {
  const tag = element.localName;
  if (element.disabled || (tag === 'input' && /^(?:hidden|file)$/.test(element.type))) return [];
  const props = propsOf(element);
  const has = (pattern: RegExp) => Object.keys(props).some((name) => pattern.test(name) && props[name]);
  const isField = tag === 'textarea' || (tag === 'input' && !UNTYPED.test(element.type));
  const hearsKeys = has(/^onKey/);
  const isClickable =
    has(/^on(?:Click|(?:Mouse|Pointer)(?:Down|Up))/) ||
    (isField ? has(/^onFocus/) : element.matches(CLICKABLE) || (tag === 'a' && staysInApp(element)));
  const acts: (Act | false)[] = [
    isClickable && ['click'],
    isField && !element.readOnly && ['type'],
    (hearsKeys || (isField && tag === 'input')) && ['press', 'Enter'],
    hearsKeys && ['press', 'Escape'],
    hearsKeys && ['press', 'ArrowDown'],
    tag === 'select' && element.options.length > 0 && ['select'],
    tag === 'form' && !element.querySelector('button, input') && ['submit'],
    has(/^onBlur/) && element === element.ownerDocument.activeElement && ['blur'],
    has(/^onDoubleClick/) && ['doubleClick'],
    has(/^onMouse(?:Enter|Over)/) && ['hover'],
  ];
  return acts.filter((act) => act !== false);
}

function staysInApp(link: HTMLAnchorElement): boolean {
  return link.origin === link.ownerDocument.location.origin && !link.matches('[download], [target=_blank]');
}

/** Listeners are delegated, so only the renderer's own note on a node shows that a `div` can be clicked. */
function propsOf(element: UserValue): Record<string, unknown> {
  for (const key of Reflect.ownKeys(element)) {
    const note = element[key];
    if (typeof key === 'string' && /^__react(?:Props|EventHandlers)\$/.test(key)) return note;
    // Twinfold's link, or React 15's instance.
    const props = note?.listeners ?? note?._currentElement?.props;
    if (props) return props;
  }
  return {};
}
