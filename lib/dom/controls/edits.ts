/**
 * Edits that the user has made and `onChange` has yet to report. A render must not undo one, for the app
 * has had no chance to take it. That can happen in two ways:
 *
 * - The event is still on its way to the root, and an earlier listener has caused a render.
 * - The edit was made in the server's markup, before there was anything to listen.
 */
import type { Props } from '../../element/types';
import { hasValueChange, isCheckable } from './tracker';
import { expandLink } from './value-link';

type Field = HTMLInputElement;

/** Fields that were edited before hydration. */
export const earlyEdits = new WeakSet<Element>();
/** The events that `onChange` has been called for. */
export const reportedEvents = new WeakSet<Event>();

/** `window.event` is not enough: a listener may be inside a shadow root, or dispatch an event of its own. */
let lastInput: WeakRef<Event> | undefined;
/** Saves searching a radio button's group, on pages where none was checked before hydration. */
let hasEarlyRadio = false;

/** Whether an update has to leave the field alone. A new value from the app is written all the same. */
export function keepsEdit(node: Element, previous: Props, props: Props): boolean {
  if (earlyEdits.has(node)) return true;
  if (hasEarlyRadio && restOfRadioGroup(node as Field).some((other) => earlyEdits.has(other))) return true;
  if (previous.checked !== props.checked || !isSameValue(previous.value, props.value)) return false;
  return isEditing(node, node.ownerDocument.defaultView?.event) || isEditing(node, lastInput?.deref());
}

/** An event that a listener dispatches must not take the place of the user's. */
export function noteInput(native: Event): void {
  if (!lastInput?.deref()?.eventPhase) lastInput = new WeakRef(native);
}

/** For a controlled field that is about to be hydrated. Returns whether the user has edited it. */
export function holdEarlyEdit(node: Element, props: Props): boolean {
  const field = node as Field;
  const { value, checked } = expandLink(props);
  const isEdited = isCheckable(node)
    ? checked != null && field.checked !== field.defaultChecked && (field.checked || field.type !== 'radio')
    : value != null && node.localName !== 'option' && differsFromMarkup(field);
  if (!isEdited) return false;
  earlyEdits.add(node);
  hasEarlyRadio ||= field.type === 'radio';
  return true;
}

/** Checking a radio button unchecks another, which gets no event. */
export function restOfRadioGroup(node: Field): Field[] {
  if (node.type !== 'radio' || !node.name) return [];
  const radios = (node.getRootNode() as ParentNode).querySelectorAll<Field>('input[type=radio]');
  return [...radios].filter((other) => other !== node && isSameGroup(node, other));
}

function isSameGroup(node: Field, other: Field): boolean {
  return node.type === 'radio' && other.name === node.name && other.form === node.form;
}

/** The array of a multiple select is often made anew in each render. */
function isSameValue(previous: unknown, value: unknown): boolean {
  return (
    Object.is(previous, value) ||
    (Array.isArray(previous) && Array.isArray(value) && previous.join() === value.join())
  );
}

function isEditing(node: Element, native: Event | undefined): boolean {
  if (
    !native ||
    reportedEvents.has(native) ||
    !native.eventPhase ||
    !/^(input|change|click)$/.test(native.type)
  )
    return false;
  const target = native.composedPath()[0] as Field;
  if (target !== node && !isSameGroup(node as Field, target)) return false;
  return node.localName === 'select' ? native.type !== 'click' : hasValueChange(target);
}

function differsFromMarkup(node: Field | HTMLSelectElement): boolean {
  if ('options' in node) {
    const options = [...node.options];
    if (node.multiple) return options.some((option) => option.selected !== option.defaultSelected);
    if (options.some((option) => option.defaultSelected))
      return !options[node.selectedIndex]?.defaultSelected;
    const first = options.findIndex((option) => !option.closest('option[disabled],optgroup[disabled]'));
    return node.selectedIndex > (node.size > 1 ? -1 : first);
  }
  if (node.value === node.defaultValue) return false;
  // A browser tidies the value that markup gives it, as when it rounds a range's. So it is asked to again.
  const copy = node.cloneNode() as Field;
  if (node.type !== 'file') copy.value = node.defaultValue;
  return copy.value !== node.value;
}
