/**
 * Loaded with mocha's `--require`, this makes the suites test a production build in place of the source.
 *
 * STAND_IN is the name of a UMD file, or `source` for the source with its development code switched off.
 */
import { register } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isMainThread } from 'node:worker_threads';

// Node loads this file a second time, on the thread that runs the hook.
if (isMainThread) register(import.meta.url);

const top = new URL('../../../', import.meta.url);
const bundles = process.env.STAND_IN_FOLDER ?? fileURLToPath(new URL('dist/umd', top));
const from = (file) => `import api from '${pathToFileURL(`${bundles}/${file}`)}'; export default api;`;

const SOURCES =
  process.env.STAND_IN === 'source'
    ? { 'lib/dev.ts': 'export const DEV = false;' }
    : {
        'index.ts': from(process.env.STAND_IN),
        'server.ts': `${from('twinfold.server.min.js')} export const { renderToString, renderToStaticMarkup } = api;`,
      };

export function load(url, context, next) {
  const source = SOURCES[url.slice(top.href.length).split('?')[0]];
  return source ? { format: 'module', source, shortCircuit: true } : next(url, context);
}
