/**
 * Warns of elements that the HTML parser would not leave where they are.
 *
 * The DOM allows a `<div>` in a `<p>`, but the same tree written as markup comes back in another shape,
 * and then cannot be hydrated. Nesting that is merely against the standard gets no warning.
 */
import type { Container } from '../engine';
import { HAS_DOCUMENT_PARTS } from '../level';
import { warn } from '../warnings';
import { holderOf } from './nodes';

export interface Nesting {
  parent: string;
  /** The ancestors that the parser would close, or object to, on meeting certain tags. */
  open: readonly string[];
}

const HEADING = /^h[1-6]$/;
const CLOSES_PARAGRAPH =
  /^(address|article|aside|blockquote|center|details|dialog|dir|div|dl|dd|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hgroup|hr|li|listing|main|menu|nav|ol|p|pre|section|summary|table|ul|xmp)$/;
/** Inside these, the parser no longer looks at what is open further out. */
const STARTS_SCOPE = /^(applet|caption|desc|foreignObject|html|marquee|object|table|td|template|th|title)$/;
/** A list item closes an earlier one, unless one of these stands between them. */
const SHIELDS_ITEM =
  /^(applet|article|aside|blockquote|body|button|caption|center|dd|details|dir|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hgroup|li|listing|main|marquee|menu|nav|object|ol|pre|section|select|summary|table|td|template|th|ul|xmp)$/;
const NEEDS_ITS_PARENT = /^(body|caption|col|colgroup|frame|frameset|head|html|tbody|td|tfoot|th|thead|tr)$/;

/** The parents that take only certain children. */
function allowedIn(parent: string): RegExp | undefined {
  switch (parent) {
    case 'table':
      return /^(caption|colgroup|tbody|tfoot|thead|script|style|template)$/;
    case 'tbody':
    case 'tfoot':
    case 'thead':
      return /^(tr|script|style|template)$/;
    case 'tr':
      return /^(td|th|script|style|template)$/;
    case 'colgroup':
      return /^(col|template)$/;
    case 'select':
      return /^(option|optgroup|hr|#text)$/;
    case 'optgroup':
      return /^(option|#text)$/;
    case 'option':
      return /^#text$/;
    case 'head':
      return /^(base|basefont|bgsound|link|meta|noframes|noscript|script|style|template|title)$/;
    case 'html':
      return /^(head|body|frameset)$/;
    case 'frameset':
      return /^frame$/;
    case '#document':
      return /^html$/;
  }
}

export function rootNesting(container: Container): Nesting {
  if (HAS_DOCUMENT_PARTS) container = holderOf(container);
  return enter({ parent: '', open: [] }, (container as Element).localName ?? container.nodeName);
}

/** Returns the nesting for the children of `tag`. */
export function checkNesting(nesting: Nesting, tag: string): Nesting {
  const { parent, open } = nesting;
  if (!fitsParent(tag, parent)) {
    const advice = parent === 'table' && tag === 'tr' ? ' Put a <tbody> between them.' : '';
    warn(`Invalid nesting: <${tag}> cannot appear as a child of <${parent}>.${advice}`);
  } else {
    const ancestor = open.find((each) => conflicts(tag, each));
    if (ancestor) warn(`Invalid nesting: <${tag}> cannot appear as a descendant of <${ancestor}>.`);
  }
  return enter(nesting, tag);
}

export function checkTextNesting({ parent }: Nesting, text: string): void {
  if (fitsParent('#text', parent)) return;
  warn(`Invalid nesting: ${text.trim() ? 'text' : 'white space'} cannot appear as a child of <${parent}>.`);
}

function fitsParent(tag: string, parent: string): boolean {
  const allowed = allowedIn(parent);
  if (allowed) return allowed.test(tag);
  if (HEADING.test(tag)) return !HEADING.test(parent);
  if (tag === 'rp' || tag === 'rt') return !/^(dd|dt|li|p|rp|rt)$/.test(parent);
  return !NEEDS_ITS_PARENT.test(tag);
}

function conflicts(tag: string, ancestor: string): boolean {
  if (ancestor === 'p') return CLOSES_PARAGRAPH.test(tag);
  return tag === ancestor || (/^d[dt]$/.test(tag) && /^d[dt]$/.test(ancestor));
}

function enter({ open }: Nesting, tag: string): Nesting {
  const still = open.filter((ancestor) => ancestor !== tag && !hides(tag, ancestor));
  return { parent: tag, open: /^(a|button|dd|dt|form|li|nobr|p)$/.test(tag) ? [...still, tag] : still };
}

function hides(tag: string, ancestor: string): boolean {
  if (ancestor === 'form') return false;
  if (/^(li|dd|dt)$/.test(ancestor)) return SHIELDS_ITEM.test(tag);
  return STARTS_SCOPE.test(tag) || (ancestor === 'p' && tag === 'button');
}
