/**
 * The stream for Node. Nothing here imports `node:stream`, so the same entry bundles for any runtime.
 *
 * Counterpart: none in legacy/markup/.
 */
import type { Child } from '../../lib/element/types';
import type {
  Destination,
  PipeableStream,
  PipeableStreamOptions,
  ServerOptions,
} from '../../lib/typings/server';
import { HTML } from './parser-context';
import { Stream } from './stream';

export function renderToPipeableStream(children: Child, options?: PipeableStreamOptions): PipeableStream {
  const stream = new Stream(children, options ?? {});
  let isPiped = false;
  return {
    pipe(destination) {
      if (isPiped) throw new Error('A render can be piped only once. Render again for another destination.');
      isPiped = true;
      pipe(stream, destination);
      return destination;
    },
    abort: (reason) => stream.abort(reason),
  };
}

export function renderToNodeStream(children: Child, options?: ServerOptions) {
  return renderToReadable(children, options, true);
}

export function renderToStaticNodeStream(children: Child, options?: ServerOptions) {
  return renderToReadable(children, options, false);
}

function pipe(stream: Stream, destination: Destination): void {
  destination.on('drain', () => stream.outlet.resume());
  destination.on('error', (error) => stream.cancel(error));
  destination.on('close', () => stream.cancel(null));
  // The client may have left while the shell was being rendered.
  if (destination.destroyed) return stream.cancel(null);
  stream.outlet.attach({
    put: (chunk) => destination.write(chunk) !== false,
    // Compression middleware adds this method, and holds the bytes back until it is called.
    idle: () => destination.flush?.(),
    finish: () => destination.end(),
    fail: (error) => destination.destroy?.(error as Error),
  });
  if (!destination.writableNeedDrain) stream.outlet.resume();
}

/** These two are older than streamed boundaries. They wait for everything, and then send it in place. */
function renderToReadable(children: Child, options: ServerOptions | undefined, hasMarkers: boolean) {
  const Readable = nodeReadable();
  const readable = new Readable({
    read: () => stream.outlet.resume(),
    destroy(error, done) {
      stream.cancel(error);
      done(error);
    },
  });
  const attach = (): void => {
    stream.outlet.attach({
      put: (chunk) => readable.push(chunk),
      finish: () => readable.push(null),
      fail: (error) => readable.destroy(error as Error),
    });
  };
  const { identifierPrefix } = options ?? {};
  const callbacks = { onAllReady: attach, onShellError: attach, onError() {} };
  const stream: Stream = new Stream(
    children,
    { identifierPrefix, progressiveChunkSize: Infinity, ...callbacks },
    hasMarkers,
    HTML,
  );
  return readable;
}

export function nodeReadable() {
  const Readable = globalThis.process?.getBuiltinModule?.('node:stream').Readable;
  if (Readable) return Readable;
  throw new Error("This runtime does not have Node's streams. Use renderToReadableStream.");
}
