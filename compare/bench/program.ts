/**
 * Packs a renderer and the workloads into one script, which jsdom and Chromium both run as it is.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { InputError } from '../input-error';
import { resolveImport } from '../load/resolve';
import { packageRoot } from '../paths';
import { findInstalled, readManifest } from '../replace/installed';
import { APPS, COMPONENT_LIBRARY, type Scripts } from './realm/scripts';
import type { Files, Renderer } from './renderers';

const REQUIRE = /\brequire\(\s*(['"])([^'"]+)\1\s*\)/g;
/** A package's entry names both of its builds. */
const DEVELOPMENT_BUILD = /\.development\.js$/;

/** The script leaves its realm in the global `realm`. It can run the apps if it is given `apps`. */
export function programFor({ library }: Renderer, dist: string, apps?: Omit<Scripts, 'renderer'>): string {
  const realm = readBuilt(join(dist, 'bench/realm.js'));
  const parameters = library ? [JSON.stringify(library.adapter), pack(library.files)] : [];
  if (library && apps) parameters.push(JSON.stringify({ ...apps, renderer: clientOnly(library) }));
  return `${realm}\nglobalThis.realm = startBenchRealm(${parameters.join(', ')});\nundefined;`;
}

/** The apps, and the component library if it is installed. Like a peer, it is looked for from `cwd` first. */
export function appModules(dist: string, cwd: string): Scripts['modules'] {
  const modules = Object.fromEntries(APPS.map((app) => [app, readBuilt(join(dist, `bench/${app}.cjs`))]));
  // The screen is written for version 2.
  const resolveDir = [cwd, packageRoot].find((start) => {
    const folder = findInstalled(COMPONENT_LIBRARY, start);
    return folder && readManifest(folder).version?.startsWith('2.');
  });
  if (!resolveDir) return modules;
  const { outputFiles } = buildSync({
    stdin: { contents: `export * from '${COMPONENT_LIBRARY}';`, resolveDir },
    bundle: true,
    minify: true,
    write: false,
    format: 'cjs',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'silent',
  });
  return { ...modules, [COMPONENT_LIBRARY]: outputFiles[0].text };
}

/** What a visitor would download. */
function clientOnly({ adapter, files }: NonNullable<Renderer['library']>): Scripts['renderer'] {
  const { client, links, needsMinifying } = files.compat ?? files;
  return {
    adapter: files.compat ? { family: 'preact-compat' } : adapter,
    source: pack({ client, links }, needsMinifying),
  };
}

/** An expression that gives the `Modules` of realm/library.ts. */
function pack({ client, server, stream, scheduler, compat, links = {} }: Files, minify = false): string {
  const indexes = new Map<string, number>();
  const factories: string[] = [];

  function add(file: string): number {
    if (indexes.has(file)) return indexes.get(file)!;
    const index = indexes.size;
    indexes.set(file, index);
    const source = readBuilt(file);
    const code = (file.endsWith('.mjs') ? toCommonJs(source) : source)
      .replaceAll('process.env.NODE_ENV', '"production"')
      .replace(REQUIRE, (call, _quote, specifier) => link(specifier, file) ?? call);
    factories[index] = `function (module, exports) {\n${minify ? minified(code) : code}\n}`;
    return index;
  }

  function link(specifier: string, importer: string): string | undefined {
    // inferno-server declares its stream classes as it loads. Only `renderToString` is called.
    if (specifier === 'stream') return '({ Readable: class {} })';
    if (DEVELOPMENT_BUILD.test(specifier)) return undefined;
    const file = links[specifier] ?? resolveImport(specifier, importer);
    return file && existsSync(file) ? load(file) : undefined;
  }

  const load = (file: string) => `loadPacked(${add(file)})`;
  const modules = [
    `api: Object.assign({}, ${client.map(load).join(', ')})`,
    server && `loadServer: () => ${load(server)}`,
    stream && `loadStream: () => ${load(stream)}`,
    compat && `loadCompat: () => ${pack(compat)}`,
    scheduler && `scheduler: ${load(scheduler)}`,
  ];
  return `(() => {
    const packed = [${factories.join(',\n')}];
    const loaded = [];
    function loadPacked(index) {
      if (!loaded[index]) {
        const module = (loaded[index] = { exports: {} });
        packed[index].call(module.exports, module, module.exports);
      }
      return loaded[index].exports;
    }
    return { ${modules.filter(Boolean).join(', ')} };
  })()`;
}

/** The exports are copied, or each call from one module into another would go through a getter. */
function toCommonJs(source: string): string {
  return `${transformSync(source, { format: 'cjs', minify: true }).code}\nmodule.exports = { ...module.exports };`;
}

function minified(code: string): string {
  return transformSync(code, { minify: true, format: 'cjs' }).code;
}

function readBuilt(file: string): string {
  if (!existsSync(file)) throw new InputError(`${file} is missing. Run "npm run build" first.`);
  return readFileSync(file, 'utf8');
}
