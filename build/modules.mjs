/**
 * The library as modules: what `import` and `require` get.
 *
 *   dist/esm/<mode>/   for bundlers that name their mode (Vite, webpack, rollup), under `import` and `require`
 *   dist/cjs/<mode>/   for everyone else, by way of the next two
 *   dist/<entry>.cjs   picks a mode by NODE_ENV, as React does
 *   dist/<entry>.js    re-exports that file, so `import` and `require` reach the same copy
 *
 * The entries share chunks, so `twinfold` and `twinfold/fiber` in one app share their state too. Level 19 has
 * the same layout under dist/19/.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENTRIES, LEVELS } from './entries.mjs';
import { shortenNames } from './minify.mjs';
import { removeStaleFiles } from './output.mjs';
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
    });
    return {
      input: Object.fromEntries(entries.map(({ name, source }) => [name, fromTop(source)])),
      plugins: [
        sources({ production, level }),
        removeStaleFiles(),
        production && !readable && shortenNames(),
        production && frontFiles(dist),
      ],
      treeshake: { tryCatchDeoptimization: false },
      output: [output('es', 'esm', 'js'), output('cjs', 'cjs', 'cjs')],
    };
  });
}

function frontFiles(dist) {
  return {
    name: 'front-files',
    writeBundle({ format }, bundle) {
      if (format !== 'cjs') return;
      for (const { name, exports } of Object.values(bundle).filter((chunk) => chunk.isEntry)) {
        writeFileSync(join(dist, `${name}.cjs`), modeSwitch(name));
        writeFileSync(join(dist, `${name}.js`), moduleWrapper(name, exports));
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
