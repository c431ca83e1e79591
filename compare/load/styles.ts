/**
 * What a style sheet gives to the module that imports it, and to the page.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { OnLoadResult } from 'esbuild';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { findRoot } from './project';
import { readSource } from './source';

export const STYLE_SHEET = /\.(?:css|scss|sass|less|styl)$/i;

/** Unless it is scoped, a class keeps its own name. A preprocessor can make names that the text does not show. */
export function styleModule(path: string, isSheet: boolean, scopesClasses = false): OnLoadResult {
  const isModule = /\.module\.\w+$/i.test(path);
  const css = toCss(path);
  if (isModule && scopesClasses && css !== undefined) return { contents: css, loader: 'local-css' };
  if (isSheet)
    return { contents: (css ?? '').replace(/:(?:global|local)\b(?:\(([^()]*)\))?/g, '$1'), loader: 'css' };

  const written = isModule ? (css ?? readLeniently(path)) : '';
  const names = Array.from(written.matchAll(/\.([a-z_][\w-]*)/gi), ([, name]) => [name, name]);
  const known = JSON.stringify(Object.fromEntries(names));
  return {
    contents: `require(${JSON.stringify(`${path}?sheet`)});
      module.exports = new Proxy(${known}, { get: (_, name) => name !== '__esModule' && name });`,
  };
}

/** Sass is compiled if the project has the compiler. An app without its styles still runs, so nothing here fails it. */
function toCss(path: string): string | undefined {
  if (/\.css$/i.test(path)) return readLeniently(path);
  if (!/\.s[ac]ss$/i.test(path)) return undefined;
  const root = findRoot(dirname(path));
  for (const name of ['sass', 'sass-embedded']) {
    try {
      const sass = createRequire(path)(name);
      const loadPaths = [join(root, 'node_modules'), join(root, 'src'), root];
      return sass.compile(path, { loadPaths, logger: sass.Logger.silent }).css;
    } catch {
      // It is not installed, or the sheet needs the bundler's own settings.
    }
  }
  return undefined;
}

/** Old style sheets are often in a code page, which shows only in their comments. */
function readLeniently(path: string): string {
  try {
    return readSource(path, LIMITS.importBytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return readFileSync(path, 'latin1');
  }
}
