/**
 * The table of public entry points. Everything that has to list them is written from it:
 *
 *   entries/*.ts, and the paths in package.json     by `npm run entries` (write-entries.mjs)
 *   the modules in dist/, and their type files      by the build (modules.mjs, types.mjs)
 *   the script tags in dist/umd/                    by the build (umd.mjs)
 */
import { MODULE_SOURCES } from './entry-sources.mjs';

/** A level's files lie under its `folder`, in entries/ and in dist/, and its import paths start with that too. */
export const LEVELS = [
  { level: 18, folder: '' },
  { level: 19, folder: '19' },
];

/** A flavour is a level and a choice of engines. `markup` is the engine whose markers its server writes by default. */
const FLAVOURS = LEVELS.flatMap((level) => [
  { ...level, path: '', engines: ['legacy', 'fiber'], markup: level.level === 18 ? 'legacy' : 'fiber' },
  { ...level, path: 'legacy', engines: ['legacy'], markup: 'legacy' },
  { ...level, path: 'fiber', engines: ['fiber'], markup: 'fiber' },
]);

/**
 * Every flavour has every part, so that aliasing `react` and `react-dom` to one flavour is enough. `name` is that
 * of the file in entries/ and in dist/, and flavours that give the same name share the file. A part's key is also
 * the name of its types in lib/typings/. A part with `since` begins at that level.
 */
const PARTS = {
  index: { subpaths: ['', 'client', 'profiling'], name: ({ path }) => path || 'index' },
  server: {
    subpaths: ['server.browser', 'server.bun', 'server.edge', 'server.node', 'server'],
    name: ({ markup }) => (markup === 'fiber' ? 'fiber-server' : 'server'),
  },
  static: {
    since: 19,
    subpaths: ['static.browser', 'static.edge', 'static.node', 'static'],
    name: () => 'static',
  },
  'test-utils': { subpaths: ['test-utils'], name: ({ path }) => joined('-', path, 'test-utils') },
  'jsx-runtime': { subpaths: ['jsx-dev-runtime', 'jsx-runtime'], name: () => 'jsx-runtime' },
  'compiler-runtime': { since: 19, subpaths: ['compiler-runtime'], name: () => 'compiler-runtime' },
};

/** Each has its `level`, `folder` and `name`, its `source` file, that file's `code`, its `typings` and the `subpaths` that lead to it. */
export const ENTRIES = listEntries();

/** Each `input` is written for one entry, and `redirects` puts the script's own in its place. */
export const SCRIPT_TAGS = [
  ...FLAVOURS.map((flavour) => ({
    level: flavour.level,
    file: joined('.', 'twinfold', flavour.folder, flavour.path),
    input: 'entries/umd.ts',
    redirects: { 'entries/index.ts': sourceOf('index', flavour) },
    global: 'Twinfold',
  })),
  ...FLAVOURS.filter(({ path }) => path === '').map((flavour) => ({
    level: flavour.level,
    file: joined('.', 'twinfold', flavour.folder, 'server'),
    input: 'entries/umd-server.ts',
    redirects: { 'entries/server.ts': sourceOf('server', flavour) },
    global: 'TwinfoldServer',
    isServer: true,
  })),
];

export const ENTRY_SOURCES = [
  ...new Set([...ENTRIES.map(({ source }) => source), ...SCRIPT_TAGS.map(({ input }) => input)]),
];

export function exportsMap() {
  const targets = ({ folder, name }) => {
    const dist = joined('/', './dist', folder);
    return {
      module: {
        development: `${dist}/esm/development/${name}.js`,
        production: `${dist}/esm/production/${name}.js`,
        default: `${dist}/esm/${name}.js`,
      },
      import: `${dist}/${name}.js`,
      require: `${dist}/${name}.cjs`,
    };
  };
  return {
    ...Object.fromEntries(
      ENTRIES.flatMap((entry) => entry.subpaths.map((path) => [joined('/', '.', path), targets(entry)])),
    ),
    './compare': { types: './dist/compare.d.ts', default: './dist/compare/index.js' },
    './vite': { types: './dist/vite.d.ts', default: './dist/compare/replace/vite.js' },
    './dist/umd/*.js': './dist/umd/*.js',
    './package.json': './package.json',
  };
}

/** For `moduleResolution: node10`, which ignores `exports`. */
export function typesVersions() {
  const paths = Object.entries(exportsMap())
    .filter(([path, target]) => path !== '.' && typeof target === 'object')
    .map(([path, target]) => [path.slice(2), [target.types ?? target.require.replace(/cjs$/, 'd.cts')]]);
  return { '*': Object.fromEntries(paths) };
}

function listEntries() {
  const entries = new Map();
  for (const flavour of FLAVOURS) {
    const { level, folder, path } = flavour;
    for (const [key, part] of Object.entries(PARTS)) {
      if (level < part.since) continue;
      const source = sourceOf(key, flavour);
      if (!entries.has(source)) {
        const code = MODULE_SOURCES[key]({
          ...flavour,
          api: PARTS.index.name(flavour),
          top: folder ? '../..' : '..',
        });
        entries.set(source, {
          level,
          folder,
          name: part.name(flavour),
          source,
          code,
          typings: key,
          subpaths: [],
        });
      }
      entries
        .get(source)
        .subpaths.push(...part.subpaths.map((subpath) => joined('/', folder, path, subpath)));
    }
  }
  return [...entries.values()];
}

function sourceOf(key, flavour) {
  return joined('/', 'entries', flavour.folder, `${PARTS[key].name(flavour)}.ts`);
}

function joined(separator, ...words) {
  return words.filter(Boolean).join(separator);
}
