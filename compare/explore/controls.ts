/**
 * Names a control as a person would, so that the name finds it again in another run and on another engine.
 *
 * Like user.ts and gestures.ts, this needs only a DOM, so the lab uses it too.
 */

/** A CSS selector, alone or with the element's text and its place among the matches, counted from 1. */
export type Control = string | { css: string; text?: string; nth?: number };

const NAMING_ATTRIBUTES = ['data-testid', 'aria-label', 'name', 'placeholder', 'title', 'alt'];
const LONGEST_TEXT = 60;
/** Leaves out what `useId`, a counter or a hash has made. */
const WRITTEN_NAME = /^[a-z][a-z_-]*$/i;

export function describeControl(element: Element): Control {
  const text = element.matches('input, textarea, select, form, body') ? '' : textOf(element);
  const selectors = selectorsFor(element);
  const byText = text ? [element.localName, ...selectors].map((css) => ({ css, text })) : [];
  const bySelector = selectors.map((css) => ({ css }));
  // A number in the text is likely to change.
  const names: Exclude<Control, string>[] = /\d/.test(text)
    ? [...bySelector, ...byText]
    : [...byText, ...bySelector];
  const matches = (name: Control) => findAll(element.ownerDocument, name);
  const unique = names.find((name) => matches(name).length === 1);
  if (unique) return unique.text ? unique : unique.css;
  const name = byText[0] ?? bySelector[0];
  return { ...name, nth: matches(name).findIndex((match) => match === element) + 1 };
}

export function findControl(document: Document, control: Control): HTMLElement | undefined {
  return findAll(document, control)[spellOut(control).nth - 1];
}

export function spellOut(control: Control): { css: string; text?: string; nth: number } {
  return typeof control === 'string' ? { css: control, nth: 1 } : { ...control, nth: control.nth ?? 1 };
}

/** Such as `button "Delete" (no. 2)`. */
export function controlInWords(control: Control): string {
  const { css, text, nth } = spellOut(control);
  return css + (text === undefined ? '' : ` "${text}"`) + (nth > 1 ? ` (no. ${nth})` : '');
}

export function textOf(element: Element): string {
  return element.textContent.replace(/\s+/g, ' ').trim().slice(0, LONGEST_TEXT).trim();
}

/** The most telling first. The last is the bare tag. */
export function selectorsFor(element: Element): string[] {
  const tag = element.localName.replace(/[^\w-]/g, '\\$&');
  const byAttribute = (name: string) => {
    const value = element.getAttribute(name);
    const isPlain =
      value && value.length <= LONGEST_TEXT && !/["\\\p{Cc}]|[:«_]r\w*[:»_]|\d{4}/iu.test(value);
    return isPlain ? [`${tag}[${name}="${value}"]`] : [];
  };
  const id = element.getAttribute('id') ?? '';
  return [
    ...(WRITTEN_NAME.test(id) ? [`${tag}#${id}`] : []),
    ...(element.matches('[type=radio], [type=submit]') ? byAttribute('value') : []),
    ...NAMING_ATTRIBUTES.flatMap(byAttribute),
    ...[...element.classList]
      .filter((name) => WRITTEN_NAME.test(name))
      .slice(0, 1)
      .map((name) => `${tag}.${name}`),
    ...['href', 'type', 'role'].flatMap(byAttribute),
    tag,
  ];
}

function findAll(document: Document, control: Control): HTMLElement[] {
  const { css, text } = spellOut(control);
  const elements = [...document.querySelectorAll<HTMLElement>(css)];
  return text === undefined ? elements : elements.filter((element) => textOf(element) === text);
}
