/**
 * The table of public entry points. Everything that has to list them is written from it:
 *
 *   entries/*.ts, and `exports` in package.json     by `npm run entries` (write-entries.mjs)
 *   the modules in dist/, and their type files      by the build (modules.mjs, types.mjs)
 *   the script tags in dist/umd/                    by the build (umd.mjs)
 */
import { MODULE_SOURCES } from './entry-sources.mjs';

/** A flavour is a choice of engines. `markup` is the engine whose markers its server writes by default. */
const FLAVOURS = [
  { path: '', engines: ['legacy', 'fiber'], markup: 'legacy' },
  { path: 'legacy', engines: ['legacy'], markup: 'legacy' },
  { path: 'fiber', engines: ['fiber'], markup: 'fiber' },
];

/**
 * Every flavour has every part, so that aliasing `react` and `react-dom` to one flavour is enough. `name` is that
 * of the file in entries/ and in dist/, and flavours that give the same name share the file. A part's key is also
 * the name of its types in lib/typings/.
 */
const PARTS = {
  index: { subpaths: ['', 'client'], name: ({ path }) => path || 'index' },
  server: {
    subpaths: ['server.browser', 'server'],
    name: ({ markup }) => (markup === 'fiber' ? 'fiber-server' : 'server'),
  },
  'test-utils': { subpaths: ['test-utils'], name: ({ path }) => joined('-', path, 'test-utils') },
  'jsx-runtime': { subpaths: ['jsx-dev-runtime', 'jsx-runtime'], name: () => 'jsx-runtime' },
};

/** Each has its `name`, its `source` file, that file's `code`, its `typings` and the `subpaths` that lead to it. */
export const ENTRIES = listEntries();

/** `api` is the entry that stands in for `./index` in the `input`. */
export const SCRIPT_TAGS = [
  ...FLAVOURS.map((flavour) => ({
    file: joined('.', 'twinfold', flavour.path),
    input: 'entries/umd.ts',
    api: `entries/${PARTS.index.name(flavour)}.ts`,
    global: 'Twinfold',
  })),
  { file: 'twinfold.server', input: 'entries/umd-server.ts', global: 'TwinfoldServer', isServer: true },
];

export const ENTRY_SOURCES = [
  ...new Set([...ENTRIES.map(({ source }) => source), ...SCRIPT_TAGS.map(({ input }) => input)]),
];

export function exportsMap() {
  const targets = (name) => ({
    module: {
      development: `./dist/esm/development/${name}.js`,
      production: `./dist/esm/production/${name}.js`,
    },
    import: `./dist/${name}.js`,
    require: `./dist/${name}.cjs`,
  });
  return {
    ...Object.fromEntries(
      ENTRIES.flatMap(({ name, subpaths }) =>
        subpaths.map((path) => [joined('/', '.', path), targets(name)]),
      ),
    ),
    './compare': { types: './dist/compare.d.ts', default: './dist/compare/index.js' },
    './dist/umd/*.js': './dist/umd/*.js',
    './package.json': './package.json',
  };
}

function listEntries() {
  const entries = new Map();
  for (const flavour of FLAVOURS) {
    for (const [typings, part] of Object.entries(PARTS)) {
      const name = part.name(flavour);
      if (!entries.has(name)) {
        const code = MODULE_SOURCES[typings]({ ...flavour, api: PARTS.index.name(flavour) });
        entries.set(name, { name, source: `entries/${name}.ts`, code, typings, subpaths: [] });
      }
      entries.get(name).subpaths.push(...part.subpaths.map((subpath) => joined('/', flavour.path, subpath)));
    }
  }
  return [...entries.values()];
}

function joined(separator, ...words) {
  return words.filter(Boolean).join(separator);
}
