/**
 * Packs a renderer and the workloads into one script, which jsdom and Chromium both run as it is.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input-error';
import { compile } from '../load/compile';
import { resolveImport } from '../load/resolve';
import type { Files, Renderer } from './renderers';

const REQUIRE = /\brequire\(\s*(['"])([^'"]+)\1\s*\)/g;
/** A package's entry names both of its builds. */
const DEVELOPMENT_BUILD = /\.development\.js$/;

/** The script leaves its realm in the global `realm`. */
export function programFor({ library }: Renderer, dist: string): string {
  const realm = readBuilt(join(dist, 'bench/realm.js'));
  const parameters = library ? `${JSON.stringify(library.adapter)}, ${pack(library.files)}` : '';
  return `${realm}\nglobalThis.realm = startBenchRealm(${parameters});\nundefined;`;
}

/** An expression that gives the `Modules` of realm/library.ts. */
function pack({ client, server, scheduler, links = {} }: Files): string {
  const indexes = new Map<string, number>();
  const factories: string[] = [];

  function add(file: string): number {
    if (indexes.has(file)) return indexes.get(file)!;
    const index = indexes.size;
    indexes.set(file, index);
    const source = readBuilt(file);
    const code = (file.endsWith('.mjs') ? compile(source, file) : source)
      .replaceAll('process.env.NODE_ENV', '"production"')
      .replace(REQUIRE, (call, _quote, specifier) => link(specifier, file) ?? call);
    factories[index] = `function (module, exports) {\n${code}\n}`;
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

function readBuilt(file: string): string {
  if (!existsSync(file)) throw new InputError(`${file} is missing. Run "npm run build" first.`);
  return readFileSync(file, 'utf8');
}
