/**
 * A loopback server for browser tests. `routes` maps a path to its text; dist/umd/ is served too.
 */
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { packageRoot } from '../../compare/paths';

/** No page may use `eval`. */
const POLICY = "script-src 'self' 'unsafe-inline'";

export async function serve(routes, onPost) {
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') return response.end(void onPost(await text(request)));
    const body = routes[request.url] ?? readBundle(request.url);
    const type = request.url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(body ? 200 : 404, {
      'Content-Type': `${type}; charset=utf-8`,
      'Content-Security-Policy': POLICY,
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** docs/examples/todo.html, with its one tag changed. */
export function todoPage(engine, file) {
  const page = readFileSync(join(packageRoot, 'docs/examples/todo.html'), 'utf8');
  const tag = /<script src="[^"]+" data-engine="\w+">/;
  if (!tag.test(page)) throw new Error('The to-do page has no Twinfold tag.');
  return page.replace(tag, `<script src="/dist/umd/${file}" data-engine="${engine}">`);
}

export const VARIANTS = ['legacy', 'fiber'].flatMap((engine) =>
  ['twinfold.js', 'twinfold.min.js', `twinfold.${engine}.min.js`].map((file) => ({
    engine,
    file,
    path: `/${engine}/${file}.html`,
  })),
);

function readBundle(url) {
  const path = join(packageRoot, url);
  return /^\/dist\/umd\/[\w.]+\.js$/.test(url) && existsSync(path) ? readFileSync(path) : undefined;
}
