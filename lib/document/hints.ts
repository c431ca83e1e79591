/**
 * `preload` and its kin. Each describes one node for the head, which goes to the server render that is under
 * way, if there is one, and otherwise to the page.
 */
import { DEV } from '../dev';
import type { Props } from '../element/types';
import { shared } from '../shared';
import { warn } from '../warnings';
import { addResource } from './resources';

export function prefetchDNS(href: string): void {
  hint('link', href, { rel: 'dns-prefetch', href });
}

export function preconnect(href: string, options?: Props): void {
  hint('link', href, { rel: 'preconnect', href }, options);
}

export function preload(href: string, options?: Props): void {
  const as = options?.as;
  if (!as)
    return void (DEV && warn('preload needs the kind of resource, such as {as: "font"}, and did nothing.'));
  // The browser picks one of a set of images, and fetches a font only across origins.
  const link = { rel: 'preload', href: as === 'image' && options.imageSrcSet ? null : href, as };
  const names = 'integrity nonce type fetchPriority referrerPolicy imageSrcSet imageSizes media';
  hint('link', href, link, as === 'font' ? { crossOrigin: '', ...options } : options, names);
}

export function preloadModule(href: string, options?: Props): void {
  const as = options?.as === 'script' ? null : options?.as;
  hint('link', href, { rel: 'modulepreload', href, as }, options, 'integrity');
}

export function preinit(href: string, options?: Props): void {
  if (options?.as === 'style') {
    const sheet = { rel: 'stylesheet', href, 'data-precedence': options.precedence ?? 'default' };
    hint('link', href, sheet, options, 'integrity fetchPriority');
  } else if (options?.as === 'script') {
    hint('script', href, { src: href, async: true }, options, 'integrity fetchPriority nonce');
  } else if (DEV) warn('preinit needs {as: "style"} or {as: "script"}, and did nothing.');
}

export function preinitModule(href: string, options?: Props): void {
  hint('script', href, { src: href, async: true, type: 'module' }, options, 'integrity nonce');
}

/** `names` are the options that become attributes, besides `crossOrigin`. */
function hint(type: string, href: unknown, props: Props, options?: Props, names = ''): void {
  if (!href || typeof href !== 'string')
    return void (DEV && warn('A resource hint needs an address as its first argument, and did nothing.'));
  const crossOrigin = options?.crossOrigin;
  if (typeof crossOrigin === 'string')
    props.crossOrigin = crossOrigin === 'use-credentials' ? crossOrigin : '';
  for (const name of names.split(' ')) props[name] = options?.[name];
  if (shared.takeHint) shared.takeHint(type, props);
  else if (typeof document === 'object') addResource(document, type, props);
}
