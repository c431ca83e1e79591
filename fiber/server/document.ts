/**
 * The parts of the document (lib/document/) in a stream. Those that are known when the shell is sent go in its
 * head. Later ones follow in the body, except for sheets: a script puts those of a boundary in their order, and
 * shows the boundary when they have loaded.
 *
 * Counterpart: legacy/instances/document-part.ts, whose string is whole before any of it is written.
 */
import { DEV } from '../../lib/dev';
import { Head, partMarkup, type Sheet } from '../../lib/document/head';
import { isDocumentPart, isSingleton } from '../../lib/document/parts';
import { checkProps } from '../../lib/dom/checks';
import { getTag } from '../../lib/dom/tags';
import type { Child, Props } from '../../lib/element/types';
import type { StreamOptions } from '../../lib/typings/server';
import { assemble } from './assemble';
import { TEXT_SEPARATOR, writeElement } from './elements';
import { createSegment, needsFallback, type Boundary, type Request, type Segment } from './request';
import { enclose } from './scope';
import { AfterTag, AfterText, Task } from './task';

export interface DocumentState {
  head: Head;
  /** What the children of `head` write. */
  headContent: Segment | null;
  isOpened: boolean;
}

export function createDocumentState(): DocumentState {
  return { head: new Head(), headContent: null, isOpened: false };
}

/** Takes the place of `writeElement`. For `head`, it gives the task of the children, which runs first. */
export function writeElementOrPart(task: Task, type: string, props: Props): Child | Task {
  const { request, scope } = task;
  const state = request.documentState!;
  const { enclosures = '', parserContext } = scope;
  if (parserContext === 'svg' || parserContext === 'math' || enclosures.includes('noscript'))
    return writeElement(task, type, props);
  if (type === 'noscript' || type === 'picture') task.scope = enclose(scope, type);
  else if (type === 'img' && !enclosures.includes('picture')) state.head.addImage(props);
  if (!isDocumentPart(type, props)) return writeElement(task, type, props);

  if (DEV) checkProps(getTag(type), props);
  needSheet(task, state.head.addPart(type, props, enclosures.includes('fallback')));
  if (task.ending === AfterText && request.hasMarkers) task.html += TEXT_SEPARATOR;
  if (task.ending === AfterText) task.ending = AfterTag;
  if (type !== 'head') return isSingleton(type) ? props.children : null;
  if (state.headContent !== null) return null;
  if (state.isOpened) return props.children;
  // The head cannot be sent late, so the shell waits for it.
  const isAwaited = request.shell.status === 'pending';
  state.headContent = createSegment();
  return new Task(
    request,
    isAwaited ? request.shell : task.boundary,
    state.headContent,
    props.children,
    task,
  );
}

export function takeHint(task: Task, type: string, props: Props): void {
  needSheet(task, task.request.documentState!.head.addResource(type, props));
}

/** The shell, with all that goes before it. `Head.closing` gives what comes after the last boundary. */
export function openDocument(request: Request, doctype = ''): string {
  const state = request.documentState!;
  state.isOpened = true;
  const opening = state.head.opening(state.headContent ? assemble(request, state.headContent) : '', doctype);
  return opening + assemble(request, request.shell.content);
}

/** The scripts come at the end of the shell, so the browser hears of them at its start. */
export function preloadBootstrap(
  { documentState }: Request,
  options: Omit<StreamOptions, 'onError'>,
  importMap?: object,
): void {
  const { nonce, bootstrapScripts = [], bootstrapModules = [] } = options;
  if (importMap) {
    // A browser ignores a map that comes after the first module.
    const dangerouslySetInnerHTML = { __html: JSON.stringify(importMap).replace(/</g, '\\u003c') };
    documentState!.head.append('bootstrap', 'script', { type: 'importmap', nonce, dangerouslySetInnerHTML });
  }
  for (const source of [...bootstrapScripts, ...bootstrapModules]) {
    const {
      src: href,
      integrity,
      crossOrigin,
    } = typeof source === 'string' ? ({ src: source } as Props) : source;
    const kind = bootstrapScripts.includes(source)
      ? { rel: 'preload', as: 'script' }
      : { rel: 'modulepreload' };
    const hint = { ...kind, fetchPriority: 'low', nonce, href, integrity, crossOrigin };
    documentState!.head.addResource('link', hint, 'bootstrap');
  }
}

/** The sheets that are not in the head, of a boundary and of those that are written inside it. */
export function lateSheetsMarkup(request: Request, top: Boundary): string {
  const sheets = new Set(top.sheets);
  const segments = [top.content];
  for (const { parts } of segments) {
    for (const part of parts) {
      if (typeof part === 'string') continue;
      if ('parts' in part) segments.push(part);
      else if (needsFallback(request, part)) segments.push(part.fallback!);
      else {
        segments.push(part.content);
        for (const sheet of part.sheets ?? []) sheets.add(sheet);
      }
    }
  }
  let markup = '';
  for (const sheet of sheets) {
    if (!sheet.isSent) markup += partMarkup(sheet.type, sheet.props);
    // A link is named again by each boundary that has to wait for it.
    if (sheet.type === 'style') sheet.isSent = true;
  }
  return markup;
}

function needSheet({ boundary }: Task, sheet: Sheet | undefined): void {
  if (sheet && !sheet.isSent) (boundary.sheets ??= new Set()).add(sheet);
}
