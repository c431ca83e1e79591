/**
 * The parts of the document in markup. A server render hands them over as it meets them, and they are written
 * first: in the head if there is an `html` or a `head`, and otherwise before everything else.
 *
 * Counterpart: mount.ts and resources.ts, on a page.
 */
import { attributesMarkup, contentMarkup } from '../dom/markup';
import { assertValidProps, getTag } from '../dom/tags';
import { innerHTMLOf } from '../element/child';
import type { Props } from '../element/types';
import { shared } from '../shared';
import { isResource, isSingleton, resourceProps, selectorOf, textOf } from './parts';

/** In the order of writing, which is that of their urgency. */
const GROUPS = [
  'charset',
  'connection',
  'viewport',
  'font',
  'image',
  'sheet',
  'bootstrap',
  'script',
  'preload',
  'metadata',
] as const;
type Group = (typeof GROUPS)[number];

/** So many images are taken to be in view, and are asked for before the style sheets. */
const EARLY_IMAGES = 10;

export interface Sheet {
  type: string;
  props: Props;
  isSent: boolean;
}

export class Head {
  /** The hints that a browser should hear of first: connections, fonts and early images. */
  readonly urgentHints: Props[] = [];
  /** The start tags of the singletons that have been rendered. */
  private readonly startTags: { html?: string; head?: string; body?: string } = {};
  private innerHead = '';
  private readonly groups = new Map<Group, string>();
  private readonly sheets = new Map<string, Sheet>();
  /** The props of every hint and script so far, by selector. */
  private readonly hints = new Map<string, Props>();
  private imageCount = 0;

  /** Gives the sheet, if the part is one. The metadata of a fallback is left out, since it could never be taken back. */
  addPart(type: string, props: Props, isInFallback: boolean): Sheet | undefined {
    assertValidProps(getTag(type), props);
    if (isSingleton(type)) {
      this.startTags[type] ??= startTag(type, props) + '>';
      if (type === 'head') this.innerHead ||= innerHTMLOf(props) ?? '';
    } else if (isResource(type, props)) return this.addResource(type, resourceProps(type, props));
    else if (!isInFallback) {
      const group = props.charSet ? 'charset' : props.name === 'viewport' ? 'viewport' : 'metadata';
      this.append(type === 'meta' ? group : 'metadata', type, props);
    }
  }

  /** Takes a hint too. */
  addResource(type: string, props: Props, group?: Group): Sheet | undefined {
    const selector = selectorOf(type, props);
    const { rel, href, src } = props;
    if (props['data-precedence'] != null) {
      if (!this.sheets.has(selector))
        this.sheets.set(selector, { type, props: this.likeItsPreload(props, 'style', href), isSent: false });
      return this.sheets.get(selector);
    }
    if (this.hints.has(selector)) return;
    this.hints.set(selector, props);
    if (type === 'script') this.append('script', type, this.likeItsPreload(props, 'script', src));
    else if (rel === 'dns-prefetch') this.append('connection', type, { href, rel });
    else if (!this.isLoaded(props)) this.append((group ??= groupOfHint(props)), type, props);
    if (rel === 'dns-prefetch' || group === 'connection' || group === 'font' || group === 'image')
      this.urgentHints.push(props);
  }

  /** For an `img` that is not in a `picture` or a `noscript`. */
  addImage({
    src,
    srcSet,
    sizes,
    loading,
    fetchPriority,
    crossOrigin,
    integrity,
    type,
    referrerPolicy,
  }: Props): void {
    const isFetched = (address: unknown): boolean =>
      address == null || (typeof address === 'string' && !/^data:/i.test(address));
    if (loading === 'lazy' || fetchPriority === 'low' || !(src || srcSet) || ![src, srcSet].every(isFetched))
      return;
    const mode =
      typeof crossOrigin !== 'string' ? null : crossOrigin === 'use-credentials' ? crossOrigin : '';
    const source: Props = srcSet ? { imageSrcSet: srcSet, imageSizes: sizes } : { href: src };
    const props = {
      rel: 'preload',
      as: 'image',
      ...source,
      crossOrigin: mode,
      integrity,
      type,
      fetchPriority,
      referrerPolicy,
    };
    if (this.hints.has(selectorOf('link', props))) return;
    this.addResource(
      'link',
      props,
      fetchPriority === 'high' || this.imageCount++ < EARLY_IMAGES ? 'image' : 'preload',
    );
  }

  /** All that goes before the body's content. `content` is what the children of `head` have written. */
  opening(content: string, doctype = ''): string {
    const { html, head = html && '<head>', body = '' } = this.startTags;
    this.groups.set('sheet', this.takeSheets());
    const inside = this.takeNews() + this.innerHead + content;
    return (html ? doctype + html : '') + (head ? `${head}${inside}</head>` : inside) + body;
  }

  closing(): string {
    return (this.startTags.body ? '</body>' : '') + (this.startTags.html ? '</html>' : '');
  }

  /** What has come since it was last asked, apart from sheets, which have to be put in their order. */
  takeNews(): string {
    const markup = GROUPS.map((group) => this.groups.get(group) ?? '').join('');
    this.groups.clear();
    return markup;
  }

  /** For each precedence, its links and then one node for all its styles. */
  private takeSheets(): string {
    const byPrecedence = new Map<string, Sheet[]>();
    for (const sheet of this.sheets.values()) {
      const precedence = sheet.props['data-precedence'];
      if (!byPrecedence.has(precedence)) byPrecedence.set(precedence, []);
      byPrecedence.get(precedence)!.push(sheet);
      sheet.isSent = true;
    }
    let markup = '';
    for (const [precedence, sheets] of byPrecedence) {
      for (const { type, props } of sheets) if (type === 'link') markup += partMarkup(type, props);
      const styles = sheets.filter(({ type }) => type === 'style').map(({ props }) => props);
      if (styles.length === 0) continue;
      markup += partMarkup('style', {
        'data-precedence': precedence,
        'data-href': styles.map((props) => props['data-href']).join(' '),
        nonce: styles[0].nonce,
        children: styles.map((props) => innerHTMLOf(props) ?? props.children),
      });
    }
    return markup;
  }

  /** A browser uses what it has preloaded only for a request of the same kind. */
  private likeItsPreload(props: Props, as: string, href: unknown): Props {
    const hint = href ? this.hints.get(selectorOf('link', { rel: 'preload', as, href })) : null;
    const { crossOrigin = hint?.crossOrigin, integrity = hint?.integrity } = props;
    const copy: Props = { ...props, crossOrigin, integrity };
    if (hint)
      this.groups.set('preload', this.groups.get('preload')?.replace(partMarkup('link', hint), '') ?? '');
    return copy;
  }

  /** Whether what a hint would preload is in the markup itself. */
  private isLoaded({ rel, as, href }: Props): boolean {
    if (as === 'style') return this.sheets.has(selectorOf('link', { rel: 'stylesheet', href }));
    return (
      (as === 'script' || rel === 'modulepreload') && this.hints.has(selectorOf('script', { src: href }))
    );
  }

  append(group: Group, type: string, props: Props): void {
    this.groups.set(group, (this.groups.get(group) ?? '') + partMarkup(type, props));
  }
}

/** While `render` runs, `preload` and its kin call `take`, whichever copy they were imported from. */
export function takingHints<T>(take: (type: string, props: Props) => void, render: () => T): T {
  const outer = shared.takeHint;
  shared.takeHint = take;
  try {
    return render();
  } finally {
    shared.takeHint = outer;
  }
}

export function partMarkup(type: string, props: Props): string {
  if (getTag(type).isVoid) return startTag(type, props) + '/>';
  return `${startTag(type, props)}>${innerHTMLOf(props) ?? contentMarkup(type, textOf(props.children))}</${type}>`;
}

function startTag(type: string, props: Props): string {
  return `<${type}${attributesMarkup(getTag(type), props, null)}`;
}

function groupOfHint({ rel, as, fetchPriority }: Props): Group {
  if (rel === 'preconnect') return 'connection';
  return as === 'font' || (as === 'image' && fetchPriority === 'high') ? as : 'preload';
}
