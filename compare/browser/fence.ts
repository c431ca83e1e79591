/**
 * Keeps a tab off the network. The seal in app/ answers the page's scripts, and this answers the browser,
 * which asks for images, frames, fonts and scripts by itself.
 */
import type { BrowserContext } from 'playwright-core';
import { decodePath, mediaType, readServedFile } from '../app/files';
import { appsOf, type ScenarioBundle } from '../load/bundle';

/** The address that jsdom's page has too. Nothing listens there: its requests are answered from here. */
export const HOME = 'http://localhost';
const PAGE = '<!doctype html><html><head></head><body><div id="root"></div></body></html>';

/** For what no route sees, such as a socket in a frame or a preconnect hint: no other host has an address. */
export function fenceFlags(allow: readonly string[]): string[] {
  const kept = allow.map((origin) => {
    const { hostname, port, protocol } = new URL(origin);
    const host = `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
    return `MAP ${host} ${host}`;
  });
  return [
    `--host-resolver-rules=${[...kept, 'MAP * ~NOTFOUND'].join(', ')}`,
    '--no-proxy-server',
    '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
  ];
}

/** Gives a function that hands over the refusals since its last call. */
export async function routeRequests(
  context: BrowserContext,
  bundle: ScenarioBundle,
  allow: readonly string[],
): Promise<() => string[]> {
  const refused: string[] = [];
  const folders = appsOf(bundle).map(({ folder }) => folder);
  let hasPage = false;

  await context.route('**', async (route) => {
    if (!hasPage) {
      hasPage = true;
      return route.fulfill({ contentType: 'text/html; charset=utf-8', body: PAGE });
    }
    const request = route.request();
    const url = new URL(request.url());
    const isHome = url.origin === HOME;
    if (isHome && request.method() === 'GET') {
      const body = folders.map((folder) => readServedFile(folder, decodePath(url.pathname))).find(Boolean);
      if (body) return route.fulfill({ body, contentType: mediaType(url.pathname) });
      // The seal only wanted to know whether there is such a file.
      if (request.headers()['x-twinfold']) return route.fulfill({ status: 404 });
    }
    if (allow.includes(url.origin)) {
      // Sent from Node, so that the backend need not know this page's origin.
      return route
        .fetch({ maxRedirects: 0 })
        .then((response) => {
          const origin = { 'access-control-allow-origin': HOME, 'access-control-allow-credentials': 'true' };
          return route.fulfill({ response, headers: { ...response.headers(), ...origin } });
        })
        .catch(() => route.abort().catch(() => {}));
    }
    refused.push(`${request.method()} ${isHome ? url.pathname + url.search : url.href}`);
    // Any other failure would put an error page in the place of a page that tried to leave.
    return route.abort(request.isNavigationRequest() ? 'aborted' : 'failed');
  });
  return () => refused.splice(0).sort();
}
