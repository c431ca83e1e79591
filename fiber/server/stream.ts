/**
 * A render that goes on over time. After each round of work it tells the app how far it has got, and sends
 * what it can: first the shell, then each boundary as it settles.
 *
 * Rendering never waits for the reader, but sending does. Whatever completes in the meantime is written in
 * its place, with no fallback and no script.
 *
 * Counterpart: legacy/markup/server.ts has to finish its string before a byte can be sent.
 */
import { DEV } from '../../lib/dev';
import type { Child } from '../../lib/element/types';
import { HAS_DOCUMENT_PARTS, SENDS_LARGE_BOUNDARIES_LATE } from '../../lib/level';
import type { RenderToPipeableStreamOptions } from '../../lib/typings/19/server';
import { assemble } from './assemble';
import { openDocument, preloadBootstrap } from './document';
import { linkHeader } from './link-header';
import { Outlet } from './outlet';
import { DOCUMENT, rootParserContext } from './parser-context';
import type { Failure, Request } from './request';
import { componentStack } from './scope';
import { SETTLE_FUNCTION, bootstrapMarkup, outcomeMarkup } from './scripts';
import type { Task } from './task';
import { createRequest, failWaitingTasks, performWork } from './work';

// Both keep the request's `AsyncLocalStorage`, which the one channel in lib/tasks.ts would not.
const defer: (task: () => void) => void = globalThis.setImmediate ?? globalThis.setTimeout;

const LARGEST_INLINE = SENDS_LARGE_BOUNDARIES_LATE ? 12800 : Infinity;

export class Stream {
  readonly outlet = new Outlet(() => this.nextMarkup());
  private readonly request: Request;
  private readonly bootstrap: string;
  private readonly nonce: string | undefined;
  private stage: 'shell' | 'boundaries' | 'over' = 'shell';
  private hasSentHeaders = false;
  private hasSentShell = false;
  private prelude = SETTLE_FUNCTION;
  /** At level 19, the end tags of the document, which follow the last boundary. */
  private closing = '';
  private isWorking = false;
  private isWorkDue = true;
  private aborted: { reason: unknown } | null = null;
  private fatal: { error: unknown } | null = null;

  constructor(
    children: Child,
    private readonly options: RenderToPipeableStreamOptions,
    hasMarkers = true,
    parserContext = rootParserContext(options.namespaceURI),
  ) {
    this.nonce = typeof options.nonce === 'object' ? options.nonce?.script : options.nonce;
    const scripts = { ...options, nonce: this.nonce };
    this.bootstrap = bootstrapMarkup(scripts);
    this.request = createRequest(children, parserContext, {
      identifierPrefix: options.identifierPrefix ?? '',
      hasMarkers,
      largestInline: options.progressiveChunkSize ?? LARGEST_INLINE,
      report: (error, task) => this.report(error, task),
      wake: () => this.wake(),
    });
    if (HAS_DOCUMENT_PARTS) preloadBootstrap(this.request, scripts, options.importMap);
    // The caller needs the result of this call before any callback runs.
    queueMicrotask(() => this.work());
  }

  /** Leaves all that is still waiting to the client. Called from a component, it acts after that round. */
  abort(reason: unknown): void {
    this.aborted ??= { reason: reason ?? new Error('The server aborted the render, and gave no reason.') };
    if (!this.isWorkDue) this.work();
  }

  /** The reader has gone. */
  cancel(reason: unknown): void {
    if (this.outlet.isShut) return;
    this.outlet.shut();
    this.abort(reason ?? new Error('The reader of the stream left before the render was done.'));
  }

  /** A macrotask lets promises that settle together share a round, and lets other requests take a turn. */
  private wake(): void {
    if (this.isWorkDue) return;
    this.isWorkDue = true;
    defer(() => this.work());
  }

  private work(): void {
    const { request } = this;
    if (this.isWorking) return;
    this.isWorkDue = false;
    this.isWorking = true;
    if (this.aborted === null) performWork(request);
    if (this.aborted !== null) failWaitingTasks(request, this.aborted.reason);
    this.isWorking = false;
    this.announce();
    this.outlet.flush();
  }

  private announce(): void {
    const { request, options } = this;
    // After the first round, even if the shell still waits: that is when early hints help most.
    if (HAS_DOCUMENT_PARTS && !this.hasSentHeaders) {
      this.hasSentHeaders = true;
      const { urgentHints } = request.documentState!.head;
      this.tell(() => options.onHeaders?.(linkHeader(urgentHints, options.maxHeadersLength)));
    }
    if (this.stage === 'shell' && request.shell.status === 'failed') {
      this.stage = 'over';
      this.outlet.fail(this.fatal!.error);
      this.tell(() => options.onShellError?.(this.fatal!.error));
    }
    if (this.stage === 'shell' && request.shell.status === 'complete') {
      this.stage = 'boundaries';
      this.tell(() => options.onShellReady?.());
    }
    if (this.stage === 'boundaries' && request.tasks.size === 0) {
      this.stage = 'over';
      this.tell(() => options.onAllReady?.());
    }
  }

  /** No caller is there to catch what a callback throws, and it must end this request, not the process. */
  private tell<T>(callback: () => T): T | undefined {
    try {
      return callback();
    } catch (error) {
      console.error(error);
      this.outlet.fail(error);
      this.abort(error);
    }
  }

  private report(error: unknown, task: Task): Failure {
    if (task.boundary === this.request.shell) this.fatal = { error };
    const info = { componentStack: DEV ? componentStack(task.scope) : '' };
    const { onError } = this.options;
    const digest = this.tell(() => (onError ? onError(error, info) : console.error(error)));
    const failure: Failure = typeof digest === 'string' ? { dgst: digest } : {};
    if (DEV) {
      failure.msg = messageOf(error);
      failure.stck = info.componentStack;
    }
    return failure;
  }

  /** Empty if there is nothing to send yet, and null if there never will be. */
  private nextMarkup(): string | null {
    const { request } = this;
    if (this.isWorking || request.shell.status !== 'complete') return '';
    let html = '';
    if (!this.hasSentShell) {
      this.hasSentShell = true;
      const doctype = request.shell.parserContext === DOCUMENT ? '<!DOCTYPE html>' : '';
      html =
        (HAS_DOCUMENT_PARTS ? openDocument(request, doctype) : assemble(request, request.shell.content)) +
        this.bootstrap;
      if (HAS_DOCUMENT_PARTS) this.closing = request.documentState!.head.closing();
      if (html !== '') return html;
    }
    if (HAS_DOCUMENT_PARTS) html += request.documentState!.head.takeNews();
    for (const boundary of request.settled.splice(0)) {
      if (boundary.status === 'dropped') continue;
      html += outcomeMarkup(request, boundary, this.prelude, this.nonce);
      this.prelude = '';
    }
    if (html === '' && request.tasks.size === 0) [html, this.closing] = [this.closing, ''];
    if (html !== '' || request.tasks.size > 0) return html;
    request.shell.content.parts = []; // Apps keep `abort` in a timer long after the end.
    return null;
  }
}

/** Anything can be thrown, even an object that cannot be made a string. */
function messageOf(error: unknown): string {
  const text = typeof error === 'object' ? (error as Error | null)?.message : String(error);
  return typeof text === 'string' ? text : '';
}
