/**
 * The one run of the TypeScript compiler. It keeps its JavaScript for the other bundles, and writes the
 * declarations: dist/types/, and a pair of files beside each entry.
 */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import ts from 'typescript';
import { ENTRIES, ENTRY_SOURCES } from './entries.mjs';
import { commonJsFolder, removeStaleFiles } from './output.mjs';
import { fromTop, remember } from './sources.mjs';
import { isPackage, toolEntries } from './tools.mjs';

export function typesConfig() {
  const dir = fromTop('dist/types');
  return {
    input: [...ENTRY_SOURCES.map(fromTop), ...toolEntries()],
    external: isPackage,
    treeshake: false,
    plugins: [
      typescript({
        tsconfig: fromTop('tsconfig.json'),
        noEmit: false,
        declaration: true,
        outDir: dir,
        rootDir: fromTop('.'),
      }),
      remember(),
      publicDeclarations(),
      // As CommonJS, the declarations' imports need no extensions, and `require` can use them too.
      commonJsFolder(),
      removeStaleFiles(),
    ],
    output: { dir, preserveModules: true, exports: 'named' },
  };
}

function publicDeclarations() {
  return {
    name: 'public-declarations',
    generateBundle(_options, bundle) {
      bundle['lib/typings/index.d.ts'].source += reexportReact('@types/react', 'react');
      bundle['lib/typings/19/index.d.ts'].source += reexportReact('react-19-types');
      const roots = ENTRIES.map((entry) => `${typingsOf(entry)}.d.ts`);
      const kept = reachableFrom([...roots, 'compare/index.d.ts', 'compare/replace/vite.d.ts'], bundle);
      for (const name of Object.keys(bundle)) {
        if (kept.has(name)) bundle[name].source = nameTypePackages(bundle[name].source);
        else delete bundle[name];
      }
    },
    writeBundle() {
      for (const entry of ENTRIES) {
        const { folder, name } = entry;
        const base = join(fromTop('dist'), folder, name);
        const path = `'${folder ? '..' : '.'}/types/${typingsOf(entry)}.js'`;
        mkdirSync(dirname(base), { recursive: true });
        const esm = `import * as api from ${path};\nexport * from ${path};\nexport default api;\n`;
        writeFileSync(`${base}.d.ts`, esm);
        writeFileSync(`${base}.d.cts`, `import api = require(${path});\nexport = api;\n`);
      }
      writeFileSync(fromTop('dist/compare.d.ts'), `export * from './types/compare/index.js';\n`);
      const vite = `'./types/compare/replace/vite.js'`;
      writeFileSync(
        fromTop('dist/vite.d.ts'),
        `import type { Options, twinfold } from ${vite};\ndeclare const plugin: typeof twinfold;\nexport { plugin as default, Options };\n`,
      );
    },
  };
}

/** A level has typings of its own only where they differ from level 18's. */
function typingsOf({ folder, typings }) {
  const own = posix.join('lib/typings', folder, typings);
  return existsSync(fromTop(`${own}.ts`)) ? own : `lib/typings/${typings}`;
}

/** `@types/react` uses `export =`, which `export *` cannot pass on, so its names are spelt out. */
function reexportReact(types, importedAs = types) {
  const folder = dirname(createRequire(import.meta.url).resolve(`${types}/package.json`));
  const file = ts.createSourceFile(
    'react.d.ts',
    readFileSync(join(folder, 'index.d.ts'), 'utf8'),
    ts.ScriptTarget.Latest,
  );
  const { body } = file.statements.find((node) => ts.isModuleDeclaration(node) && node.name.text === 'React');
  const declarations = body.statements.flatMap((node) => node.declarationList?.declarations ?? node);
  const names = new Set(declarations.flatMap((node) => node.name?.text ?? []));
  return `export { ${[...names].join(', ')} } from '${importedAs}';\n`;
}

/** Installed under the alias `react`, this package would find itself by that name, and not React's types. */
function nameTypePackages(source) {
  return source.replace(/^(.* from ')(react(-dom)?(\/[\w-]+)?';)$/gm, '// @ts-ignore\n$1@types/$2');
}

function reachableFrom(roots, bundle) {
  const found = new Set(roots);
  for (const name of found) {
    for (const { fileName } of ts.preProcessFile(bundle[name].source).importedFiles) {
      const path = posix.join(posix.dirname(name), fileName);
      const target = [`${path}.d.ts`, `${path}/index.d.ts`].find((candidate) => candidate in bundle);
      if (fileName.startsWith('.') && target) found.add(target);
    }
  }
  return found;
}
