/**
 * Remembers the last value of a field that the app knows of, so that `onChange` fires once for each edit
 * although browsers send several events.
 *
 * A script that assigns `node.value` knows the new value, so the assignment is intercepted. The user's
 * edits do not go through that setter, and that is how they show.
 */
import type { UserValue } from '../../element/types';

/** The name and the methods are React's: libraries call them to make a scripted edit count as the user's. */
interface Tracked extends Element {
  _valueTracker?: { getValue(): string; setValue(value: unknown): void };
}

/** Fields share these. With accessors of its own, each would have a shape of its own, and be slow to read. */
const interceptors: Record<string, PropertyDescriptor> = {};

export function trackValue(node: Tracked): void {
  if (node._valueTracker) return;
  const property = trackedProperty(node);
  let known = '' + (node as UserValue)[property];
  node._valueTracker = { getValue: () => known, setValue: (value) => void (known = '' + value) };
  if (!Object.hasOwn(node, property))
    Object.defineProperty(node, property, (interceptors[property] ??= intercept(property)));
}

function intercept(property: string): PropertyDescriptor & ThisType<Tracked> {
  return {
    configurable: true,
    get() {
      return Reflect.get(Object.getPrototypeOf(this), property, this);
    },
    set(value) {
      this._valueTracker?.setValue(value);
      Reflect.set(Object.getPrototypeOf(this), property, value, this);
    },
  };
}

/** Whether the value differs from the known one, which it then becomes. */
export function takeValueChange(node: Tracked): boolean {
  const value = currentValue(node);
  const tracker = node._valueTracker;
  if (tracker?.getValue() === value) return false;
  tracker?.setValue(value);
  return true;
}

export function hasValueChange(node: Tracked): boolean {
  return node._valueTracker?.getValue() !== currentValue(node);
}

/** Makes the next event count as an edit, by way of a value that no user can enter. */
export function forgetValue(node: Tracked): void {
  node._valueTracker?.setValue('\0');
}

export function isCheckable(node: Element): boolean {
  const { type } = node as HTMLInputElement;
  return type === 'checkbox' || type === 'radio';
}

function trackedProperty(node: Element): string {
  return isCheckable(node) ? 'checked' : 'value';
}

function currentValue(node: Element): string {
  return '' + (node as UserValue)[trackedProperty(node)];
}
