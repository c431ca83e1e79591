/**
 * The types that users see for `twinfold/19`, `twinfold/19/legacy` and `twinfold/19/fiber`.
 *
 * The old API keeps level 18's types. React 19's, which the build re-exports from this file, and the
 * declarations here take the place of all the others.
 */
import type * as React from 'react-19-types';
import type { UserValue } from '../../element/types';
import type { Container, ErrorInfo } from '../../engine';
import type { RootOptions as OptionsOf18 } from '../index';

export * from '../index';
export * from './hints';

export interface RootOptions extends OptionsOf18 {
  onCaughtError?: (error: unknown, info: ErrorInfo & { errorBoundary?: React.Component<unknown> }) => void;
  onUncaughtError?: (error: unknown, info: ErrorInfo) => void;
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

export declare function createRoot(container: Container, options?: RootOptions): Root;
export declare function hydrateRoot(
  container: Container,
  children: React.ReactNode,
  options?: RootOptions,
): Root;
export declare const render: Renderer;
export declare const hydrate: Renderer;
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

export type FormStatus =
  | { pending: false; data: null; method: null; action: null }
  | { pending: true; data: FormData; method: string; action: string | ((data: FormData) => unknown) };

export declare function useFormStatus(): FormStatus;
/** The earlier name of `useActionState`. */
export declare const useFormState: typeof React.useActionState;
export declare function requestFormReset(form: HTMLFormElement): void;
export declare function unstable_useCacheRefresh(): () => void;
