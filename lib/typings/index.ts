/**
 * The types that users see for `twinfold`, `twinfold/legacy` and `twinfold/fiber`.
 *
 * Inside the library, whatever comes from a user is untyped. Users want the opposite, so they get React's
 * own types, which the build re-exports from this file, and the declarations here for all the rest.
 */
import type * as React from 'react';
import type { UserValue } from '../element/types';
import type { Container, Engine, ErrorInfo, Moves } from '../engine';
import type { TraceListener } from '../trace';

export type { Container, Engine, EngineRoot, Moves, RootOptions as EngineRootOptions } from '../engine';
export type { TraceEvent, TraceListener, TraceNode } from '../trace';
export * from './classic';

export interface Settings {
  engine?: 'legacy' | 'fiber' | Engine;
  moves?: Moves;
}

export interface RootOptions extends Settings {
  identifierPrefix?: string;
  onRecoverableError?: (error: unknown, info: ErrorInfo) => void;
}
export type HydrationOptions = RootOptions;

export interface Root {
  render(children: React.ReactNode): void;
  unmount(): void;
}

export interface Renderer {
  <T extends React.Component>(
    element: React.CElement<UserValue, T>,
    container: Container | null,
    callback?: (() => void) | null,
    options?: RootOptions,
  ): T;
  (
    element: React.ReactNode,
    container: Container | null,
    callback?: (() => void) | null,
    options?: RootOptions,
  ): React.Component | Element | null;
}

/** Sets the defaults for all later roots. `undefined` puts a setting back. */
export declare function configure(settings: Settings): void;
/** `twinfold/legacy` and `twinfold/fiber` hold their own engine only. */
export declare const engines: { readonly legacy: Engine; readonly fiber: Engine };
/** Development builds only. Returns a function that ends the subscription. */
export declare function subscribeToTrace(listener: TraceListener): () => void;

/** Uses the fiber engine unless told otherwise. */
export declare function createRoot(container: Container, options?: RootOptions): Root;
export declare function hydrateRoot(
  container: Container,
  children: React.ReactNode,
  options?: RootOptions,
): Root;
/** Uses the legacy engine unless told otherwise. */
export declare const render: Renderer;
export declare const hydrate: Renderer;
export declare function unmountComponentAtNode(container: Container): boolean;
export declare function unstable_renderSubtreeIntoContainer(
  parent: React.Component,
  element: React.ReactNode,
  container: Container,
  callback?: () => void,
): React.Component | Element | null;

export declare function createPortal(
  children: React.ReactNode,
  container: Element | DocumentFragment,
  key?: React.Key | null,
): React.ReactPortal;
export declare function findDOMNode(instance: React.ReactInstance | null | undefined): Element | Text | null;
export declare function flushSync<R>(work: () => R): R;
export declare function flushSync(): void;
export declare function unstable_batchedUpdates<A, R>(work: (argument: A) => R, argument: A): R;
export declare function unstable_batchedUpdates<R>(work: () => R): R;
export declare const unstable_act: typeof React.act;
