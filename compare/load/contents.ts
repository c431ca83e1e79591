/**
 * What each kind of file gives to the module that imports it.
 */
import { basename, dirname, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { OnLoadArgs, OnLoadResult, Plugin } from 'esbuild';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import type { Mode } from './project';
import { displayPath, readSource } from './source';
import { toJavaScript } from './syntax';

const STYLE_SHEET = /\.(?:css|scss|sass|less|styl)$/i;
const ASSET =
  /\.(?:svg|a?png|jpe?g|gif|webp|avif|bmp|ico|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|pdf|txt|md)$/i;
const PUBLISHED_SCRIPT = /[/\\](?:node_modules|dist)[/\\].*\.[cm]?js$/;

export interface ContentOptions {
  mode: Mode;
  /** Set for an app: assets get paths under it, and style sheets are collected. */
  servedFrom?: string;
  /** Whether a CSS module's classes get names that no other module has. */
  scopesClasses?: boolean;
  /** Is given the text of each of the user's own modules. */
  onSource?(source: string): void;
}

export function contentsPlugin(options: ContentOptions): Plugin {
  return {
    name: 'contents',
    setup: (build) => build.onLoad({ filter: /./, namespace: 'file' }, (args) => load(args, options)),
  };
}

async function load(
  { path, suffix }: OnLoadArgs,
  options: ContentOptions,
): Promise<OnLoadResult | undefined> {
  const { servedFrom } = options;
  const read = () => readSource(path, LIMITS.importBytes);
  const url = servedFrom ? `/${relative(servedFrom, path).replaceAll('\\', '/')}` : basename(path);

  if (suffix === '?raw' || (suffix === '?inline' && STYLE_SHEET.test(path)))
    return { contents: read(), loader: 'text' };
  if (suffix !== '?url' && /\.svg$/i.test(path)) return svgModule(read, url, suffix === '?react');
  if (suffix === '?url' || ASSET.test(path)) return { contents: `module.exports = ${JSON.stringify(url)};` };
  if (STYLE_SHEET.test(path)) return styleModule(path, read, options);

  const source = read();
  if (/\.json$/i.test(path)) return jsonModule(source, path);
  if (/\.(?:vue|svelte|html?|graphql|ya?ml|wasm|mdx)$/i.test(path))
    throw new InputError(
      `${displayPath(path)} cannot be imported: it needs a bundler plugin, and those are not run.`,
    );
  if (PUBLISHED_SCRIPT.test(path) && !/import\.meta\.url|__dirname|__filename/.test(source))
    return { contents: source.replace(/^\/\/# sourceMappingURL=.*/m, ''), loader: 'jsx' };
  if (!path.includes('node_modules')) options.onSource?.(source);
  const { code } = await toJavaScript(source, displayPath(path), {
    keepNames: options.mode === 'development',
    sourcemap: 'inline',
    sourcefile: basename(path),
    define: {
      'import.meta.url': JSON.stringify(pathToFileURL(path).href),
      __filename: JSON.stringify(path),
      __dirname: JSON.stringify(dirname(path)),
    },
  });
  return { contents: code };
}

function jsonModule(source: string, path: string): OnLoadResult {
  try {
    JSON.parse(source);
  } catch (error) {
    throw new InputError(`${displayPath(path)} is not valid JSON: ${(error as Error).message}`);
  }
  return { contents: source, loader: 'json' };
}

/** Unless it is scoped, a class keeps its own name. A preprocessor can make names that the text does not show. */
function styleModule(
  path: string,
  read: () => string,
  { servedFrom, scopesClasses }: ContentOptions,
): OnLoadResult {
  const isModule = /\.module\.\w+$/i.test(path);
  if (servedFrom && /\.css$/i.test(path) && (!isModule || scopesClasses))
    return { contents: read(), loader: isModule ? 'local-css' : 'css' };
  const names = isModule ? Array.from(read().matchAll(/\.([a-z_][\w-]*)/gi), ([, name]) => [name, name]) : [];
  const known = JSON.stringify(Object.fromEntries(names));
  return {
    contents: `module.exports = new Proxy(${known}, { get: (_, name) => name !== '__esModule' && name });`,
  };
}

/** Create React App exports the component as `ReactComponent`, and Vite's "?react" as the default. */
function svgModule(read: () => string, url: string, asComponent: boolean): OnLoadResult {
  let text = '';
  try {
    text = read();
  } catch (error) {
    if (asComponent) throw error; // Its URL alone does not depend on its encoding.
  }
  const [, attributes = '', html = ''] = /<svg\b([^>]*)>(.*)<\/svg>/s.exec(text) ?? [];
  const props = Array.from(attributes.matchAll(/([\w:-]+)\s*=\s*(["'])(.*?)\2/gs), ([, name, , value]) => [
    name === 'class'
      ? 'className'
      : name.replace(/(?<!^data|^aria)[:-](\w)/g, (_, letter) => letter.toUpperCase()),
    value,
  ]).filter(([name]) => name !== 'style');
  const own = JSON.stringify({ ...Object.fromEntries(props), dangerouslySetInnerHTML: { __html: html } });
  return {
    contents: `import { createElement } from 'react';
      export const ReactComponent = ({ children, ...props }) => createElement('svg', { ...${own}, ...props });
      export default ${asComponent ? 'ReactComponent' : JSON.stringify(url)};`,
  };
}
