/**
 * `<input>`. The `value` attribute follows the value, as in React, so resetting a form leaves a controlled
 * field as it is and takes an uncontrolled one back to its `defaultValue`.
 */
import { DEV } from '../../dev';
import type { Props } from '../../element/types';
import { NEWER_DOM } from '../../level';
import { hasFocus } from '../selection';
import { checkControlSwitch } from './checks';
import { resetFields, valueText, writeIfChanged, type Control } from './control';
import { keepsEdit } from './edits';
import { trackValue } from './tracker';

/** The default to go back to when the props stop giving one. */
const initialValues = /* @__PURE__ */ new WeakMap<Element, string>();

export const input: Control = {
  hostProps: NEWER_DOM ? typeAndNameLast : (props) => ({ ...props, value: undefined, checked: undefined }),

  mount(node: HTMLInputElement, props) {
    const checked = props.checked ?? props.defaultChecked;
    if (checked != null) node.checked = !!checked;
    if (givesValue(props)) writeIfChanged(node, 'value', initialValue(props));
    input.hydrate(node, props);
    // React 19 names an input last of all, which shows in its HTML.
    const name = NEWER_DOM && node.getAttributeNode('name');
    if (name) node.setAttributeNode(node.removeAttributeNode(name));
  },

  hydrate(node: HTMLInputElement, props) {
    if (givesValue(props)) node.defaultValue = initialValue(props);
    if (!NEWER_DOM && givesValue(props)) initialValues.set(node, initialValue(props));
    if ((props.checked ?? props.defaultChecked) && !node.defaultChecked) node.defaultChecked = true;
    trackValue(node);
  },

  /** A radio button that is still checked when it gets a new name would uncheck one of its new group. */
  beforeUpdate(node: HTMLInputElement, props) {
    if (props.type === 'radio' && props.name != null && !keepsEdit(node, props, props))
      writeChecked(node, props);
  },

  update(node: HTMLInputElement, previous, props) {
    if (DEV) checkControlSwitch(previous, props);
    if (keepsEdit(node, previous, props)) return;
    const { value } = props;
    writeChecked(node, props);
    if (value != null) {
      if (!showsNumber(node, value)) writeIfChanged(node, 'value', valueText(value));
    } else if (hasOwnLabel(props)) {
      return node.removeAttribute('value');
    }
    if (NEWER_DOM && !givesValue(props) && previous.defaultValue != null) node.removeAttribute('value');
    // Chromium rewrites a half-typed number when the attribute changes, so that waits for the blur.
    if (givesValue(props) && !(node.type === 'number' && hasFocus(node))) {
      const wanted = NEWER_DOM
        ? (value ?? props.defaultValue)
        : 'value' in props
          ? value
          : props.defaultValue;
      if (wanted != null) writeIfChanged(node, 'defaultValue', valueText(wanted));
      else if (!NEWER_DOM) node.defaultValue = initialValues.get(node) ?? '';
    }
    if (props.checked == null && props.defaultChecked != null) node.defaultChecked = !!props.defaultChecked;
  },
};

/** Catches up on the attribute that `update` left alone while the user was typing. */
export function finishNumber(node: HTMLInputElement, props: Props): void {
  if (node.type === 'number' && props.value != null) writeIfChanged(node, 'defaultValue', node.value);
}

function typeAndNameLast({ type, name, ...rest }: Props): Props {
  return { ...rest, type, name, value: undefined, checked: undefined };
}

function writeChecked(node: HTMLInputElement, { checked }: Props): void {
  if (checked == null) return;
  node.checked = !!checked;
  if (resetFields.has(node) && node.defaultChecked !== !!checked) node.defaultChecked = !!checked;
}

/** "1.0" is on its way to "1.05", and must not be replaced by the 1 that it equals. */
function showsNumber(node: HTMLInputElement, value: unknown): boolean {
  return typeof value === 'number' && node.type === 'number' && node.value !== '' && +node.value === value;
}

function givesValue(props: Props): boolean {
  const isGiven = NEWER_DOM
    ? (props.value ?? props.defaultValue) != null
    : 'value' in props || 'defaultValue' in props;
  return isGiven && !(props.value == null && hasOwnLabel(props));
}

/** An empty value would blank the label that the browser gives these buttons. */
function hasOwnLabel({ type }: Props): boolean {
  return type === 'submit' || type === 'reset';
}

function initialValue(props: Props): string {
  return valueText(props.value ?? props.defaultValue ?? '');
}
