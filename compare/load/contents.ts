/**
 * What each kind of file gives to the module that imports it.
 */
import { basename, dirname, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { OnLoadArgs, OnLoadResult, Plugin } from 'esbuild';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { GLOB, withGlobs } from './glob';
import { ANY_EXPORT } from './imports';
import type { Mode, Project } from './project';
import { displayPath, readSource } from './source';
import { STYLE_SHEET, styleModule } from './styles';
import { toJavaScript } from './syntax';

const ASSET =
  /\.(?:svg|a?png|jpe?g|gif|webp|avif|bmp|ico|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|pdf|txt|md)$/i;
/** Babel lets one file have both kinds. */
const ES_EXPORT = /^export\s/m;
const COMMON_EXPORT = /^(?:module\.)?exports[.\w]*\s*=/m;
const PUBLISHED_SCRIPT = /[/\\](?:node_modules|dist)[/\\].*\.[cm]?js$/;

export interface ContentOptions {
  project: Project;
  mode: Mode;
  /** Files from which a name is imported that they do not export. */
  incomplete?: string[];
  /** Set for an app: assets get paths under it. */
  servedFrom?: string;
  /** Whether a CSS module's classes get names that no other module has. */
  scopesClasses?: boolean;
  /** Is given the text of each of the user's own modules. */
  onSource?(source: string): void;
}

export function contentsPlugin(options: ContentOptions): Plugin {
  return {
    name: 'contents',
    setup: (build) =>
      build.onLoad({ filter: /./, namespace: 'file' }, async (args) => {
        const loaded = await load(args, options);
        return options.incomplete?.includes(args.path) ? allowAnyImport(loaded) : loaded;
      }),
  };
}

/** esbuild cannot know the names of a module that passes on a CommonJS one's, so it lets each be undefined. */
function allowAnyImport({ contents, loader }: OnLoadResult): OnLoadResult {
  if (loader === 'json') return { contents: `module.exports = ${contents};` };
  if (loader === 'text' || loader?.endsWith('css')) return { contents, loader };
  return { contents: `${contents}\nexport * from '${ANY_EXPORT}';`, loader };
}

async function load({ path, suffix }: OnLoadArgs, options: ContentOptions): Promise<OnLoadResult> {
  const { servedFrom } = options;
  const read = () => readSource(path, LIMITS.importBytes);
  const url = servedFrom ? `/${relative(servedFrom, path).replaceAll('\\', '/')}` : basename(path);

  if (suffix === '?raw' || (suffix === '?inline' && STYLE_SHEET.test(path)))
    return { contents: read(), loader: 'text' };
  if (suffix !== '?url' && /\.svg$/i.test(path)) return svgModule(read, url, suffix === '?react');
  if (suffix === '?url' || ASSET.test(path)) return { contents: `module.exports = ${JSON.stringify(url)};` };
  if (STYLE_SHEET.test(path)) return styleModule(path, suffix === '?sheet', options.scopesClasses);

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
    format: ES_EXPORT.test(source) && COMMON_EXPORT.test(source) ? 'cjs' : undefined,
    sourcemap: 'inline',
    sourcefile: basename(path),
    define: {
      'import.meta.url': JSON.stringify(pathToFileURL(path).href),
      'import.meta.glob': GLOB,
      __filename: JSON.stringify(path),
      __dirname: JSON.stringify(dirname(path)),
    },
  });
  return { contents: withGlobs(code, path, options.project) };
}

function jsonModule(source: string, path: string): OnLoadResult {
  try {
    JSON.parse(source);
  } catch (error) {
    throw new InputError(`${displayPath(path)} is not valid JSON: ${(error as Error).message}`);
  }
  return { contents: source, loader: 'json' };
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
