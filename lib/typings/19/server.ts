/**
 * The types that users see for `twinfold/19/server`.
 */
import type { ReactNode } from 'react-19-types';
import type * as base from '../server';

export type * from '../server';
export { version } from '../server';

export interface AddedStreamOptions {
  /** Only the scripts' is used. A `<style>` keeps the nonce in its own props. */
  nonce?: string | { script?: string; style?: string };
  importMap?: object;
  maxHeadersLength?: number;
  /** The stack is empty in production. */
  onError?: (error: unknown, info: { componentStack: string }) => string | null | undefined | void;
}

type At19<Options> = Omit<Options, keyof AddedStreamOptions> & AddedStreamOptions;

export type RenderToPipeableStreamOptions = At19<base.PipeableStreamOptions> & {
  onHeaders?: (headers: { Link?: string }) => void;
};
export type RenderToReadableStreamOptions = At19<base.ReadableStreamOptions> & {
  onHeaders?: (headers: Headers) => void;
};

export declare function renderToString(element: ReactNode, options?: base.ServerOptions): string;
export declare function renderToStaticMarkup(element: ReactNode, options?: base.ServerOptions): string;
export declare function renderToPipeableStream(
  element: ReactNode,
  options?: RenderToPipeableStreamOptions,
): base.PipeableStream;
export declare function renderToReadableStream(
  element: ReactNode,
  options?: RenderToReadableStreamOptions,
): Promise<base.RenderedStream>;
export declare function renderToNodeStream(element: ReactNode, options?: base.ServerOptions): base.NodeStream;
export declare function renderToStaticNodeStream(
  element: ReactNode,
  options?: base.ServerOptions,
): base.NodeStream;

/** Throws: Twinfold cannot resume a render. */
export declare function resume(...parameters: unknown[]): never;
export { resume as resumeToPipeableStream };
