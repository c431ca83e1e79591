/**
 * React 19's way with errors: none is thrown at whoever happened to start the render. Each goes to one of
 * the root's three handlers, and by default to the console or to the page's `error` event.
 */
import { DEV } from '../dev';
import { HydrationMismatch } from '../dom/hydration';
import type { UserValue } from '../element/types';
import type { ErrorInfo, RootOptions } from '../engine';
import { shared } from '../shared';
import { throwInMicrotask } from '../tasks';
import { setStackSource } from '../warnings';

type RootHandlers = Pick<RootOptions, 'onCaughtError' | 'onUncaughtError' | 'onRecoverableError'>;
export type ErrorHandlers = Partial<RootHandlers>;

/** What a root is to call, given what the app has asked for. */
export function rootHandlers(given: ErrorHandlers): RootHandlers {
  return {
    onCaughtError: given.onCaughtError && ((error, info) => tell(given.onCaughtError!, error, info)),
    onUncaughtError(error, info) {
      // A test must fail, whatever the handler would do.
      if (shared.thrownInAct) shared.thrownInAct.push(error);
      else tell(given.onUncaughtError ?? (DEV ? reportWithStack : reportGlobally), error, info);
    },
    onRecoverableError(cause, info) {
      const error =
        cause instanceof HydrationMismatch || 'digest' in info
          ? cause
          : new Error('Rendering failed, but a second attempt succeeded.', { cause });
      tell(given.onRecoverableError ?? reportGlobally, error, info);
    },
  };
}

/** Does what an uncaught error does, without stopping the caller. */
export function reportGlobally(error: unknown): void {
  const page: UserValue = typeof window === 'object' ? window : globalThis;
  if (page.reportError) page.reportError(error);
  else if (!page.ErrorEvent || !page.dispatchEvent) throwInMicrotask(error);
  else {
    // jsdom has the event, but not the function.
    const details = { error, message: (error as Error | null)?.message, cancelable: true };
    if (page.dispatchEvent(new page.ErrorEvent('error', details))) console.error(error);
  }
}

function reportWithStack(error: unknown, { componentStack }: ErrorInfo): void {
  reportGlobally(error);
  console.warn('%s', `No error boundary caught an error thrown${componentStack}`);
}

/** A handler that throws must not cut the commit short. */
function tell(handler: (error: unknown, info: ErrorInfo) => void, error: unknown, info: ErrorInfo): void {
  const outerSource = DEV ? setStackSource(() => info.componentStack) : null;
  try {
    handler(error, info);
  } catch (thrown) {
    reportGlobally(thrown);
  }
  if (DEV) setStackSource(outerSource);
}
