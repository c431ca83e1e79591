/**
 * The seam between the public API and a reconciler.
 *
 * An engine turns a container into a root, and a root turns elements into DOM. The stack engine, the
 * fiber engine and any engine that a user writes all fit this shape.
 */
import type { Child } from './element/types';

export type Container = Element | Document | DocumentFragment;

/** How reordered children get to their places: see lib/moves.ts. */
export type Moves = 'forward' | 'minimal';

export interface Engine {
  readonly name: string;
  createRoot(container: Container, options: RootOptions): EngineRoot;
  /** False while work is scheduled for later. An engine that never defers work can leave it out. */
  isIdle?(): boolean;
}

export interface EngineRoot {
  /** Shows `element`, and calls `callback` once it is on the page. */
  render(element: Child, callback?: (() => void) | null): void;
  /** Removes everything. The root is not used again. */
  unmount(): void;
  /** The class instance or DOM node at the top of the tree, which `render()` returns. */
  getPublicInstance?(): unknown;
  /** Replaces `RootOptions.context` for the next render. */
  setContext?(context: Record<string, unknown>): void;
}

export interface RootOptions {
  /** True under `createRoot` and `hydrateRoot`, false under `render` and `hydrate`. */
  concurrent: boolean;
  moves: Moves;
  /** Whether the first render takes over the server markup in the container. */
  hydrate: boolean;
  identifierPrefix: string;
  onRecoverableError(error: unknown, info: ErrorInfo): void;
  /** At level 19 only. Without `onCaughtError`, a caught error is logged. */
  onCaughtError?(error: unknown, info: ErrorInfo & { errorBoundary?: unknown }): void;
  onUncaughtError?(error: unknown, info: ErrorInfo): void;
  /** The legacy context that the tree starts with, from `unstable_renderSubtreeIntoContainer`. */
  context: Record<string, unknown>;
}

export interface ErrorInfo {
  componentStack: string;
}
