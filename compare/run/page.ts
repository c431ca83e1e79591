/**
 * A fresh jsdom page with its own globals, for one scenario on one engine.
 */
import { format } from 'node:util';
import type { Context } from 'node:vm';
import { JSDOM, VirtualConsole, type DOMWindow } from 'jsdom';
import { trackTasks, type Tasks } from './tasks';

export interface Page {
  window: DOMWindow;
  context: Context;
  container: HTMLElement;
  tasks: Tasks;
  /** Resolves when jsdom has sent its own load events, so that an app hears only those sent for it. */
  loaded: Promise<unknown>;
  close(): void;
}

export interface PageListeners {
  onConsole(message: string): void;
  /** An error that nothing in the page caught. */
  onError(error: unknown): void;
}

const HTML = '<!doctype html><html><head></head><body><div id="root"></div></body></html>';
const CONSOLE_METHODS = ['log', 'info', 'debug', 'warn', 'error', 'dir', 'table', 'trace'] as const;
/** Browsers and Node have these, and jsdom does not. */
const BORROWED_GLOBALS = [
  'fetch',
  'Request',
  'Headers',
  'Response',
  'ReadableStream',
  'TextEncoder',
  'TextDecoder',
  'structuredClone',
] as const;

export function openPage({ onConsole, onError }: PageListeners): Page {
  const virtualConsole = new VirtualConsole();
  for (const method of CONSOLE_METHODS) {
    virtualConsole.on(method, (...args: unknown[]) => onConsole(`${method}: ${format(...args)}`));
  }
  virtualConsole.on('jsdomError', (error: Error & { type?: string }) => {
    if (error.type === 'unhandled-exception') onError(error.cause);
    else onConsole(`jsdom: ${error.message}`);
  });

  const dom = new JSDOM(HTML, {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole,
  });
  const { window } = dom;
  const tasks = trackTasks(window, onError);
  for (const name of BORROWED_GLOBALS) window[name] ??= globalThis[name];
  Object.assign(window, {
    global: window,
    process: { env: { NODE_ENV: 'development' } },
    reportError: onError,
  });

  return {
    window,
    context: dom.getInternalVMContext(),
    container: window.document.getElementById('root')!,
    tasks,
    loaded: new Promise((resolve) => window.addEventListener('load', resolve)),
    close() {
      tasks.cancelAll();
      window.close();
    },
  };
}
