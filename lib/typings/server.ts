/**
 * The types that users see for `twinfold/server`.
 */
import type { ReactNode } from 'react';

export interface ServerOptions {
  /** Whose markers to write: React 15's (`legacy`) or React 18's (`fiber`). */
  engine?: 'legacy' | 'fiber';
  identifierPrefix?: string;
}

export declare function renderToString(element: ReactNode, options?: ServerOptions): string;
export declare function renderToStaticMarkup(element: ReactNode, options?: ServerOptions): string;
export declare const version: string;
