/**
 * The library as modules: what `import` and `require` get.
 *
 *   dist/esm/<mode>/   for bundlers that name their mode (Vite, webpack, rollup), under `import` and `require`
 *   dist/cjs/<mode>/   for everyone else, by way of the next two
 *   dist/<entry>.cjs   picks a mode by NODE_ENV, as React does
 *   dist/<entry>.js    re-exports that file, so `import` and `require` reach the same copy
 *
 * The entries share chunks, so `twinfold` and `twinfold/fiber` in one app share their state too.
 */
import { writeFileSync } from 'node:fs';
import { ENTRIES } from './entries.mjs';
import { shortenNames } from './minify.mjs';
import { removeStaleFiles } from './output.mjs';
import { fromTop, sources } from './sources.mjs';

export function moduleConfigs() {
  return ['development', 'production'].map((mode) => {
    const production = mode === 'production';
    const output = (format, folder, extension) => ({
      format,
      dir: fromTop(`dist/${folder}/${mode}`),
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
      input: Object.fromEntries(ENTRIES.map(({ name, source }) => [name, fromTop(source)])),
      plugins: [
        sources({ production }),
        removeStaleFiles(),
        ...(production ? [shortenNames(), frontFiles()] : []),
      ],
      treeshake: { tryCatchDeoptimization: false },
      output: [output('es', 'esm', 'js'), output('cjs', 'cjs', 'cjs')],
    };
  });
}

function frontFiles() {
  return {
    name: 'front-files',
    writeBundle({ format }, bundle) {
      if (format !== 'cjs') return;
      for (const { name, exports } of Object.values(bundle).filter((chunk) => chunk.isEntry)) {
        writeFileSync(fromTop(`dist/${name}.cjs`), modeSwitch(name));
        writeFileSync(fromTop(`dist/${name}.js`), moduleWrapper(name, exports));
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
