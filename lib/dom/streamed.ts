/**
 * A boundary whose content is still on its way. The stream's script, ours (fiber/server/scripts.ts) or React's,
 * swaps the nodes between the markers, rewrites the first marker, and calls what the client has left on it.
 *
 *   <!--$?-->  pending   ->   <!--$~-->  arrived, but not shown yet   ->   <!--$-->  or  <!--$!-->
 */
import { DEV } from '../dev';
import { RECOVERS_CUT_STREAMS } from '../level';

const arrivals = new WeakMap<Node, Promise<unknown>>();

/** At level 19, a boundary that is still pending when the document has been parsed is rendered by the client. */
export function isPending({ nodeValue, ownerDocument }: Node): boolean {
  const mayCome = !RECOVERS_CUT_STREAMS || ownerDocument!.readyState === 'loading';
  return nodeValue === '$~' || (nodeValue === '$?' && mayCome);
}

/** Resolves when the boundary is worth another look. */
export function arrivalOf(start: Node & { _reactRetry?: () => void }): Promise<unknown> {
  if (!arrivals.has(start)) {
    const arrival = new Promise((resolve) => {
      start._reactRetry = () => resolve(arrivals.delete(start));
      if (RECOVERS_CUT_STREAMS)
        start.ownerDocument!.addEventListener('DOMContentLoaded', start._reactRetry, { once: true });
    });
    arrivals.set(start, arrival);
  }
  return arrivals.get(start)!;
}

/** What the server has said of its failure is on the template after the marker. */
export function serverGaveUpError(start: Node): Error & { digest?: string } {
  const read = (name: string) => (start.nextSibling as Element).getAttribute?.(`data-${name}`) ?? undefined;
  const error = new Error(
    'The server sent the fallback of this Suspense boundary' +
      (DEV ? `, so the client renders its content. ${read('msg') ?? ''}`.trim() : '.'),
  );
  return Object.assign(error, { digest: read('dgst') });
}
