/**
 * The script-tag bundles: each file in a development and a production form.
 */
import { join } from 'node:path';
import { SCRIPT_TAGS } from './entries.mjs';
import { minify } from './minify.mjs';
import { checkSyntax, commonJsFolder } from './output.mjs';
import { fromTop, sources } from './sources.mjs';

/**
 * The string renderer is made of the stack engine's classes. It never calls their methods for a live DOM, but
 * a bundler cannot drop a method, or what the method imports.
 */
const BROWSER_ONLY = Object.entries({
  lib: 'events/delegate events/links document/mount document/resources',
  'lib/dom': 'auto-focus nodes props repair selection controls/edits controls/tracker',
  legacy: 'actions',
  'legacy/instances': 'forms list-edit properties reorder',
  'legacy/markup': 'adopt',
  'legacy/updates': 'callbacks loop-limit passive tree-order',
}).flatMap(([folder, names]) => names.split(' ').map((name) => fromTop(`${folder}/${name}.ts`)));

/** `readable` leaves the production code unminified, for profiling. */
export function umdConfigs(folder, { readable = false } = {}) {
  return SCRIPT_TAGS.flatMap(({ level, file, input, redirects, global: name, isServer }) =>
    [false, true].map((production) => {
      const paths = Object.fromEntries(Object.entries(redirects).map((pair) => pair.map(fromTop)));
      return {
        input: fromTop(input),
        plugins: [
          sources({ production, level, redirects: paths, omitted: isServer ? BROWSER_ONLY : [] }),
          checkSyntax(),
          production && !readable && minify(),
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
