/**
 * The library as modules: what `import` and `require` get.
 *
 *   dist/esm/<mode>/     for bundlers that name their mode (Vite, webpack, rollup), under `import` and `require`
 *   dist/esm/<entry>.js  for those that do not (esbuild): picks a mode by NODE_ENV, name by name
 *   dist/cjs/<mode>/     for everyone else, by way of the next two
 *   dist/<entry>.cjs     picks a mode by NODE_ENV, as React does
 *   dist/<entry>.js      re-exports that file, so `import` and `require` reach the same copy
 *
 * The entries share chunks, so `twinfold` and `twinfold/fiber` in one app share their state too. Level 19 has
 * the same layout under dist/19/.
 */
import { writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { ENTRIES, LEVELS } from './entries.mjs';
import { shortenNames } from './minify.mjs';
import { checkSyntax, removeStaleFiles } from './output.mjs';
import { fromTop, sources } from './sources.mjs';

export function moduleConfigs({ readable = false } = {}) {
  return LEVELS.flatMap((level) => configsOfLevel(level, readable));
}

function configsOfLevel({ level, folder }, readable) {
  const dist = join(fromTop('dist'), folder);
  const entries = ENTRIES.filter((entry) => entry.level === level);
  return ['development', 'production'].map((mode) => {
    const production = mode === 'production';
    const output = (format, kind, extension) => ({
      format,
      dir: join(dist, kind, mode),
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared/[name].${extension}`,
      exports: 'named',
      // Like React's, the CommonJS exports are a plain object, which tests can spy on.
      esModule: false,
      generatedCode: { preset: 'es2015', symbols: false },
      freeze: false,
      hoistTransitiveImports: false,
      minifyInternalExports: production,
      manualChunks: production && format === 'es' ? chunkOfItsOwn : undefined,
    });
    return {
      input: Object.fromEntries(entries.map(({ name, source }) => [name, fromTop(source)])),
      plugins: [
        sources({ production, level }),
        checkSyntax(),
        removeStaleFiles(),
        production && !readable && shortenNames(),
        production && frontFiles(dist),
      ],
      treeshake: { tryCatchDeoptimization: false },
      output: [output('es', 'esm', 'js'), output('cjs', 'cjs', 'cjs')],
    };
  });
}

/**
 * Bundlers drop whole files far more readily than parts of one, so each file of lib/ stays a file. An engine
 * stays in one piece: an app needs all of it or none, and its classes must be defined in order.
 */
function chunkOfItsOwn(id) {
  const path = relative(fromTop('.'), id).replaceAll(sep, '/');
  return path.startsWith('lib/') ? path.replace(/\.ts$/, '') : undefined;
}

function frontFiles(dist) {
  return {
    name: 'front-files',
    writeBundle({ format }, bundle) {
      if (format !== 'es') return;
      writeFileSync(join(dist, 'esm/package.json'), '{ "type": "module", "sideEffects": false }\n');
      for (const { name, exports } of Object.values(bundle).filter((chunk) => chunk.isEntry)) {
        writeFileSync(join(dist, `${name}.cjs`), modeSwitch(name));
        writeFileSync(join(dist, `${name}.js`), moduleWrapper(name, exports));
        writeFileSync(join(dist, `esm/${name}.js`), bundlerSwitch(name, exports));
      }
    },
  };
}

function modeSwitch(name) {
  return `'use strict';
if (process.env.NODE_ENV === 'production') module.exports = require('./cjs/production/${name}.cjs');
else module.exports = require('./cjs/development/${name}.cjs');
`;
}

function moduleWrapper(name, exports) {
  return `import api from './${name}.cjs';
export const { ${exports.filter((exported) => exported !== 'default').join(', ')} } = api;
export default api;
`;
}

function bundlerSwitch(name, exports) {
  const pick = (exported) =>
    `${exported === 'default' ? 'export default' : `export const ${exported} =`} ` +
    `process.env.NODE_ENV === 'production' ? production.${exported} : development.${exported};\n`;
  return `import * as development from './development/${name}.js';
import * as production from './production/${name}.js';
${exports.map(pick).join('')}`;
}
