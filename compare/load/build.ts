/**
 * Bundles a module and all that it imports into one script, with esbuild.
 *
 * The script is a function, so each page that calls it gets its own copy of every module, libraries
 * included, and decides what "react" means.
 */
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { build, type Message } from 'esbuild';
import { InputError } from '../input-error';
import { contentsPlugin, type ContentOptions } from './contents';
import { importsPlugin, LINKAGE } from './imports';
import type { Script } from './script';
import { displayPath } from './source';
import { syntaxError } from './syntax';

export interface BuildOptions extends ContentOptions {
  /** Set for a renderer, whose own imports of React lead to files. */
  isRenderer?: boolean;
  /** The names that `Linkage.globals` supplies. */
  globals?: string[];
}

export interface Built {
  script: Script;
  styles: string;
}

/** The script's `exports` are those of `file`. */
export function buildFile(file: string, options: BuildOptions): Promise<Built> {
  const code = `import * as all from ${JSON.stringify(file)}; ${LINKAGE}.exports = all;`;
  return buildCode(code, file, options);
}

/** The script's `exports` has a function for each specifier, which loads it as `importer` would. */
export function buildImports(specifiers: Record<string, string>, importer: string, options: BuildOptions) {
  const loaders = Object.entries(specifiers).map(
    ([name, specifier]) => `${JSON.stringify(name)}: () => require(${JSON.stringify(specifier)})`,
  );
  return buildCode(`${LINKAGE}.exports = { ${loaders.join(', ')} };`, importer, options);
}

/** `code` is plain JavaScript, whose imports start from `file`. */
export async function buildCode(code: string, file: string, options: BuildOptions): Promise<Built> {
  const { project, mode, isRenderer, globals = [] } = options;
  const cwd = process.cwd();
  const result = await build({
    stdin: { contents: code, resolveDir: resolve(file, '..'), sourcefile: `${resolve(file)}?start` },
    absWorkingDir: cwd,
    outfile: 'bundle.js',
    write: false,
    bundle: true,
    // The only format that allows "await" at the top level. Nothing is left to import or export.
    format: 'esm',
    banner: { js: '/* bundle */' },
    jsx: 'automatic',
    // Reports name components. The benchmark does not, and should not time the naming.
    keepNames: mode === 'development' && !isRenderer,
    sourcemap: isRenderer ? false : 'external',
    sourcesContent: false,
    metafile: true,
    logLevel: 'silent',
    tsconfig: project.tsconfig,
    resolveExtensions: ['.js', '.jsx', '.ts', '.tsx', '.mjs', '.cjs', '.mts', '.cts', '.json'],
    define: {
      'process.env.NODE_ENV': JSON.stringify(mode),
      'import.meta': '__importMeta',
    },
    plugins: [importsPlugin(project, !isRenderer), contentsPlugin(options)],
  }).catch((error) => {
    if (!error.errors?.length) throw error;
    return error.errors as Message[];
  });
  if (Array.isArray(result)) {
    // Old code often imports a name that is gone, which Babel and webpack let be undefined.
    const incomplete = result.flatMap(
      ({ text }) => /^No matching export in "(.+?)" for/.exec(text)?.[1] ?? [],
    );
    if (options.incomplete || incomplete.length === 0) throw explain(result[0], cwd);
    return buildCode(code, file, { ...options, incomplete: incomplete.map((path) => resolve(cwd, path)) });
  }
  const { outputFiles, metafile } = result;

  const output = (ending: string) => outputFiles.find(({ path }) => path.endsWith(ending))?.text;
  const body = output('.js')!;
  const awaits = usesTopLevelAwait(body);
  // One function has one mode, and a CommonJS module may rely on the sloppy one.
  const isStrict = Object.entries(metafile.inputs).every(
    ([path, { format }]) => format !== 'cjs' || !/^(?!twinfold:).*\.c?jsx?$/.test(path),
  );
  const head = `(function (${LINKAGE}) { const { ${globals} } = ${LINKAGE}.globals ?? {}; ${environment(options)}`;
  const inner = `return (${awaits ? 'async ' : ''}() => {${isStrict ? '"use strict";' : ''}`;
  const map = output('.js.map');
  return {
    script: {
      ...toScript(`${head} ${inner}${body}\nreturn ${LINKAGE}; })(); })`, map && nameSources(map, cwd)),
      awaits,
    },
    styles: output('.css') ?? '',
  };
}

export function toScript(code: string, map?: string): Script {
  const digest = createHash('sha1')
    .update(code)
    .update(map ?? '')
    .digest('hex');
  return { url: `twinfold-script:${digest.slice(0, 12)}`, code, map };
}

/** All on one line, so that the source map stays true. webpack gives ES modules a `module` too, for `module.hot`. */
function environment({ project, mode }: BuildOptions): string {
  const env = { ...project.env, NODE_ENV: mode, PUBLIC_URL: '' };
  const isDevelopment = mode === 'development';
  const vite = {
    ...project.env,
    MODE: mode,
    DEV: isDevelopment,
    PROD: !isDevelopment,
    SSR: false,
    BASE_URL: '/',
  };
  return `const process = ${JSON.stringify({ env })}, __importMeta = ${JSON.stringify({ env: vite })}, global = globalThis, module = { exports: {} };`;
}

function usesTopLevelAwait(body: string): boolean {
  if (!/\bawait\b/.test(body)) return false;
  try {
    // In a class's static block, "await" can be neither an operator nor a name.
    compileFunction(`(class { static {${body}\n} })`);
    return false;
  } catch {
    return true;
  }
}

function nameSources(text: string, cwd: string): string {
  const map = JSON.parse(text);
  const name = (source: string) =>
    /^twinfold:|(?:\?|%3F)start$/.test(source) ? 'twinfold:' : displayPath(resolve(cwd, decodeURI(source)));
  return JSON.stringify({ ...map, sources: map.sources.map(name) });
}

function explain(message: Message, cwd: string): InputError {
  if (message.detail instanceof InputError) return message.detail;
  const file = displayPath(resolve(cwd, message.location?.file.replace(/\?start$/, '') ?? '.'));
  // The line would be that of the compiled file.
  if (/^(?:No matching export|Cannot assign to)/.test(message.text))
    return new InputError(`${file}: ${message.text}.`);
  return syntaxError(message, file);
}
