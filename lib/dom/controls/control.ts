/**
 * A form control has state of its own, which the user changes without asking. So its `value` and
 * `checked` props are not compared with the previous props, as others are, but with the element.
 */
import type { Props } from '../../element/types';
import { isData } from '../attributes';

export interface Control {
  /** The props that an engine treats in the ordinary way. */
  hostProps(props: Props): Props;
  /** Called when the ordinary props are set and the children are in. */
  mount(node: Element, props: Props): void;
  /** For a node made by the server. Keeps what the user has entered since. */
  hydrate(node: Element, props: Props): void;
  /** Called before the ordinary props change. */
  beforeUpdate(node: Element, props: Props): void;
  /** Called after they have changed, and after an edit, to undo it if the props did not follow. */
  update(node: Element, previous: Props, props: Props): void;
}

/** The steps that a control has no use for. */
export const ordinary: Control = {
  hostProps: (props) => props,
  mount() {},
  hydrate() {},
  beforeUpdate() {},
  update() {},
};

/** Controlled fields whose form has been reset. Their defaults follow their props from then on. */
export const resetFields = new WeakSet<Element>();

export function valueText(value: unknown): string {
  return isData(value) ? '' + value : '';
}

/** Writing a field's value moves the caret and ends a composition, even when the text is the same. */
export function writeIfChanged(
  node: HTMLInputElement | HTMLTextAreaElement,
  property: 'value' | 'defaultValue',
  text: string,
): void {
  if (node[property] !== text) node[property] = text;
}
