/**
 * The HTML parser reads a tag by what it is inside: it drops a `<td>` that is not in a row, and makes
 * `<circle>` a shape only in an `<svg>`. Content that arrives late is parsed at the end of the page, so it
 * has to be sent inside the same kind of parent. A parser context is the path of tags that makes one.
 *
 * Counterpart: none. In legacy/markup/ everything is written in its place.
 */
import type { Props } from '../../lib/element/types';

/** Outside every element, where `<html>` needs a doctype. */
export const DOCUMENT = 'document';
export const HTML = '';

export function rootParserContext(namespaceURI: string | undefined): string {
  if (namespaceURI === 'http://www.w3.org/2000/svg') return 'svg';
  return namespaceURI === 'http://www.w3.org/1998/Math/MathML' ? 'math' : DOCUMENT;
}

export function parserContextInside(outer: string, tag: string, props: Props): string {
  if (outer === 'svg') return tag === 'foreignObject' || tag === 'desc' || tag === 'title' ? HTML : outer;
  if (outer === 'math' && tag !== 'svg') return holdsHtml(tag, props) ? HTML : outer;
  switch (tag) {
    case 'svg':
    case 'math':
    case 'table':
      return tag;
    case 'thead':
    case 'tbody':
    case 'tfoot':
      return 'table tbody';
    case 'colgroup':
      return 'table colgroup';
    case 'tr':
      return 'table tbody tr';
    default:
      return HTML;
  }
}

/** A hidden `<div>`, in which the element that has the `id` is the parent of `html`. */
export function hiddenHolder(parserContext: string, id: string, html: string): string {
  if (parserContext === HTML || parserContext === DOCUMENT) return `<div hidden id="${id}">${html}</div>`;
  const tags = parserContext.split(' ');
  return `<div hidden><${tags.join('><')} id="${id}">${html}</${tags.reverse().join('></')}></div>`;
}

function holdsHtml(mathTag: string, props: Props): boolean {
  return mathTag === 'annotation-xml' ? /html/i.test(props.encoding) : /^m([inos]|text)$/.test(mathTag);
}
