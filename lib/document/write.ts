/**
 * The props of a part of the document. These nodes are few and seldom change, so one plain loop does for both
 * engines.
 */
import { setInnerHTML, setTextContent } from '../dom/nodes';
import { setProp } from '../dom/props';
import { setStyle, setStyles } from '../dom/styles';
import { getTag } from '../dom/tags';
import { innerHTMLOf } from '../element/child';
import type { Props } from '../element/types';
import { isSingleton, textOf } from './parts';

export function writeProps(node: Element, last: Props, next: Props): void {
  const type = node.localName;
  for (const name in { ...last, ...next }) {
    const value = next[name];
    if (value === last[name]) continue;
    if (name === 'style') {
      for (const old in last.style) if (value?.[old] == null) setStyle(node, old, '');
      setStyles(node, value);
    } else if (name !== 'children') setProp(node, name, value, getTag(type));
    else if (!isSingleton(type)) setTextContent(node, textOf(value));
  }
  const html = innerHTMLOf(next);
  if (html !== null && html !== innerHTMLOf(last)) setInnerHTML(node, html);
}

/** Unlike a script that is rendered in place, one that is made here will run. */
export function createPart(document: Document, type: string, props: Props): HTMLElement {
  const node = document.createElement(type);
  writeProps(node, {}, props);
  return node;
}
