/**
 * Inline styles, for an element and for markup. A number means pixels, unless the property has no unit.
 */
import type { Props, UserValue } from '../element/types';
import { hasOwn } from '../equality';
import { NEWER_DOM } from '../level';
import { MOST_NAMES_KEPT, hyphenate } from './attributes';
import { isPropertyName, staysInDeclaration } from './declarations';

const UNITLESS =
  /^(webkit|ms|moz|o)?(animationIterationCount|aspectRatio|borderImage(Outset|Slice|Width)|box(Flex|FlexGroup|OrdinalGroup)|column(Count|s)|flex(Grow|Positive|Shrink|Negative|Order)?|grid(Area|(Row|Column)(End|Span|Start)?)|fontWeight|line(Clamp|Height)|(fill|flood|stop|stroke)?Opacity|order|orphans|tabSize|widows|zIndex|zoom|stroke(Dasharray|Dashoffset|Miterlimit|Width))$/i;

interface StyleProperty {
  cssName: string;
  unit: string;
  /** Whether `setProperty` takes `cssName`. Unknown until there is an element to ask. */
  isSupported: boolean | null;
  /** Whether the name can stand in markup. Unknown until it has to. */
  isWritable?: boolean;
}

const properties = new Map<string, StyleProperty>();

/** An empty string, `null`, `undefined` and booleans remove the property. */
export function setStyle(node: Element, name: string, value: unknown): void {
  const style = (node as HTMLElement).style;
  const property = properties.get(name) ?? describeProperty(name);
  const text = styleText(property, value);
  // Assigning by a name that varies is slower, but it also knows aliases such as `cssFloat` and `webkitMask`.
  property.isSupported ??= /^(?!webkit)[a-z]/.test(property.cssName) && property.cssName in style;
  if (property.isSupported) style.setProperty(property.cssName, text);
  else (style as UserValue)[name] = text;
}

/** The value of a `style` attribute, not yet escaped. It leaves out what would not stay one declaration. */
export function styleAttribute(style: Props): string {
  let css = '';
  for (const name of Object.keys(style)) {
    const property = properties.get(name) ?? describeProperty(name);
    const text = styleText(property, style[name]);
    if (text === '' || !(property.isWritable ??= isPropertyName(name))) continue;
    if (staysInDeclaration(text, name.startsWith('--'))) css += `${css && ';'}${property.cssName}:${text}`;
  }
  return css;
}

function styleText({ unit }: StyleProperty, value: unknown): string {
  if (typeof value === 'number') return value === 0 ? '0' : value + unit;
  return value == null || typeof value === 'boolean' ? '' : ('' + value).trim();
}

function describeProperty(name: string): StyleProperty {
  const isCustom = name.startsWith('--');
  const property = {
    cssName: isCustom ? name : hyphenate(name).replace(/^ms-/, '-ms-'),
    unit: isCustom || UNITLESS.test(name) || (NEWER_DOM && name === 'scale') ? '' : 'px',
    isSupported: isCustom || null,
  };
  if (properties.size < MOST_NAMES_KEPT) properties.set(name, property);
  return property;
}

export function setStyles(node: Element, styles: Props): void {
  for (const name in styles) if (hasOwn.call(styles, name)) setStyle(node, name, styles[name]);
}
