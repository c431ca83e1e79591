/**
 * Level 19's `/static`: a stream that is handed over only when everything in it is ready, or was aborted.
 *
 * Counterpart: legacy/markup/server.ts gives whole pages too, but cannot wait for their data.
 */
import type { Child } from '../../lib/element/types';
import type { PrerenderOptions, PrerenderToNodeStreamOptions } from '../../lib/typings/19/static';
import { nodeReadable } from './node-streams';
import { renderToReadableStream } from './web-stream';

export { version } from '../../lib/level';
export { resume as resumeAndPrerender, resume as resumeAndPrerenderToNodeStream } from './resume';

/** Nothing is postponed: a boundary that an abort has cut short is left to the client. */
export async function prerender(children: Child, options?: PrerenderOptions) {
  const progressiveChunkSize = options?.progressiveChunkSize ?? Infinity;
  const prelude = await renderToReadableStream(children, { ...options, progressiveChunkSize });
  await prelude.allReady;
  return { prelude, postponed: null };
}

export async function prerenderToNodeStream(children: Child, options?: PrerenderToNodeStreamOptions) {
  const Readable = nodeReadable();
  const onHeaders = (headers: Headers): void =>
    options?.onHeaders?.(headers.has('Link') ? { Link: headers.get('Link')! } : {});
  const { prelude, postponed } = await prerender(children, { ...options, onHeaders });
  return { prelude: Readable.from(prelude, { objectMode: false }), postponed };
}
