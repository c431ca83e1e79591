/**
 * Feeds the TypeScript source to rollup.
 *
 * The build makes many bundles from the same files. The first one runs the TypeScript compiler and
 * `remember`s its output; `sources` replays that for the rest. A file that the compiler has not seen, as in
 * a quick build, only has its types stripped.
 */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { parseAst } from 'rollup/parseAst';

/** An absolute path, from one that starts at the top of the repository. */
export const fromTop = (path) => resolve(fileURLToPath(new URL('..', import.meta.url)), path);

const ENDINGS = ['', '.ts', '.tsx', '/index.ts', '/index.tsx'];
/** Production never calls these, but their imports would reorder the bundle, and change its size. */
const TOOL_DOORS = ['lib/devtools/connect.ts', 'legacy/devtools.ts', 'fiber/devtools.ts'].map(fromTop);
const compiled = new Map();

export function remember() {
  return { name: 'remember', transform: (code, id) => void compiled.set(id, code) };
}

/** `redirects` maps a file to the one that stands in for it. The functions of `omitted` files only throw. */
export function sources({ production = false, level = 18, redirects = {}, omitted = [] } = {}) {
  return {
    name: 'sources',
    resolveId(name, importer) {
      const path = importer && name.startsWith('.') && findSource(name, importer);
      return path ? (redirects[path] ?? path) : null;
    },
    load(id) {
      if (!/\.tsx?$/.test(id)) return null;
      if (production && id === fromTop('lib/dev.ts')) return 'export const DEV = false;';
      if (!compiled.has(id)) compiled.set(id, stripTypes(id));
      if (id === fromTop('lib/level.ts')) return compiled.get(id).replace('LEVEL = 18', `LEVEL = ${level}`);
      const isOmitted = omitted.includes(id) || (production && TOOL_DOORS.includes(id));
      return isOmitted ? omit(compiled.get(id)) : compiled.get(id);
    },
  };
}

export function findSource(name, importer) {
  const paths = ENDINGS.map((ending) => resolve(dirname(importer), name + ending));
  return paths.find((path) => existsSync(path) && statSync(path).isFile());
}

/** A constant that is a plain number or string stays. */
function omit(code) {
  const exports = parseAst(code).body.filter(({ type }) => type === 'ExportNamedDeclaration');
  const stubs = exports.map(({ declaration, start, end }) => {
    const { id, init } = declaration.declarations?.[0] ?? declaration;
    return init?.type === 'Literal' ? code.slice(start, end) : `export { omitted as ${id.name} };`;
  });
  return `function omitted() { throw new Error('This bundle cannot work on a DOM.'); } ${stubs.join('\n')}`;
}

function stripTypes(path) {
  return transformSync(readFileSync(path, 'utf8'), {
    loader: path.endsWith('x') ? 'tsx' : 'ts',
    sourcefile: path,
    tsconfigRaw: readFileSync(fromTop('tsconfig.json'), 'utf8'),
  }).code;
}
