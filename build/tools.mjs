/**
 * The Node side of compare/: the `twinfold` command and `twinfold/compare`, file for file in dist/compare/.
 */
import { chmodSync, readdirSync } from 'node:fs';
import { isAbsolute, join, sep } from 'node:path';
import { ENTRIES } from './entries.mjs';
import { removeStaleFiles } from './output.mjs';
import { findSource, fromTop, sources } from './sources.mjs';

export const isPackage = (name) => !name.startsWith('.') && !name.startsWith('\0') && !isAbsolute(name);

/** Workers are started by path, and a browser's stand-ins are bundled by path, so no import leads to them. */
export function toolEntries() {
  const workers = readdirSync(fromTop('compare'), { recursive: true }).filter(
    (path) => /(worker|child|stand-ins.+)\.ts$/.test(path) && !path.split(sep).includes('test'),
  );
  return ['index.ts', 'cli/bin.ts', 'replace/vite.ts', ...workers].map((path) => fromTop(`compare/${path}`));
}

export function toolConfig() {
  return {
    input: toolEntries(),
    external: isPackage,
    makeAbsoluteExternalsRelative: true,
    plugins: [useBuiltLibrary(), sources(), removeStaleFiles(), markExecutable(), offerToRequire()],
    output: { dir: fromTop('dist/compare'), preserveModules: true, preserveModulesRoot: fromTop('compare') },
  };
}

/** The harness imports the same copy of the library as its user does. */
function useBuiltLibrary() {
  return {
    name: 'use-built-library',
    resolveId(name, importer) {
      const path = importer && findSource(name, importer);
      const entry = ENTRIES.find(({ source }) => fromTop(source) === path);
      // Rollup writes the path from compare/, and dist/ stands to dist/compare/ as the top does to compare/.
      return entry ? { id: join(fromTop(entry.folder), `${entry.name}.js`), external: 'relative' } : null;
    },
  };
}

function markExecutable() {
  return { name: 'mark-executable', writeBundle: () => chmodSync(fromTop('dist/compare/cli/bin.js'), 0o755) };
}

/**
 * Vite turns some config files into CommonJS, where the plugin has to be what `require` returns. The export is
 * added here because older versions of TypeScript could not read it in the declarations.
 */
function offerToRequire() {
  return {
    name: 'offer-to-require',
    footer: ({ facadeModuleId }) =>
      facadeModuleId === fromTop('compare/replace/vite.ts') ? `export { twinfold as 'module.exports' };` : '',
  };
}
