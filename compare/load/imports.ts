/**
 * Where an import leads. esbuild finds the files; this adds the renderer, and what bundlers add to Node's rules.
 */
import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { InputError } from '../input-error';
import { isRendererImport } from './bindings';
import { findRoot, type Project } from './project';
import { resolveImport } from './resolve';
import { displayPath, readSource } from './source';

/** The name under which a bundle knows its `Linkage`. */
export const LINKAGE = '__twinfold';
/** An empty CommonJS module. */
export const ANY_EXPORT = 'twinfold:any';
export const REMOTE = /^(?:https?:)?\/\//i;
const CDN_PACKAGE =
  /\/\/(?:unpkg\.com|esm\.sh|esm\.run|cdn\.skypack\.dev|cdn\.jsdelivr\.net\/npm|ga\.jspm\.io)\/(?:v\d+\/|npm:|\*)?((?:@[^/]+\/)?[^/@?&]+)(?:@[^/?]*)?([^?#]*)/;

/** With `bindsRenderer` off, React is a package like any other. */
export function importsPlugin(project: Project, bindsRenderer: boolean): Plugin {
  return {
    name: 'imports',
    setup(build) {
      build.onResolve({ filter: /^/ }, (args) => {
        if (args.pluginData === 'plain' || args.path.startsWith('data:')) return undefined;
        if (args.path === ANY_EXPORT) return virtual('any', 'module.exports = {};');
        return follow(args, build, project, bindsRenderer);
      });
      build.onLoad({ filter: /./, namespace: 'twinfold' }, ({ pluginData }) => ({ contents: pluginData }));
      build.onLoad({ filter: /./, namespace: 'embedded' }, ({ path }) => ({
        contents: readFileSync(path),
        loader: 'dataurl',
      }));
    },
  };
}

async function follow(args: OnResolveArgs, build: PluginBuild, project: Project, bindsRenderer: boolean) {
  const { path: specifier, kind, resolveDir } = args;
  const isStyle = kind === 'url-token' || kind === 'import-rule';
  if (isStyle && (REMOTE.test(specifier) || /^(?:#|$)/.test(specifier))) return { external: true };
  const [, written, suffix = ''] = /^(.*?)(\?(?:raw|url|react|inline|sheet))?$/s.exec(specifier)!;
  const request = rewrite(written, project);
  const bound = [written, request].find(isRendererImport);
  if (bindsRenderer && bound) return fromHost(bound);

  const candidates = request.startsWith('/')
    ? [join(project.root, request), join(project.root, 'public', request)]
    : [];
  for (const candidate of REMOTE.test(request) ? [] : [...candidates, request]) {
    const found = await build.resolve(candidate, { kind, resolveDir, pluginData: 'plain' });
    if (found.errors.length > 0) continue;
    if (kind === 'url-token') return { path: found.path, namespace: 'embedded' };
    if (kind === 'import-rule' || kind === 'composes-from')
      return /\.css$/i.test(found.path) ? { path: found.path, suffix: '?sheet' } : { external: true };
    // A package's "browser" field can leave a module out, which only esbuild's own answer conveys.
    if (candidate === specifier && resolveDir.includes('node_modules')) return undefined;
    return { path: found.path, suffix };
  }
  if (isStyle) return { external: true };
  if (isBuiltin(request)) return fromHost(request);
  const forNode = REMOTE.test(request) ? undefined : resolveImport(request, join(resolveDir, 'index.js'));
  if (forNode) return { path: forNode, suffix };

  const importer = displayPath(resolve(resolveDir, args.importer.replace(/\?start$/, '')));
  const message = `${importer}: cannot import "${specifier}". ${advise(specifier, request, resolveDir)}`;
  if (kind === 'import-statement') throw new InputError(message);
  // It may be optional, so it fails only if it is reached.
  const fields = JSON.stringify({ name: 'InputError', code: 'MODULE_NOT_FOUND' });
  return virtual(
    message,
    `module.exports = {}; throw Object.assign(new Error(${JSON.stringify(message)}), ${fields});`,
  );
}

export function rewrite(specifier: string, { aliases }: Project): string {
  if (specifier.startsWith('file:')) return fileURLToPath(specifier);
  const [alias] = Object.keys(aliases)
    .filter((name) => specifier === name || specifier.startsWith(name.replace(/\/?$/, '/')))
    .sort((a, b) => b.length - a.length);
  const rest = alias && specifier.slice(alias.replace(/\/$/, '').length);
  const request = alias ? aliases[alias].replace(/\/$/, '') + rest : specifier;
  const remote = packageOnCdn(request);
  if (!remote) return request;
  return remote.name + remote.path.replace(/\/(?:\+esm|(?:dev\.)?index\.js)?$/, '');
}

export function packageOnCdn(url: string): { name: string; path: string } | undefined {
  const match = CDN_PACKAGE.exec(url);
  return match ? { name: match[1], path: match[2] } : undefined;
}

function advise(specifier: string, request: string, folder: string): string {
  if (REMOTE.test(request))
    return 'Nothing is downloaded. Save the file in the project, and import that copy.';
  if (/^[./]/.test(request)) return 'There is no such file.';
  const name = /^(?:@[^/]*\/)?[^/]*/.exec(request)![0];
  if (REMOTE.test(specifier))
    return `Nothing is downloaded. Run "npm install ${name}", and that copy is used.`;
  const root = findRoot(folder);
  const manifest = join(root, 'package.json');
  const isListed = existsSync(manifest) && readSource(manifest).includes(`"${name}"`);
  return isListed && !existsSync(join(root, 'node_modules', name))
    ? `It is in package.json, but not in node_modules. Run "npm install" in ${displayPath(root)}.`
    : 'Is that package installed?';
}

function fromHost(specifier: string): OnResolveResult {
  return virtual(specifier, `module.exports = ${LINKAGE}.require(${JSON.stringify(specifier)});`);
}

function virtual(path: string, code: string): OnResolveResult {
  return { path, namespace: 'twinfold', pluginData: code };
}
