/**
 * The scripts in a stream. HTML that has been sent cannot be changed, so a boundary's content follows in a
 * hidden holder, with a script that moves it to where the fallback is. This needs no library on the page.
 *
 * Counterpart: none. React 15 had nothing to send after its string.
 */
import { attributesMarkup, escapeText, withoutScriptTags } from '../../lib/dom/markup';
import { getTag } from '../../lib/dom/tags';
import type { Props } from '../../lib/element/types';
import { HAS_DOCUMENT_PARTS } from '../../lib/level';
import type { BootstrapScript, StreamOptions } from '../../lib/typings/server';
import { assemble, idOf } from './assemble';
import { lateSheetsMarkup } from './document';
import { hiddenHolder } from './parser-context';
import type { Boundary, Request } from './request';

/**
 * `$TF(place, outcome)` takes the id of the holder, or else the failure. The place is gone if the client has
 * rendered over it. A client that is waiting to hydrate the boundary has left `_reactRetry` on its comment.
 */
export const SETTLE_FUNCTION = `function $TF(place, outcome) {
  var mark = document.getElementById(place),
    holder = typeof outcome == "string" ? document.getElementById(outcome) : null;
  if (holder) holder.closest("div").remove();
  if (!mark) return;
  var start = mark.previousSibling;
  if (holder) {
    for (var depth = 1, node; (node = start.nextSibling); node.remove()) {
      if (node.nodeType != 8) continue;
      if (node.data[0] == "$") depth++;
      if (node.data == "/$") if (!--depth) break;
    }
    while (holder.firstChild) start.parentNode.insertBefore(holder.firstChild, node);
  } else if (typeof outcome == "object") {
    for (var name in outcome) mark.setAttribute("data-" + name, outcome[name]);
  }
  start.data = holder ? "$" : "$!";
  if (start._reactRetry) start._reactRetry();
}`;

/**
 * Takes the id of a template of sheets. Each that the page lacks goes after the last of its precedence, as in
 * lib/document/resources.ts. The promise is for all of them to have loaded or failed. Until then the
 * boundary is marked as arrived, so that a client still waits for it when the document has ended.
 */
const LOAD_SHEETS = `function (id, place) {
  var list = document.getElementById(id), mark = document.getElementById(place);
  if (mark) mark.previousSibling.data = "$~";
  list.remove();
  return Promise.all([...list.content.children].map(sheet => {
    var all = [...document.querySelectorAll("[data-precedence]")].reverse(),
      nameOf = node => node.getAttribute("href") || node.dataset.href,
      node = all.find(other => other.tagName == sheet.tagName && nameOf(other) == nameOf(sheet)),
      previous = all.find(other => other.dataset.precedence == sheet.dataset.precedence) || all[0];
    if (!node) {
      node = sheet;
      if (node.rel) node._loading = new Promise(done => node.onload = node.onerror = () => done(node._loading = null));
      previous ? previous.after(node) : document.head.prepend(node);
    } else if (node.media == "not all") node.media = sheet.media;
    return (!node.media || matchMedia(node.media).matches) && node._loading;
  }));
}`;

/** `prelude` goes before the call, in the same script. */
export function outcomeMarkup(request: Request, boundary: Boundary, prelude: string, nonce?: string): string {
  const holder = idOf(request, 'S', boundary);
  const place = literal(idOf(request, 'B', boundary));
  const call = `$TF(${place},${literal(boundary.failure ?? holder)})`;
  const sheets = HAS_DOCUMENT_PARTS && boundary.failure === null ? lateSheetsMarkup(request, boundary) : '';
  const settle = sheets
    ? `<template id="${escapeText(holder)}:sheets">${sheets}</template>` +
      script(
        { nonce },
        `${prelude};(${LOAD_SHEETS})(${literal(holder + ':sheets')},${place}).then(() => ${call})`,
      )
    : script({ nonce }, prelude + call);
  if (boundary.failure !== null) return settle;
  return (
    hiddenHolder(boundary.parserContext, escapeText(holder), assemble(request, boundary.content)) + settle
  );
}

/** The scripts that start the app. They follow the shell, so that it can hydrate before the stream ends. */
export function bootstrapMarkup(options: Omit<StreamOptions, 'onError'>): string {
  const { nonce, bootstrapScriptContent: code, bootstrapScripts, bootstrapModules } = options;
  const load = (type: string | null) => (source: BootstrapScript) => {
    const { src, integrity, crossOrigin } = typeof source === 'string' ? ({ src: source } as Props) : source;
    return script({ type, src, nonce, integrity, crossOrigin, async: true }, '');
  };
  return [
    code == null ? '' : script({ nonce }, withoutScriptTags('' + code)),
    ...(bootstrapScripts ?? []).map(load(null)),
    ...(bootstrapModules ?? []).map(load('module')),
  ].join('');
}

function script(props: Props, code: string): string {
  // The end tag is escaped here so that this bundle can be inlined in a page.
  return `\x3cscript${attributesMarkup(getTag('script'), props, null)}>${code}\x3c/script>`;
}

/** A JavaScript value with nothing in it that means anything to the HTML parser. */
function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[<>&\u2028\u2029]/g, unicodeEscape);
}

function unicodeEscape(character: string): string {
  return '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0');
}
