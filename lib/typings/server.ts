/**
 * The types that users see for `twinfold/server`.
 */
import type { ReactNode } from 'react';
import type * as dom from 'react-dom/server';

export interface ServerOptions {
  /** Whose markers a string has: React 15's (`legacy`) or React 18's (`fiber`). Streams always have 18's. */
  engine?: 'legacy' | 'fiber';
  identifierPrefix?: string;
}

export type BootstrapScript = string | { src: string; integrity?: string; crossOrigin?: string };

export interface StreamOptions {
  identifierPrefix?: string;
  /** The namespace of the element that the markup goes in, if that is SVG or MathML. */
  namespaceURI?: string;
  /** Goes on every script that the stream adds. */
  nonce?: string;
  bootstrapScriptContent?: string;
  bootstrapScripts?: BootstrapScript[];
  bootstrapModules?: BootstrapScript[];
  /** A boundary with more characters than this is sent after what is around it, even if it is ready. */
  progressiveChunkSize?: number;
  /** A string that it returns is the error's digest, which is all that a production client is told. */
  onError?: (error: unknown) => string | null | undefined | void;
}

export interface PipeableStreamOptions extends StreamOptions {
  onShellReady?: () => void;
  onShellError?: (error: unknown) => void;
  onAllReady?: () => void;
}

export interface ReadableStreamOptions extends StreamOptions {
  signal?: AbortSignal;
}

/** What is used of a Node `Writable`. It is spelt out so that these types do not need Node's. */
export interface Destination {
  write(chunk: Uint8Array): boolean;
  end(): unknown;
  on(event: string, listener: (error?: unknown) => void): unknown;
  destroy?(error?: Error): unknown;
  flush?(): void;
  destroyed?: boolean;
  writableNeedDrain?: boolean;
}

export interface PipeableStream {
  pipe: <Writable extends Destination>(destination: Writable) => Writable;
  abort: (reason?: unknown) => void;
}

export interface RenderedStream extends ReadableStream<Uint8Array> {
  allReady: Promise<void>;
}

// The names that React's types have for them.
export type RenderToPipeableStreamOptions = PipeableStreamOptions;
export type RenderToReadableStreamOptions = ReadableStreamOptions;
export type ReactDOMServerReadableStream = RenderedStream;

/** Node's readable stream, by way of React's types, which do without Node's where a project has none. */
export type NodeStream = ReturnType<typeof dom.renderToStaticNodeStream>;

export declare function renderToString(element: ReactNode, options?: ServerOptions): string;
export declare function renderToStaticMarkup(element: ReactNode, options?: ServerOptions): string;
export declare function renderToPipeableStream(
  element: ReactNode,
  options?: PipeableStreamOptions,
): PipeableStream;
export declare function renderToReadableStream(
  element: ReactNode,
  options?: ReadableStreamOptions,
): Promise<RenderedStream>;
export declare function renderToNodeStream(element: ReactNode, options?: ServerOptions): NodeStream;
export declare function renderToStaticNodeStream(element: ReactNode, options?: ServerOptions): NodeStream;
export declare const version: string;
