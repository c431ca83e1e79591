/**
 * The string path of mounting, and the markers that it leaves for the client.
 *
 *   <p data-reactroot="" data-reactid="1" data-react-checksum="…"><!-- react-text: 2 -->a<!-- /react-text -->…
 *
 * Counterpart: fiber/server/elements.ts.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import { hasChildInstances } from '../../lib/dom/content';
import { attributesMarkup, contentMarkup, controlContent, escapeText } from '../../lib/dom/markup';
import { isListener } from '../../lib/dom/props';
import { eatsNewline } from '../../lib/dom/tags';
import { innerHTMLOf, isText } from '../../lib/element/child';
import { HAS_DOCUMENT_PARTS } from '../../lib/level';
import type { ReactDOMComponent } from '../instances/dom-component';
import { putListener } from '../instances/properties';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';

export const ROOT_ATTRIBUTE = 'data-reactroot';
export const CHECKSUM_ATTRIBUTE = 'data-react-checksum';
export const TEXT_END = ' /react-text ';

export function textMarker(id: number): string {
  return ` react-text: ${id} `;
}

export function emptyMarker(id: number): string {
  return ` react-empty: ${id} `;
}

export function elementMarkup(
  instance: ReactDOMComponent,
  transaction: ReconcileTransaction,
  context: LegacyContext,
) {
  const open = _createOpenTagMarkupAndPutListeners(instance, transaction);
  if (instance.tag.isVoid) return open + '/>';
  const content = _createContentMarkup(instance, transaction, context);
  return open + '>' + content + (instance.tag.endTag ??= `</${instance.tag.name}>`);
}

export function textMarkup(text: string, id: number, transaction: ReconcileTransaction): string {
  const escaped = escapeText(text);
  return transaction.hasMarkers ? `<!--${textMarker(id)}-->${escaped}<!--${TEXT_END}-->` : escaped;
}

export function emptyMarkup(id: number, transaction: ReconcileTransaction): string {
  return transaction.hasMarkers ? `<!--${emptyMarker(id)}-->` : '';
}

/** Adler-32. If the client's markup has the same sum, it can keep the server's nodes unseen. */
export function checksumOf(markup: string): string {
  let a = 1;
  let b = 0;
  for (let i = 0; i < markup.length;) {
    // Dividing is the slow part, and the sums can grow this long before they need it.
    for (const end = Math.min(i + 4096, markup.length); i < end; i++) b += a += markup.charCodeAt(i);
    a %= 65521;
    b %= 65521;
  }
  return '' + (a | (b << 16));
}

/** Markup that starts with a comment has no tag to carry the checksum. */
export function withChecksum(markup: string): string {
  if (markup.startsWith('<!--')) return markup;
  return markup.replace(/\/?>/, ` ${CHECKSUM_ATTRIBUTE}="${checksumOf(markup)}"$&`);
}

/** Listeners cannot be written as text. They go in the instance's bank, ready for when it gets its node. */
function _createOpenTagMarkupAndPutListeners(
  instance: ReactDOMComponent,
  transaction: ReconcileTransaction,
): string {
  const { tag, scope } = instance;
  const props = instance.element.props;
  if (!transaction.isServer) {
    for (const name in props) if (isListener(name)) putListener(instance, name, props[name]);
    // The client writes markup only for its checksum, and a root that is told to hydrate checks none.
    if (scope.root.options.hydrate) return '';
  }
  const open = (tag.startTag ??= '<' + tag.name) + attributesMarkup(tag, props, scope.selectValue);
  if (!transaction.hasMarkers) return open;
  return `${open}${scope.isTop ? ` ${ROOT_ATTRIBUTE}=""` : ''} data-reactid="${instance._domID}"`;
}

function _createContentMarkup(
  instance: ReactDOMComponent,
  transaction: ReconcileTransaction,
  context: LegacyContext,
) {
  const tag = instance.tag;
  const props = instance.element.props;
  const text = (tag.control && controlContent(tag, props)) ?? props.children;
  let content = '';
  if (text == null) content = '' + (innerHTMLOf(props) ?? '');
  else if (HAS_DOCUMENT_PARTS && typeof text === 'string' && !tag.namespace)
    content = contentMarkup(tag.name, text);
  else if (isText(text)) content = typeof text === 'string' ? escapeText(text) : '' + text;
  // What a browser does not parse, the client does not manage; but the server still has to write it.
  else if (transaction.isServer || hasChildInstances(tag, props)) {
    content = instance.mountChildren(text, transaction, context);
  }
  // The parser drops the first newline in these tags, so one is added for it to drop.
  return eatsNewline(tag) && content[0] === '\n' ? '\n' + content : content;
}
