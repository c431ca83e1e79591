/**
 * Lays out two packages that take the names `react` and `react-dom`.
 *
 * `react` holds all the code, and offers what `react-dom` needs as `react/dom/…`. `react-dom` only passes that
 * on, so there is one copy however an app reaches it. As in React's own packages, every subpath is also a
 * CommonJS file of that name, for tools that ignore `exports`. They hold no types, which leaves those to the
 * project's own @types/react.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { packageRoot } from '../paths';
import { listReplacements, type Flavour } from './flavour';
import type { Files } from './tarball';

interface Package {
  files: Files;
  exports: Record<string, unknown>;
}

const RELATIVE_IMPORT = /(?:\bfrom |\bimport |\brequire\()['"](\.\.?\/[^'"]+\.c?js)['"]/g;
const read = (path: string) => readFileSync(join(packageRoot, path), 'utf8');

export function layOutStandIns(flavour: Flavour): Record<'react' | 'react-dom', Files> {
  const react: Package = { files: new Map(), exports: {} };
  const dom: Package = { files: new Map(), exports: {} };
  const replacements = listReplacements(flavour);

  for (const { from, files } of replacements) {
    const [name, subpath = 'index'] = from.split('/');
    const inReact = name === 'react' ? subpath : `dom/${subpath}`;
    for (const path of [files.require, ...Object.values(files.module)]) copyWithImports(path, react.files);
    offer(react, inReact, (name === 'react' ? '' : '.') + files.require, files.module);
    if (name === 'react') continue;

    const source = `react/${inReact}`;
    dom.files.set(`esm/${subpath}.mjs`, `export * from '${source}';\nexport { default } from '${source}';\n`);
    offer(dom, subpath, source, `./esm/${subpath}.mjs`);
  }
  const modules = posix.join(replacements[0].files.module.default, '../package.json');
  react.files.set(modules, read(modules));

  const { version } = createRequire(import.meta.url)(join(packageRoot, replacements[0].files.require));
  return {
    react: finish(react, 'react', flavour, { version }),
    'react-dom': finish(dom, 'react-dom', flavour, { version, peerDependencies: { react: version } }),
  };
}

/** Adds a subpath that leads Node to `required`, and bundlers to `module`. */
function offer({ files, exports }: Package, subpath: string, required: string, module: unknown): void {
  files.set(`${subpath}.js`, `'use strict';\nmodule.exports = require('${required}');\n`);
  exports[subpath === 'index' ? '.' : `./${subpath}`] = { module, default: `./${subpath}.js` };
}

function copyWithImports(target: string, files: Files): void {
  const path = posix.normalize(target);
  if (files.has(path)) return;
  const code = read(path);
  files.set(path, code);
  for (const [, imported] of code.matchAll(RELATIVE_IMPORT))
    copyWithImports(posix.join(path, '..', imported), files);
}

function finish({ files, exports }: Package, name: string, { engine }: Flavour, fields: object): Files {
  const own = JSON.parse(read('package.json'));
  const engines = engine === 'both' ? 'both engines' : `the ${engine} engine`;
  const manifest = {
    name,
    ...fields,
    description: `Twinfold ${own.version} with ${engines}, standing in for ${name}. This is not React.`,
    private: true,
    license: own.license,
    main: 'index.js',
    sideEffects: false,
    exports: { ...exports, './package.json': './package.json' },
  };
  return new Map([
    ['package.json', `${JSON.stringify(manifest, null, 2)}\n`],
    ['LICENSE', read('LICENSE')],
    ...files,
  ]);
}
