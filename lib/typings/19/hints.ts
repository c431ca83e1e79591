/**
 * The types of `preload` and its kin.
 */
import type { HTMLAttributeReferrerPolicy } from 'react-19-types';

export interface PreconnectOptions {
  crossOrigin?: 'anonymous' | 'use-credentials' | '';
}

interface FetchOptions extends PreconnectOptions {
  integrity?: string;
  nonce?: string;
}

type FetchPriority = 'high' | 'low' | 'auto';

export interface PreloadOptions extends FetchOptions {
  as: Exclude<RequestDestination, ''> | 'fetch';
  fetchPriority?: FetchPriority;
  imageSizes?: string;
  imageSrcSet?: string;
  media?: string;
  referrerPolicy?: HTMLAttributeReferrerPolicy;
  type?: string;
}

export interface PreloadModuleOptions extends FetchOptions {
  as?: RequestDestination;
}

export interface PreinitOptions extends FetchOptions {
  as: 'script' | 'style';
  fetchPriority?: FetchPriority;
  precedence?: string;
}

export interface PreinitModuleOptions extends FetchOptions {
  as?: 'script';
}

export declare function prefetchDNS(href: string): void;
export declare function preconnect(href: string, options?: PreconnectOptions): void;
export declare function preload(href: string, options: PreloadOptions): void;
export declare function preloadModule(href: string, options?: PreloadModuleOptions): void;
export declare function preinit(href: string, options: PreinitOptions): void;
export declare function preinitModule(href: string, options?: PreinitModuleOptions): void;
