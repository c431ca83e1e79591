/**
 * A scenario and its imports as plain data, for running where there is no file system: in a browser.
 */
import { InputError } from '../input-error';
import { bindImports, type Api } from './bindings';
import { validateScenario, type Scenario } from './scenario';

export interface ScenarioBundle {
  entry: string;
  /** CommonJS code by module id, with the id that each of its specifiers leads to. */
  modules: Record<string, { code: string; imports: Record<string, string> }>;
}

/** Evaluates every module afresh, in the realm that this function runs in unless `realm` is another. */
export function evaluateBundle(
  { entry, modules }: ScenarioBundle,
  api: Api,
  realm: { Function: FunctionConstructor } = globalThis,
): Scenario {
  const bindings = bindImports(api);
  const loaded = new Map<string, { exports: unknown }>();

  function load(id: string): unknown {
    const known = loaded.get(id);
    if (known) return known.exports;
    const { code, imports } = modules[id];
    const module = { exports: {} };
    loaded.set(id, module);
    const require = (specifier: string) => {
      if (Object.hasOwn(imports, specifier)) return load(imports[specifier]);
      const bound = bindings(specifier);
      if (!bound) throw new InputError(`${id}: cannot import "${specifier}" here.`);
      return bound;
    };
    const factory = new realm.Function('module', 'exports', 'require', 'process', `{${code}\n}`);
    factory.call(module.exports, module, module.exports, require, { env: { NODE_ENV: 'production' } });
    return module.exports;
  }

  return validateScenario(load(entry), entry);
}

/** The bundle of a scenario that imports only the renderer. `code` comes from `compile`. */
export function bundleOf(code: string, file: string): ScenarioBundle {
  return { entry: file, modules: { [file]: { code, imports: {} } } };
}
