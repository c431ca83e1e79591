/**
 * At level 19, some elements are parts of the document, and have no node where they are rendered.
 *
 *   singleton   html, head, body                  stands for the document's own; its children go on rendering
 *   metadata    title, meta, link                 is in the head for as long as it is mounted
 *   resource    style sheet, style, async script  is put there once, however many render it, and stays
 *
 * This file tells them apart. mount.ts and resources.ts put them on a page, and head.ts in markup.
 */
import { isText } from '../element/child';
import type { Props } from '../element/types';

/** For an element outside SVG and MathML. It counts only when the element mounts. */
export function isDocumentPart(type: string, props: Props): boolean {
  if (!/^(html|head|body|title|meta|link|style|script)$/.test(type)) return false;
  if (isSingleton(type)) return true;
  // Microdata describes what is around it.
  if (props.itemProp != null) return false;
  const hasPlace = typeof props.precedence === 'string' && !!props.href;
  if (type === 'style') return hasPlace;
  if (type === 'title' || type === 'meta') return true;
  // Whoever listens to the loading, or disables a sheet, is managing that node.
  if (props.onLoad || props.onError) return false;
  if (type === 'script') return !!(props.async && props.src);
  return props.rel === 'stylesheet' ? hasPlace && props.disabled == null : !!(props.rel && props.href);
}

export function isSingleton(type: string): type is 'html' | 'head' | 'body' {
  return /^(html|head|body)$/.test(type);
}

export function isResource(type: string, props: Props): boolean {
  return type === 'style' || type === 'script' || props.rel === 'stylesheet';
}

/** A resource's props, with those that name it and place it as attributes. */
export function resourceProps(type: string, props: Props): Props {
  const own = { 'data-precedence': props.precedence, precedence: null };
  return type === 'style' ? { ...props, 'data-href': props.href, href: null, ...own } : { ...props, ...own };
}

/** A selector for the node of a resource or a hint. Two that have the same one are the same. */
export function selectorOf(type: string, props: Props): string {
  const test = (name: string, operator = '='): string => {
    const escaped = `${props[name]}`.replace(
      /["\\\n\r\f]/g,
      (sign) => `\\${sign.charCodeAt(0).toString(16)} `,
    );
    return props[name] == null ? '' : `[${name.toLowerCase()}${operator}"${escaped}"]`;
  };
  // The server joins styles into one node, which lists them all.
  if (type === 'style') return `${test('data-href')},${test('data-href', '~=')}`;
  const names = [
    'rel',
    'as',
    'href',
    'src',
    'imageSrcSet',
    props.rel === 'preconnect' ? 'crossOrigin' : 'rel',
  ];
  return type + names.map((name) => test(name)).join('');
}

/** The content of a `title`, `style` or `script`, which can hold nothing but text. */
export function textOf(children: unknown): string {
  return [children].flat(Infinity).filter(isText).join('');
}
