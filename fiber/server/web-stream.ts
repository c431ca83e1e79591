/**
 * The stream for runtimes that answer with a `Response`. Promises stand in for the callbacks.
 *
 * Counterpart: none in legacy/markup/.
 */
import type { Child } from '../../lib/element/types';
import type { RenderToReadableStreamOptions } from '../../lib/typings/19/server';
import type { RenderedStream } from '../../lib/typings/server';
import { Stream } from './stream';

export function renderToReadableStream(children: Child, options?: RenderToReadableStreamOptions) {
  return new Promise<RenderedStream>((resolveShell, rejectShell) => {
    const signal = options?.signal;
    const abort = (): void => stream.abort(signal!.reason);
    let stream: Stream;
    const allReady = new Promise<void>((resolve, reject) => {
      stream = new Stream(children, {
        ...options,
        onHeaders: (headers) => options?.onHeaders?.(new Headers(headers)),
        onShellReady: () => resolveShell(Object.assign(toReadableStream(stream), { allReady })),
        onShellError: reject,
        onAllReady: resolve,
      });
    });
    // One signal may serve many requests, and must not keep them.
    allReady.catch(rejectShell).then(() => signal?.removeEventListener('abort', abort));
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort);
  });
}

/** It buffers nothing, so a caller that awaits `allReady` before it reads gets every boundary in place. */
function toReadableStream(stream: Stream): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new ReadableStream({
    type: 'bytes',
    start(controller) {
      stream.outlet.attach({
        put(chunk) {
          controller.enqueue(chunk);
          return false;
        },
        finish() {
          controller.close();
          controller.byobRequest?.respond(0);
        },
        fail: (error) => controller.error(error),
      });
    },
    pull: () => stream.outlet.resume(),
    cancel: (reason) => stream.cancel(reason),
  });
}
