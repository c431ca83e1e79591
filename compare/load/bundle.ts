/**
 * A scenario or an app as plain data, for running where there is no file system: in a worker or a browser.
 */
import type { UserValue } from '../../lib/element/types';
import type { App } from '../app/app';
import type { Walk } from '../explore/walk';
import { InputError } from '../input-error';
import { bindImports, type Api, type Bindings } from './bindings';
import { validateScenario, type Scenario } from './scenario';
import { runModule, type Realm, type Script } from './script';

export interface ScenarioBundle {
  /** The file's name, for messages. */
  entry: string;
  /** The scenario with its imports. Where `edited` is set, it exports a loader for each import instead. */
  script?: Script;
  /** Whether the text says `level: 19`, which has to be known before an engine can run it. */
  needs19?: boolean;
  /** The style sheets that the scenario imports. */
  styles?: string;
  /** The scenario file as CommonJS, from the lab's editor. */
  edited?: string;
  /** Set, in place of `script`, if the user named an app. */
  app?: App;
  /** What the scenario's `app` field may name: each path with its app, or with the reason why it is none. */
  apps?: Record<string, App | string>;
  /** Gestures to make after the scenario's own steps, when exploring. */
  walk?: Walk;
}

/** Evaluates a scenario afresh. Apps, and `await` at the top level, need `openBundle` in app/open.ts. */
export function evaluateBundle(bundle: ScenarioBundle, api: Api, realm: Realm = globalThis): Scenario {
  if (bundle.script?.awaits)
    throw new InputError(`${bundle.entry}: "await" at the top level cannot run here. Move it into a step.`);
  return validateScenario(runBundle(bundle, bindImports(api), realm).exports, bundle.entry);
}

/** Gives `{ exports }`, or a promise of it. */
export function runBundle(
  { entry, script, edited }: ScenarioBundle,
  bindings: Bindings,
  realm: Realm,
): UserValue {
  const require = requireFrom(bindings, entry);
  const result = script && runModule(script, realm, { require });
  if (edited === undefined) return result;

  const loaders = result?.exports ?? {};
  const module = { exports: {} };
  const factory = realm.eval('Function')('module', 'exports', 'require', 'process', `{${edited}\n}`);
  const load = (name: string) => (Object.hasOwn(loaders, name) ? loaders[name]() : require(name));
  factory.call(module.exports, module, module.exports, load, { env: { NODE_ENV: 'production' } });
  return module;
}

export function requireFrom(bindings: Bindings, file: string): (specifier: string) => unknown {
  return (specifier) => {
    const bound = bindings(specifier);
    if (bound) return bound;
    const advice = specifier.endsWith('/compiler-runtime') ? ' It needs level 19, as in "fiber@19".' : '';
    throw new InputError(`${file}: cannot import "${specifier}" here.${advice}`);
  };
}

export function appsOf({ app, apps = {} }: ScenarioBundle): App[] {
  return [app, ...Object.values(apps)].filter((each) => typeof each === 'object');
}

/** Every script that a stack trace may mention. */
export function scriptsOf(bundle: ScenarioBundle): Script[] {
  const ofApps = appsOf(bundle).flatMap(({ scripts }) => scripts);
  return bundle.script ? [bundle.script, ...ofApps] : ofApps;
}
