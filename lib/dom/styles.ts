/**
 * Inline styles, for an element and for markup. A number means pixels, unless the property has no unit.
 */
import type { Props, UserValue } from '../element/types';
import { hyphenate } from './attributes';

const UNITLESS =
  /^(webkit|ms|moz|o)?(animationIterationCount|aspectRatio|borderImage(Outset|Slice|Width)|box(Flex|FlexGroup|OrdinalGroup)|column(Count|s)|flex(Grow|Positive|Shrink|Negative|Order)?|grid(Area|(Row|Column)(End|Span|Start)?)|fontWeight|line(Clamp|Height)|(fill|flood|stop|stroke)?Opacity|order|orphans|tabSize|widows|zIndex|zoom|stroke(Dasharray|Dashoffset|Miterlimit|Width))$/i;

const units = new Map<string, string>();

/** An empty string, `null`, `undefined` and booleans remove the property. */
export function setStyle(node: Element, name: string, value: unknown): void {
  const style = (node as HTMLElement).style;
  const text = styleText(name, value);
  if (isCustomProperty(name)) style.setProperty(name, text);
  else (style as UserValue)[name === 'float' ? 'cssFloat' : name] = text;
}

/** The value of a `style` attribute, not yet escaped. */
export function styleAttribute(style: Props): string {
  let css = '';
  for (const name of Object.keys(style)) {
    const text = styleText(name, style[name]);
    if (text === '') continue;
    const property = isCustomProperty(name) ? name : hyphenate(name).replace(/^ms-/, '-ms-');
    css += `${css && ';'}${property}:${text}`;
  }
  return css;
}

function styleText(name: string, value: unknown): string {
  if (typeof value === 'number') return value === 0 ? '0' : value + unitOf(name);
  return value == null || typeof value === 'boolean' ? '' : ('' + value).trim();
}

function unitOf(name: string): string {
  if (isCustomProperty(name)) return '';
  let unit = units.get(name);
  if (unit === undefined) units.set(name, (unit = UNITLESS.test(name) ? '' : 'px'));
  return unit;
}

function isCustomProperty(name: string): boolean {
  return name.charCodeAt(0) === 45 /* - */ && name.charCodeAt(1) === 45;
}
