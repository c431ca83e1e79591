/**
 * `<textarea>`. Its text node is its default value, so the engines never see it as a child.
 */
import type { Props } from '../../element/types';
import { NEWER_DOM } from '../../level';
import { ordinary, resetFields, valueText, writeIfChanged, type Control } from './control';
import { keepsEdit } from './edits';
import { trackValue } from './tracker';

export const textarea: Control = {
  ...ordinary,

  hostProps: (props) => ({ ...props, value: undefined, children: undefined }),

  mount(node: HTMLTextAreaElement, props) {
    const text = initialText(props);
    // Assigning the value as well stops it from following a later change of the default.
    if (text !== '') node.value = node.defaultValue = text;
    trackValue(node);
  },

  hydrate: trackValue,

  update(node: HTMLTextAreaElement, previous, props) {
    if (keepsEdit(node, previous, props)) return;
    const { value, defaultValue } = props;
    if (value != null) writeIfChanged(node, 'value', valueText(value));
    const text = resetFields.has(node) ? (value ?? defaultValue) : (defaultValue ?? value);
    if (text != null) writeIfChanged(node, 'defaultValue', valueText(text));
    else if (NEWER_DOM && props.children == null) writeIfChanged(node, 'defaultValue', '');
  },
};

export function initialText({ value, defaultValue, children }: Props): string {
  if (
    value == null &&
    children != null &&
    (defaultValue != null || (Array.isArray(children) && children.length > 1))
  ) {
    throw new Error('<textarea> takes one child or a defaultValue.');
  }
  return valueText(value ?? children ?? defaultValue ?? '');
}
