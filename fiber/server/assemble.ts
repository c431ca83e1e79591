/**
 * Joins segments into HTML. Each boundary is written as it stands at that moment, between React's markers:
 *
 *   complete   <!--$-->content<!--/$-->
 *   pending    <!--$?--><template id="B:0"></template>fallback<!--/$-->
 *   failed     <!--$!--><template data-dgst="…"></template>fallback<!--/$-->
 *
 * Counterpart: in legacy/markup/markup.ts the strings are joined as the recursion returns.
 */
import { BOUNDARY_END, BOUNDARY_START, FALLBACK_START } from '../../lib/dom/hydration';
import { escapeText } from '../../lib/dom/markup';
import { needsFallback, type Boundary, type Request, type Segment } from './request';

export function assemble(request: Request, top: Segment): string {
  let html = '';
  const rest: Segment['parts'] = [top];
  while (rest.length > 0) {
    const part = rest.pop()!;
    if (typeof part === 'string') html += part;
    else if ('parts' in part) for (let i = part.parts.length; i-- > 0;) rest.push(part.parts[i]);
    else {
      const showsFallback = needsFallback(request, part);
      if (request.hasMarkers) {
        html += showsFallback ? openFallback(request, part) : `<!--${BOUNDARY_START}-->`;
        rest.push(`<!--${BOUNDARY_END}-->`);
      }
      rest.push(showsFallback ? part.fallback! : part.content);
    }
  }
  return html;
}

/** `B` names the place where a boundary's fallback is, and `S` the holder in which its content arrives. */
export function idOf(request: Request, letter: 'B' | 'S', boundary: Boundary): string {
  return `${request.identifierPrefix}${letter}:${boundary.id!.toString(16)}`;
}

function openFallback(request: Request, boundary: Boundary): string {
  if (boundary.status === 'failed') {
    const data = Object.entries(boundary.failure!).map(
      ([name, text]) => ` data-${name}="${escapeText(text)}"`,
    );
    return `<!--${FALLBACK_START}--><template${data.join('')}></template>`;
  }
  boundary.id = request.boundaryCount++;
  if (boundary.status === 'complete') request.settled.push(boundary);
  return `<!--$?--><template id="${escapeText(idOf(request, 'B', boundary))}"></template>`;
}
