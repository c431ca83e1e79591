/**
 * `<select>`. Its value is not its own: it is whichever options are selected.
 */
import { ordinary, resetFields, valueText, type Control } from './control';
import { keepsEdit } from './edits';

export const select: Control = {
  ...ordinary,

  hostProps: (props) => ({ ...props, value: undefined }),

  mount(node: HTMLSelectElement, { value, defaultValue }) {
    if ((value ?? defaultValue) != null) selectOptions(node, value ?? defaultValue, value == null);
  },

  update(node: HTMLSelectElement, previous, props) {
    if (keepsEdit(node, previous, props)) return;
    const { value, defaultValue, multiple } = props;
    if (value != null) selectOptions(node, value, false);
    else if (!previous.multiple !== !multiple) {
      selectOptions(node, defaultValue ?? (multiple ? [] : ''), defaultValue != null);
    }
    if (value != null && resetFields.has(node)) makeSelectionDefault(node);
  },
};

function selectOptions(node: HTMLSelectElement, value: unknown, asDefault: boolean): void {
  const options = [...node.options];
  if (node.multiple) {
    const wanted = new Set(Array.from(value as ArrayLike<unknown>, valueText));
    for (const option of options) {
      const selected = wanted.has(option.value);
      if (option.selected !== selected) option.selected = selected;
      if (selected && asDefault) option.defaultSelected = true;
    }
    return;
  }
  const text = valueText(value);
  const match = options.find((option) => option.value === text);
  const shown = match ?? options.find((option) => !option.disabled);
  if (shown) shown.selected = true;
  if (match && asDefault) match.defaultSelected = true;
}

function makeSelectionDefault(node: HTMLSelectElement): void {
  const chosen = [...node.options].map((option) => [option, option.selected] as const);
  for (const [option, selected] of chosen)
    if (option.defaultSelected !== selected) option.defaultSelected = selected;
}
