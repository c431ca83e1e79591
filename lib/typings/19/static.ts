/**
 * The types that users see for `twinfold/19/static`.
 */
import type { ReactNode } from 'react-19-types';
import type { NodeStream } from '../server';
import type { RenderToReadableStreamOptions } from './server';

export type PrerenderOptions = RenderToReadableStreamOptions;

export type PrerenderToNodeStreamOptions = Omit<PrerenderOptions, 'onHeaders'> & {
  onHeaders?: (headers: { Link?: string }) => void;
};

export interface PrerenderResult {
  prelude: ReadableStream<Uint8Array>;
  postponed: null;
}

export interface PrerenderToNodeStreamResult {
  prelude: NodeStream;
  postponed: null;
}

export declare function prerender(element: ReactNode, options?: PrerenderOptions): Promise<PrerenderResult>;
export declare function prerenderToNodeStream(
  element: ReactNode,
  options?: PrerenderToNodeStreamOptions,
): Promise<PrerenderToNodeStreamResult>;
export { resume as resumeAndPrerender, resume as resumeAndPrerenderToNodeStream, version } from './server';
