/**
 * The script-tag bundles: four files, each in a development and a production form.
 */
import { join } from 'node:path';
import { minify } from './minify.mjs';
import { commonJsFolder } from './output.mjs';
import { fromTop, sources } from './sources.mjs';

/**
 * The string renderer is made of the stack engine's classes. It never calls their methods for a live DOM, but
 * a bundler cannot drop a method, or what the method imports.
 */
const BROWSER_ONLY = ['lib/events/delegate.ts', 'lib/dom/selection.ts', 'legacy/adopt.ts'].map(fromTop);

const BUNDLES = [
  { file: 'twinfold' },
  { file: 'twinfold.legacy', api: 'legacy/index.ts' },
  { file: 'twinfold.fiber', api: 'fiber/index.ts' },
  { file: 'twinfold.server', input: 'umd.server.ts', name: 'TwinfoldServer', omitted: BROWSER_ONLY },
];

/** `readable` leaves the production code unminified, for profiling. */
export function umdConfigs(folder, { readable = false } = {}) {
  return BUNDLES.flatMap(({ file, input = 'umd.ts', api = 'index.ts', name = 'Twinfold', omitted }) =>
    [false, true].map((production) => {
      const small = production && !readable;
      const redirects = { [fromTop('index.ts')]: fromTop(api) };
      return {
        input: fromTop(input),
        plugins: [
          sources({ production, shorten: small, redirects, omitted }),
          small && minify(),
          commonJsFolder(),
        ],
        treeshake: { tryCatchDeoptimization: false },
        output: {
          file: join(folder, `${file}${production ? '.min' : ''}.js`),
          format: 'umd',
          name,
          exports: 'default',
          generatedCode: { preset: 'es2015', symbols: false },
          freeze: false,
          banner: '/*! Twinfold, MIT licence */',
        },
      };
    }),
  );
}
