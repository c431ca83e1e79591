/**
 * `<option>`. On a page its select chooses it (select.ts). In markup it has to say so itself.
 */
import type { Props } from '../../element/types';
import { isData } from '../attributes';
import { ordinary, valueText, type Control } from './control';
import { expandLink } from './value-link';

export const option: Control = {
  ...ordinary,
  // With no attribute at all, the option would stand for its text.
  hostProps: (props) => (isData(props.value) ? props : { ...props, value: '' }),
};

/** What the options of a select with these props compare themselves with. */
export function selectValueOf(props: Props): unknown {
  return expandLink(props).value ?? props.defaultValue;
}

/** An option without a value stands for its text. */
export function isOptionSelected(props: Props, selectValue: unknown): boolean {
  const value = props.value != null ? valueText(props.value) : textOf(props.children);
  return [selectValue].flat().some((each) => valueText(each) === value);
}

function textOf(children: unknown): string {
  if (Array.isArray(children)) return children.map(textOf).join('');
  return children == null || typeof children === 'boolean' ? '' : valueText(children);
}
