/**
 * Gathers what the user named, a scenario or an app, into a bundle (see bundle.ts).
 */
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { App } from '../app/app';
import { collectApp } from '../app/collect';
import { InputError } from '../input-error';
import { isRendererImport } from './bindings';
import { buildFile, buildImports } from './build';
import type { ScenarioBundle } from './bundle';
import { findRoot, readProject, type Mode } from './project';
import type { Script } from './script';
import { displayPath, readSource } from './source';
import { toJavaScript } from './syntax';

const EXPORTS_AN_OBJECT =
  /(?:export\s+default|module\.exports\s*=)\s*(?:\{|[a-z]\w*\s*(?:;|$|satisfies|as\b))|(?:export\s+const\s+|exports\.)steps\b/m;
/** In the object that has the steps, and not in some other data. */
const ASKS_FOR_19 = /\blevel['"]?\s*:\s*19\b(?:[^{}]|\{[^{}]*\})*?\bsteps\b/;
/** As esbuild writes one. */
const IMPORT = /^(?:import |(?:import|export|\}).* from )"(.+?)"|\b(?:require|import)\("(.+?)"\)/gm;

export async function collectScenario(path: string, mode: Mode = 'development'): Promise<ScenarioBundle> {
  const entry = displayPath(path);
  if (!isScenarioFile(path)) return { entry, app: await collectApp(path, mode) };
  const { script, styles } = await buildFile(path, { project: readProject(findRoot(dirname(path))), mode });
  const needs19 = ASKS_FOR_19.test(readSource(path));
  return { entry, script, styles, needs19, apps: await collectNamedApps(path, mode) };
}

/** For the lab's editor, which compiles the file itself. The script exports a loader for each import. */
export async function collectImports(file: string, app?: App): Promise<Script> {
  const { code } = await toJavaScript(readSource(file), displayPath(file), {});
  const imports = [...code.matchAll(IMPORT)]
    .map(([, declared, called]) => declared ?? called)
    .filter((name) => !isRendererImport(name));
  const options = { project: readProject(findRoot(dirname(file))), servedFrom: app?.folder };
  const specifiers = Object.fromEntries(imports.map((name) => [name, name]));
  return (await buildImports(specifiers, file, { ...options, mode: 'development' })).script;
}

/** An app must be sealed before it runs, so the text decides. One that exports steps after all is still played. */
export function isScenarioFile(path: string): boolean {
  if (statSync(path).isDirectory() || /\.html?$/i.test(path)) return false;
  const source = readSource(path);
  return /\bsteps\b/.test(source) && EXPORTS_AN_OBJECT.test(source);
}

/** Only running the file shows which "app:" is the scenario's own, so a failure waits until then. */
async function collectNamedApps(file: string, mode: Mode): Promise<Record<string, App | string>> {
  const apps: Record<string, App | string> = {};
  for (const [, , name] of readSource(file).matchAll(/\bapp['"]?\s*:\s*(['"`])(.+?)\1/g)) {
    const path = resolve(dirname(file), name);
    try {
      apps[name] = existsSync(path)
        ? await collectApp(path, mode)
        : `${displayPath(file)}: app not found: ${name}`;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      apps[name] = error.message;
    }
  }
  return apps;
}
