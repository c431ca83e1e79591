/**
 * The script-tag bundles: four files, each in a development and a production form.
 */
import { join } from 'node:path';
import { minify } from './minify.mjs';
import { commonJsFolder } from './output.mjs';
import { fromTop, sources } from './sources.mjs';

const BUNDLES = [
  { file: 'twinfold' },
  { file: 'twinfold.legacy', api: 'legacy/index.ts' },
  { file: 'twinfold.fiber', api: 'fiber/index.ts' },
  { file: 'twinfold.server', input: 'umd.server.ts', name: 'TwinfoldServer' },
];

/** `readable` leaves the production code unminified, for profiling. */
export function umdConfigs(folder, { readable = false } = {}) {
  return BUNDLES.flatMap(({ file, input = 'umd.ts', api = 'index.ts', name = 'Twinfold' }) =>
    [false, true].map((production) => {
      const small = production && !readable;
      const redirects = { [fromTop('index.ts')]: fromTop(api) };
      return {
        input: fromTop(input),
        plugins: [sources({ production, shorten: small, redirects }), small && minify(), commonJsFolder()],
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
