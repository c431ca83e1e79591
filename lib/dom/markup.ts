/**
 * Props as HTML text, for the string renderer. It needs no DOM.
 *
 * Counterpart: props.ts and controls/ put the same meanings on a live element.
 */
import type { Props } from '../element/types';
import { hasOwn } from '../equality';
import { NEWER_DOM } from '../level';
import { MOST_NAMES_KEPT, getAttribute, isEmptyUrl } from './attributes';
import { isOptionSelected } from './controls/option';
import { initialText } from './controls/textarea';
import { expandLink } from './controls/value-link';
import { styleAttribute } from './styles';
import { assertValidName, type Tag } from './tags';

const SPECIAL = /["&'<>]/;
const EVERY_SPECIAL = /["&'<>]/g;
const ENTITIES: Record<string, string> = {
  '"': '&quot;',
  '&': '&amp;',
  "'": '&#x27;',
  '<': '&lt;',
  '>': '&gt;',
};

const SUBMITTER = ['name', 'formAction', 'formEncType', 'formMethod', 'formTarget'];
const WRITTEN_LAST = /* @__PURE__ */ new Map([
  ['form', ['action', 'encType', 'method', 'target']],
  ['button', SUBMITTER],
  ['input', /* @__PURE__ */ SUBMITTER.concat('checked', 'value')],
]);

/** A page uses the same few class names over and over. */
const classMarkup = new Map<string, string>();

/** Makes text safe between tags and inside a quoted attribute. */
export function escapeText(text: string): string {
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, (character) => ENTITIES[character]) : text;
}

/** At level 19, for an element's text. No entity means anything in code, so only what could end it is disguised. */
export function contentMarkup(type: string, text: string): string {
  if (type === 'script') return withoutScriptTags(text);
  if (type !== 'style') return escapeText(text);
  return text.replace(/(<\/?)(s(?=tyle)|n(?=oscript))/gi, (_, start, letter) => `${start}\\${hex(letter)} `);
}

/** Code may use `<` as an operator. An escaped letter means the same in a string, a pattern and a name. */
export function withoutScriptTags(code: string): string {
  return code.replace(
    /(<\/?)(s(?=cript)|n(?=oscript))/gi,
    (_, start, letter) => `${start}\\u00${hex(letter)}`,
  );
}

/** Every attribute, each with a space before it. `selectValue` is the value of the enclosing select. */
export function attributesMarkup(tag: Tag, props: Props, selectValue: unknown): string {
  tag.hasValidName ??= assertValidName(tag.name);
  const custom = tag.custom;
  let written = tag.control === null ? props : controlAttributes(tag, props, selectValue);
  if (NEWER_DOM) written = formAttributesLast(tag, written);
  let markup = '';
  for (const name in written) {
    const value = written[name];
    if (value == null || name === 'children' || !hasOwn.call(written, name)) continue;
    if (name === 'className' && typeof value === 'string' && !custom) {
      markup += classMarkup.get(value) ?? describeClass(value);
      continue;
    }
    if (name === 'style') {
      const css = styleAttribute(value);
      if (css !== '') markup += ` style="${escapeText(css)}"`;
      continue;
    }
    if (NEWER_DOM && !custom && isEmptyUrl(tag.name, name, value)) continue;
    const attribute = getAttribute(name, custom);
    const text = attribute && attribute.toText(value);
    if (text !== null) markup += ` ${attribute!.name}="${escapeText(text)}"`;
  }
  return markup;
}

/** The text, not yet escaped, that takes the place of a control's children. */
export function controlContent(tag: Tag, props: Props): string | null {
  return tag.name === 'textarea' ? initialText(expandLink(props)) : null;
}

function describeClass(className: string): string {
  // `join` makes one flat string, which is quicker to copy than the pieces that `+` would leave.
  const markup = [' class="', escapeText(className), '"'].join('');
  if (classMarkup.size === MOST_NAMES_KEPT) classMarkup.clear();
  classMarkup.set(className, markup);
  return markup;
}

/** In markup, a control's state can only be given as its default. */
function controlAttributes(tag: Tag, props: Props, selectValue: unknown): Props {
  if (tag.name === 'option') {
    const { selected, ...rest } = props;
    return { ...rest, selected: selectValue == null ? selected : isOptionSelected(props, selectValue) };
  }
  const { value, checked, ...rest } = expandLink(props);
  if (tag.name !== 'input') return rest;
  return { ...rest, checked: checked ?? props.defaultChecked, value: value ?? props.defaultValue };
}

/** React 19's order, which snapshots of its markup hold. */
function formAttributesLast(tag: Tag, props: Props): Props {
  const last = WRITTEN_LAST.get(tag.name);
  if (!last) return props;
  const names = [...Object.keys(props).filter((name) => !last.includes(name)), ...last];
  return Object.fromEntries(names.map((name) => [name, props[name]]));
}

function hex(letter: string): string {
  return letter.charCodeAt(0).toString(16);
}
