/**
 * A module hook that puts a production build in the place of the source.
 */
let sources;

/** `client` and `server` are the URLs of UMD files. Without them, the source only loses its development code. */
export function initialize({ client, server }) {
  const from = (url) => `import api from ${JSON.stringify(url)}; export default api;`;
  sources = client
    ? {
        'entries/index.ts': `${from(client)} export const { render } = api;`,
        'entries/server.ts': `${from(server)} export const { renderToString, renderToStaticMarkup } = api;`,
      }
    : { 'lib/dev.ts': 'export const DEV = false;' };
}

export function load(url, context, next) {
  const top = new URL('../../', import.meta.url).href;
  const source = url.startsWith(top) && sources[url.slice(top.length).split('?')[0]];
  return source ? { format: 'module', source, shortCircuit: true } : next(url, context);
}
