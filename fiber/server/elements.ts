/**
 * Writes tags and text. React 18's markup has no ids and no checksum, only a comment between two texts,
 * which the parser would otherwise make one node: `<p>a<!-- -->b</p>`.
 *
 * Counterpart: legacy/markup/markup.ts.
 */
import { DEV } from '../../lib/dev';
import { checkProps } from '../../lib/dom/checks';
import { tagOf } from '../../lib/dom/content';
import { attributesMarkup, contentMarkup, controlContent, escapeText } from '../../lib/dom/markup';
import { assertValidProps, eatsNewline } from '../../lib/dom/tags';
import { innerHTMLOf, isText } from '../../lib/element/child';
import type { Child, Props } from '../../lib/element/types';
import { HAS_DOCUMENT_PARTS } from '../../lib/level';
import { DOCUMENT } from './parser-context';
import { scopeInside } from './scope';
import { AfterPre, AfterTag, AfterText, type Task } from './task';

export const TEXT_SEPARATOR = '<!-- -->';

/** Gives the children that are still to be written. The end tag then waits as a step. */
export function writeElement(task: Task, type: string, props: Props): Child {
  const { scope } = task;
  const tag = tagOf(type, props, null);
  assertValidProps(tag, props);
  if (DEV) checkProps(tag, props);
  if (!HAS_DOCUMENT_PARTS && scope.parserContext === DOCUMENT && type === 'html')
    task.html += '<!DOCTYPE html>';

  const attributes = attributesMarkup(tag, props, scope.selectValue);
  const close = tag.isVoid ? '/>' : '>';
  // Each `+` leaves a piece to be joined later, so a tag with no attributes is kept whole.
  if (attributes === '') task.html += tag.bareTag ??= '<' + type + close;
  else task.html += (tag.startTag ??= '<' + type) + attributes + close;
  task.ending = AfterTag;
  if (tag.isVoid) return null;

  const end = (tag.endTag ??= `</${type}>`);
  const children = (tag.control && controlContent(tag, props)) ?? props.children;
  if (children == null || isText(children)) {
    const isHtml = HAS_DOCUMENT_PARTS && scope.parserContext !== 'svg' && scope.parserContext !== 'math';
    const content =
      typeof children === 'string'
        ? isHtml
          ? contentMarkup(type, children)
          : escapeText(children)
        : '' + (children ?? innerHTMLOf(props) ?? '');
    task.html += (eatsNewline(tag) && content[0] === '\n' ? '\n' + content : content) + end;
    return null;
  }
  task.steps.push(end);
  task.scope = scopeInside(scope, type, props);
  if (eatsNewline(tag)) task.ending = AfterPre;
  return children;
}

export function writeText(task: Task, text: string): void {
  if (text === '') return;
  if (task.ending === AfterText && task.request.hasMarkers) task.html += TEXT_SEPARATOR;
  else if (task.ending === AfterPre && text[0] === '\n') task.html += '\n';
  task.html += escapeText(text);
  task.ending = AfterText;
}
