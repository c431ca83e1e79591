/**
 * Builds dist/lab/: a page, a style sheet and three scripts, which work from any folder with no network.
 *
 * The interface runs on the production UMD build, beside it as twinfold.js. Everything that goes into a
 * frame is put into lab.js as text, because a sandboxed frame cannot load a local file.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import commonjs from '@rollup/plugin-commonjs';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { tsImport } from 'tsx/esm/api';
import { fromTop, sources } from './sources.mjs';

const STYLES = [
  'base',
  'controls',
  'playback',
  'steps',
  'trees',
  'lists',
  'charts',
  'code',
  'lessons',
  'server',
];
const ENTRY_POINT = fromTop('entries/index.ts');
const BENCHMARK = createRequire(import.meta.url).resolve('benchmark');
const BENCHMARK_FILES = [createRequire(BENCHMARK).resolve('lodash'), BENCHMARK];

const read = (path) => readFileSync(fromTop(path), 'utf8');
const minify = (code, loader = 'js') => transformSync(code, { minify: true, loader }).code;

export default [labConfig(fromTop('dist/lab'), fromTop('dist/umd'))];

/** `umd` is the folder with the builds of the engines. */
export function labConfig(folder, umd) {
  const { output, ...config } = script('compare/lab/main.tsx');
  return {
    ...config,
    plugins: [assets(umd), ...config.plugins],
    output: { ...output, file: `${folder}/lab.js` },
  };
}

function script(input) {
  return {
    input: fromTop(input),
    external: [ENTRY_POINT],
    plugins: [
      sources(),
      nodeResolve({ browser: true }),
      commonjs({ include: /node_modules/ }),
      { name: 'minify', renderChunk: (code) => ({ code: minify(code), map: null }) },
    ],
    output: { format: 'iife', globals: { [ENTRY_POINT]: 'Twinfold' } },
  };
}

function assets(umd) {
  return {
    name: 'lab-assets',
    resolveId: (id) => (id === 'lab:assets' ? '\0lab:assets' : null),
    async load(id) {
      if (id !== '\0lab:assets') return null;
      const { BUILT_INS } = await tsImport('../compare/load/catalog.ts', import.meta.url);
      const contents = {
        scripts: await frameScripts(umd),
        scenarioNames: Object.keys(BUILT_INS),
        sources: readableSources(),
        tour: read('docs/tour.md'),
      };
      const exported = Object.entries(contents).map(
        ([name, value]) => `export const ${name} = ${JSON.stringify(value)};`,
      );
      return exported.join('\n');
    },
    generateBundle() {
      const files = {
        'index.html': read('compare/lab/page/index.html'),
        'lab.css': STYLES.map((name) => read(`compare/lab/page/${name}.css`)).join('\n'),
        'twinfold.js': read(`${umd}/twinfold.min.js`),
        'benchmark.js': minify(BENCHMARK_FILES.map(read).join(';\n')),
        'licenses.txt': licenses([...this.getModuleIds(), ...BENCHMARK_FILES]),
      };
      for (const [fileName, source] of Object.entries(files))
        this.emitFile({ type: 'asset', fileName, source });
    },
  };
}

async function frameScripts(umd) {
  return {
    development: { 18: read(`${umd}/twinfold.js`), 19: read(`${umd}/twinfold.19.js`) },
    serverRenderers: { 18: read(`${umd}/twinfold.server.js`), 19: read(`${umd}/twinfold.19.server.js`) },
    legacy: read(`${umd}/twinfold.legacy.min.js`),
    fiber: read(`${umd}/twinfold.fiber.min.js`),
    scenario: await bundle('compare/lab/frames/scenario.ts'),
    server: await bundle('compare/lab/frames/server.tsx'),
    benchmark: await bundle('compare/lab/frames/benchmark.ts'),
    race: await bundle('compare/lab/frames/race.tsx'),
  };
}

async function bundle(input) {
  const { output, ...config } = script(input);
  const build = await rollup(config);
  return (await build.generate(output)).output[0].code;
}

function readableSources() {
  const paths = ['lib', 'legacy', 'fiber', 'compare/scenarios']
    .flatMap((folder) => readdirSync(fromTop(folder), { recursive: true }).map((name) => `${folder}/${name}`))
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.(ts|jsx)$/.test(path) && !/\/(test|typings)\//.test(path));
  return Object.fromEntries(paths.sort().map((path) => [path, read(path)]));
}

/** The notices of the packages that the bundles hold copies of. */
function licenses(files) {
  const folders = files.flatMap(
    (file) => /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, license } = JSON.parse(read(`${folder}/package.json`));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name} (${license})\n\n${file ? read(`${folder}/${file}`) : ''}`;
  });
  return notices.join(`\n${'-'.repeat(80)}\n`);
}
