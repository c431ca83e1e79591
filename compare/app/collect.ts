/**
 * Works out what kind of app a path holds, and builds it.
 */
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../input-error';
import { buildFile, buildImports, type BuildOptions } from '../load/build';
import { findRoot, readProject, type Mode } from '../load/project';
import { displayPath } from '../load/source';
import { packageRoot } from '../paths';
import type { App } from './app';
import { collectPage } from './html';

const ENTRIES = ['src/index', 'src/main', 'index', 'main', 'src/App', 'App'].flatMap((name) =>
  ['js', 'jsx', 'tsx', 'ts'].map((extension) => `${name}.${extension}`),
);

export async function collectApp(path: string, mode: Mode): Promise<App> {
  const { page, entry, folder } = locate(path);
  const sources: string[] = [];
  const options: BuildOptions = {
    project: readProject(folder),
    mode,
    servedFrom: folder,
    scopesClasses: page !== undefined,
    onSource: (source) => sources.push(source),
  };
  const app: App = {
    name: displayPath(path),
    path,
    kind: page ? 'page' : 'file',
    folder,
    ...(page
      ? await collectPage(page, options)
      : { title: '', body: '', bodyAttributes: {}, styles: '', scripts: [], skipped: [] }),
  };
  if (entry && !app.scripts.some(({ isModule }) => isModule)) {
    const { script, styles } = await buildFile(entry, options);
    app.scripts.push({ ...script, isModule: true });
    app.styles += styles;
  }
  if (app.scripts.length === 0)
    throw new InputError(`There is no app in ${displayPath(page!)}: it has no script to run.`);
  if (!page) app.body = mountPoints(sources.sort().join('\n'));
  if (sources.some((source) => /createClass|createReactClass|PropTypes/.test(source))) {
    const packages = { createClass: 'create-react-class', PropTypes: 'prop-types' };
    const ours = { project: { root: packageRoot, env: {}, aliases: {} }, mode: 'production' } as const;
    app.classic = (await buildImports(packages, join(packageRoot, 'package.json'), ours)).script;
  }
  return app;
}

/** Create React App keeps its page in public/, and adds the entry to it when it builds. */
function locate(path: string): { page?: string; entry?: string; folder: string } {
  const find = (folder: string, names: string[]) => names.map((name) => join(folder, name)).find(existsSync);
  if (statSync(path).isDirectory()) {
    const page = find(path, ['index.html', 'public/index.html', 'src/index.html']);
    if (page) return locate(page);
    const entry = find(path, ENTRIES);
    if (entry) return { entry, folder: path };
    throw new InputError(
      `${displayPath(path)} is a folder with no app in it: there is no index.html, public/index.html, src/index.js or src/main.jsx. Name the page, the entry file or the scenario files.`,
    );
  }
  const folder = dirname(path);
  if (!/\.html?$/i.test(path)) return { entry: path, folder: findRoot(folder) };
  const entry = basename(folder) === 'public' ? find(dirname(folder), ENTRIES.slice(0, 8)) : undefined;
  return { page: path, entry, folder: entry ? dirname(folder) : folder };
}

/** An element for each id or class that the code looks up and does not render itself. */
function mountPoints(source: string): string {
  const points = new Set<string>();
  const lookups =
    /(getElementById|getElementsByClassName|querySelector(?:All)?|\$)(?:<\w+>)?\(\s*(?:['"`](?:div)?([#.]?)([\w-]+)['"`]|(\w+))\s*\)/g;
  for (const [, method, writtenSign, written, variable] of source.matchAll(lookups)) {
    const constant = variable
      ? new RegExp(`\\b${variable}\\s*=\\s*['"\`]([#.]?)([\\w-]+)['"\`]`).exec(source)
      : null;
    const [sign, name] = constant ? constant.slice(1) : [writtenSign, written];
    const attribute =
      method === 'getElementById' || sign === '#' ? 'id' : method.endsWith('Name') || sign ? 'class' : '';
    const isRendered = new RegExp(
      `(?:\\sid=|\\.id\\s*=\\s*|\\bid:\\s*|className=)\\{?['"](?:[\\w -]* )?${name}[ '"]`,
    ).test(source);
    if (name && attribute && (!isRendered || (attribute === 'id' && name === 'root')))
      points.add(`<div ${attribute}="${name}"></div>`);
  }
  return [...points].join('');
}
