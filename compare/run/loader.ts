/**
 * Evaluates modules inside a page.
 *
 * Node's own loader keeps one copy of a module for ever, in Node's globals. Here every page gets its own
 * copy of every module, libraries included, and the page decides what "react" means.
 */
import { createRequire, isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script, type Context } from 'node:vm';
import type { UserValue } from '../../lib/element/types';
import { InputError } from '../input-error';
import { isRendererImport, type Bindings } from '../load/bindings';
import { IMPORT_META, moduleCode } from '../load/module-code';
import { resolveImport } from '../load/resolve';
import { displayPath } from '../load/source';

export interface Loader {
  load(file: string): UserValue;
  /** For the scenario file, which may use `await` at the top level. */
  loadEntry(file: string): Promise<{ exports: unknown }>;
}

/** Finding and compiling are the slow parts, and neither depends on the page. */
const scripts = new Map<string, Script>();
const resolutions = new Map<string, string | undefined>();

/** `globals` hide the page's globals of the same names from these modules. */
export function createLoader(
  context: Context,
  bindings: Bindings,
  globals: Record<string, unknown> = {},
): Loader {
  const modules = new Map<string, { exports: UserValue }>();

  function load(file: string): UserValue {
    try {
      if (!modules.has(file)) evaluate(file, false);
    } catch (error) {
      modules.delete(file);
      throw error;
    }
    return modules.get(file)!.exports;
  }

  function evaluate(file: string, isEntry: boolean): unknown {
    const module = { exports: {} };
    modules.set(file, module);
    const scope = {
      ...globals,
      module,
      exports: module.exports,
      require: (specifier: string) => importFrom(file, specifier),
      __filename: file,
      __dirname: dirname(file),
      [IMPORT_META]: { url: pathToFileURL(file).href, env: { MODE: 'development', DEV: true, PROD: false } },
    };
    const factory = scriptFor(file, isEntry, Object.keys(scope)).runInContext(context);
    return factory.apply(module.exports, Object.values(scope));
  }

  function importFrom(importer: string, specifier: string): unknown {
    const bound = bindings(specifier);
    if (bound) return bound;
    if (isBuiltin(specifier)) return createRequire(importer)(specifier);
    const file = isRendererImport(specifier) ? undefined : resolveOnce(specifier, importer);
    if (file) return load(file);
    const advice = /^[./]/.test(specifier) ? 'There is no such file.' : 'Is that package installed?';
    throw Object.assign(new InputError(`${displayPath(importer)}: cannot import "${specifier}". ${advice}`), {
      code: 'MODULE_NOT_FOUND',
    });
  }

  return {
    load,
    async loadEntry(file) {
      await evaluate(file, true);
      return modules.get(file)!;
    },
  };
}

function scriptFor(file: string, isEntry: boolean, parameters: string[]): Script {
  const head = `(function (${parameters}) { return (${isEntry ? 'async ' : ''}function () {`;
  const key = head + file;
  // The inner function lets a module declare a `module` or a `__dirname` of its own.
  if (!scripts.has(key))
    scripts.set(
      key,
      new Script(`${head}${moduleCode(file, isEntry)}\n}).call(this); })`, { filename: file }),
    );
  return scripts.get(key)!;
}

function resolveOnce(specifier: string, importer: string): string | undefined {
  const key = `${dirname(importer)}\0${specifier}`;
  if (!resolutions.has(key)) resolutions.set(key, resolveImport(specifier, importer));
  return resolutions.get(key);
}
