/**
 * Takes an HTML page apart: its scripts are built, its styles collected, and React's own tags left to the engine.
 */
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { parse, serialize, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { buildCode, buildFile, toScript, type BuildOptions } from '../load/build';
import { packageOnCdn, REMOTE } from '../load/imports';
import { findRoot } from '../load/project';
import type { Script } from '../load/script';
import { displayPath, readSource } from '../load/source';
import { toJavaScript } from '../load/syntax';
import type { App } from './app';
import { decodePath } from './files';

type Page = Pick<App, 'title' | 'body' | 'bodyAttributes' | 'styles' | 'scripts' | 'skipped'>;

/** The engine, the compiler and the two packages that start.ts supplies. */
const SUPPLIED_FILE =
  /^(?:react(?:-dom(?:-server)?|-with-addons)?|twinfold|create-react-class|prop-types|babel|JSXTransformer)(?:[.-](?:\d+|min|development|production|profiling|browser|legacy|fiber))*\.js$/i;
const SUPPLIED_PACKAGE =
  /^(?:react|react-dom|twinfold|create-react-class|prop-types|@babel\/standalone|babel-standalone|babel-core)$/;
const RUNNABLE = /^(?:|module|(?:text|application)\/(?:javascript|babel|jsx)(?:;.*)?)$/;

export async function collectPage(file: string, options: BuildOptions): Promise<Page> {
  const { env } = options.project;
  const html = readSource(file).replace(
    /%(PUBLIC_URL|(?:VITE|REACT_APP)_\w+)%/g,
    (_, name) => env[name] ?? '',
  );
  const elements = descendants(parse(html, { sourceCodeLocationInfo: true }));
  const page: Page = { title: '', body: '', bodyAttributes: {}, styles: '', scripts: [], skipped: [] };
  const deferred: Page['scripts'] = [];

  for (const element of elements) {
    const attributes = attributesOf(element);
    const { src, href, rel } = attributes;
    const type = (attributes.type ?? '').trim().toLowerCase();
    if (element.tagName === 'title') page.title ||= textOf(element);
    else if (element.tagName === 'style') page.styles += textOf(element);
    else if (element.tagName === 'link' && rel?.toLowerCase() === 'stylesheet' && href) {
      const sheet = findFile(href, file, options);
      if (sheet) page.styles += (await buildCode(`import ${JSON.stringify(sheet)}`, file, options)).styles;
      else page.skipped.push(href);
    } else if (element.tagName !== 'script') continue;
    else if (type === 'importmap') readImportMap(textOf(element), file, options);
    else if (!RUNNABLE.test(type)) continue;
    else if (src && 'async' in attributes && REMOTE.test(src)) page.skipped.push(src);
    else if (!('nomodule' in attributes) && !(src && isSupplied(src))) {
      const isModule = type === 'module' || attributes['data-type'] === 'module';
      const { script, styles } = await buildTag(element, isModule, file, options);
      (isModule || /babel|jsx/.test(type) || (src && 'defer' in attributes) ? deferred : page.scripts).push(
        script,
      );
      page.styles += styles;
    }
    const siblings = element.parentNode!.childNodes;
    if (element.tagName !== 'title') siblings.splice(siblings.indexOf(element), 1);
  }

  const body = elements.find(({ tagName }) => tagName === 'body');
  if (!body) throw new InputError(`There is no app in ${displayPath(file)}: it has no body.`);
  return {
    ...page,
    scripts: [...page.scripts, ...deferred],
    body: serialize(body).trim(),
    bodyAttributes: attributesOf(body),
  };
}

async function buildTag(tag: Tree.Element, isModule: boolean, page: string, options: BuildOptions) {
  const { src, type = '' } = attributesOf(tag);
  const file = src ? (findFile(src, page, options) ?? refuseScript(src, page)) : page;
  // The blank lines give an inline script the page's own line numbers.
  const source = src
    ? readSource(file, LIMITS.importBytes)
    : '\n'.repeat(tag.sourceCodeLocation!.startTag!.endLine - 1) + textOf(tag);
  options.onSource?.(source);
  const hasImports = /babel/.test(type) && /^\s*(?:import|export)\s/m.test(source);
  if (!isModule && !hasImports)
    return { script: { ...(await buildGlobal(source, file)), isModule: false }, styles: '' };

  const inline = async () =>
    (await toJavaScript(source, displayPath(file), { sourcemap: 'inline', sourcefile: basename(file) })).code;
  const { script, styles } = src
    ? await buildFile(file, options)
    : await buildCode(await inline(), file, options);
  return { script: { ...script, isModule: true }, styles };
}

/**
 * Plain scripts share their top-level names. They run through `eval`, which shares only a sloppy `var` or
 * function, so the rest become those. In esbuild's output, only a top-level statement starts in column 1.
 */
async function buildGlobal(source: string, file: string): Promise<Script> {
  const name = displayPath(file);
  const { code, map } = await toJavaScript(source, name, {
    jsx: 'transform',
    sourcemap: 'external',
    sourcefile: name,
    supported: { 'template-literal': false },
  });
  const classes = Array.from(
    code.matchAll(/^class ([\w$]+)/gm),
    ([, each]) => `globalThis.${each} = ${each};`,
  );
  const shared = code
    .replace(/^"use strict";/m, '')
    .replace(/^(?:const|let) /gm, (word) => 'var'.padEnd(word.length));
  return toScript(shared + classes.join(''), map);
}

function isSupplied(src: string): boolean {
  const isOldBabel = /\/babel-core\/.*browser/.test(src);
  return (
    isOldBabel ||
    SUPPLIED_PACKAGE.test(packageOnCdn(src)?.name ?? '') ||
    SUPPLIED_FILE.test(basename(src.split(/[?#]/)[0]))
  );
}

/** A CDN's file is looked for in the installed package, and then under its own name beside the page. */
function findFile(url: string, page: string, { project: { root } }: BuildOptions): string | undefined {
  const path = decodePath(url.split(/[?#]/)[0]);
  if (!REMOTE.test(url)) {
    const bases = path.startsWith('/') ? [root, join(root, 'public')] : [dirname(page)];
    return bases.map((base) => join(base, path)).find(existsSync);
  }
  const remote = packageOnCdn(url);
  const installed = remote?.path ? [join(findRoot(root), 'node_modules', remote.name, remote.path)] : [];
  return [...installed, join(dirname(page), 'vendor', basename(path))].find(existsSync);
}

function refuseScript(src: string, page: string): never {
  if (!REMOTE.test(src))
    throw new InputError(`${displayPath(page)}: cannot load the script "${src}". There is no such file.`);
  const remote = packageOnCdn(src);
  const copy = displayPath(join(dirname(page), 'vendor', basename(src.split(/[?#]/)[0])));
  const install = remote?.path ? `, or run "npm install ${remote.name}" for the same version` : '';
  throw new InputError(
    `${displayPath(page)}: the script ${src} is only on a CDN, and nothing is downloaded. Save it as ${copy}${install}.`,
  );
}

function readImportMap(text: string, page: string, { project }: BuildOptions): void {
  try {
    for (const [name, target] of Object.entries<string>(JSON.parse(text).imports ?? {}))
      project.aliases[name] = target.startsWith('.') ? resolve(dirname(page), target) : target;
  } catch (error) {
    throw new InputError(`${displayPath(page)}: the import map is not valid: ${(error as Error).message}`);
  }
}

function descendants(parent: Tree.ParentNode): Tree.Element[] {
  return parent.childNodes.flatMap((node) => ('tagName' in node ? [node, ...descendants(node)] : []));
}

function attributesOf({ attrs }: Tree.Element): Record<string, string> {
  return Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
}

function textOf({ childNodes }: Tree.Element): string {
  return childNodes.map((node) => ('value' in node ? node.value : '')).join('');
}
