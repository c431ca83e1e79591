/**
 * What both engines need to know about things that components throw.
 */
import { errorWithAdvice } from '../advice';
import { DEV } from '../dev';
import type { UserValue } from '../element/types';
import type { ErrorInfo, RootOptions } from '../engine';
import { REPORTS_ERRORS } from '../level';
import type { ClassInstance } from './component';

/** How many times in a row a commit may cause another before that counts as an endless loop. */
export const NESTED_UPDATE_LIMIT = 50;

export function isThenable(value: UserValue): value is PromiseLike<unknown> {
  return typeof value?.then === 'function';
}

export function isErrorBoundary(type: UserValue, instance: ClassInstance): boolean {
  return hasFallbackState(type) || typeof instance.componentDidCatch === 'function';
}

/** A boundary without it renders nothing until its `componentDidCatch` sets state. */
export function hasFallbackState(type: UserValue): boolean {
  return typeof type.getDerivedStateFromError === 'function';
}

/**
 * A caught error is still logged, or a boundary would hide it from the developer. Error overlays, such as
 * Next.js's, take it from the second argument in development.
 */
export function reportCaught(
  instance: ClassInstance,
  error: unknown,
  info: ErrorInfo,
  root?: RootOptions,
): void {
  if (REPORTS_ERRORS && root?.onCaughtError) root.onCaughtError(error, { ...info, errorBoundary: instance });
  else if (DEV)
    console.error('%o\n\nAn error boundary caught this error, thrown%s', error, info.componentStack);
  else console.error(error);
  instance.componentDidCatch?.(error, info);
}

export function endlessUpdateError(): Error {
  return errorWithAdvice(
    'Maximum update depth exceeded.',
    'A lifecycle method or an effect sets state on every update. Give it a condition.',
  );
}

export function noBoundaryError(): Error {
  return errorWithAdvice(
    'A component suspended with no <Suspense> above it.',
    'Add one, or use startTransition on fiber.',
  );
}

export function portalOnServerError(): Error {
  return errorWithAdvice('A portal cannot be rendered on the server.', 'Render it in an effect.');
}
