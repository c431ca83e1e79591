/**
 * `onChange`, which fires for every edit where the native `change` waits for the blur.
 *
 * It is also half of what makes a field controlled. The browser has already made the edit. Once the
 * handlers' updates are on the page, the field is set from its props again, which undoes an edit that the
 * app did not take.
 */
import { flushSync } from '../batching';
import { resetFields } from '../dom/controls/control';
import { earlyEdits, reportedEvents, restOfRadioGroup } from '../dom/controls/edits';
import { finishNumber } from '../dom/controls/input';
import { forgetValue, isCheckable, takeValueChange } from '../dom/controls/tracker';
import { expandLink } from '../dom/controls/value-link';
import { getTag } from '../dom/tags';
import { CUSTOM_PROPERTIES } from '../level';
import { handlersOfBothPhases, planEvent, type Plan } from './handlers';
import { getLink } from './links';

const edited = new Set<Element>();

export function extractChange(native: Event, path: Element[]): Plan | null {
  const node = path[0] as HTMLInputElement;
  if (node !== native.target) return null;
  if (native.type === 'focusout') finishNumber(node, expandLink(getLink(node)!.props));
  if (!isEdit(node, native.type)) return null;
  reportedEvents.add(native);
  earlyEdits.delete(node); // This event tells of that edit too.
  noteEdit(node);
  return planEvent('change', native, handlersOfBothPhases(path, 'onChange'));
}

export function noteEdit(node: Element): void {
  edited.add(node);
}

export function restoreEditedControls(): void {
  if (edited.size === 0) return;
  const nodes = [...edited];
  edited.clear();
  flushSync();
  for (const node of nodes) {
    restore(node);
    for (const other of restOfRadioGroup(node as HTMLInputElement)) {
      takeValueChange(other);
      restore(other);
    }
  }
}

/**
 * A form is about to put its fields back to their defaults, and no event will say that it has. So a
 * controlled field's default becomes its value, and what is known of an uncontrolled one is dropped.
 */
export function prepareForReset(native: Event): void {
  // A field's name hides the form's own property of that name.
  const fields = Reflect.get(Object.getPrototypeOf(native.target), 'elements', native.target);
  for (const node of (fields ?? []) as Iterable<HTMLInputElement>) {
    const link = getLink(node);
    if (!link) continue;
    const props = expandLink(link.props);
    if ((isCheckable(node) ? props.checked : props.value) != null) {
      resetFields.add(node);
      restore(node);
      finishNumber(node, props);
    } else if (isCheckable(node) ? node.checked !== node.defaultChecked : node.value !== node.defaultValue) {
      forgetValue(node);
    }
  }
}

export function isTextField(node: Element): boolean {
  return (
    node.localName === 'textarea' ||
    (node.localName === 'input' &&
      !/^(button|checkbox|file|hidden|image|radio|reset|submit)$/.test((node as HTMLInputElement).type))
  );
}

function isEdit(node: HTMLInputElement, type: string): boolean {
  if (isTextField(node)) return (type === 'input' || type === 'change') && takeValueChange(node);
  const name = node.localName;
  if (name === 'input' && isCheckable(node)) return type === 'click' && takeValueChange(node);
  if (type !== 'change') return false;
  return name === 'input'
    ? node.type === 'file'
    : name === 'select' || (CUSTOM_PROPERTIES && getTag(name).custom);
}

function restore(node: Element): void {
  const props = getLink(node)?.props;
  if (props) getTag(node.localName).control?.update(node, props, props);
}
