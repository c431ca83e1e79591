/**
 * Loads the chosen engine into a page, and makes Twinfold and every React look alike to the harness.
 */
import type { UserValue } from '../../lib/element/types';
import type { Engine } from '../../lib/engine';
import { InputError } from '../input-error';
import { bindImports, type Api } from '../load/bindings';
import { requireFrom } from '../load/bundle';
import { runModule, type Linkage, type Script } from '../load/script';
import { describeError } from './explain';
import type { Page } from './page';
import type { WorkerSettings } from './protocol';

export interface Renderer {
  api: Api;
  loadExtra(entry: 'server' | 'test-utils'): unknown;
  isIdle(): boolean;
}

export function loadRenderer(
  { engine: choice, code, moves }: WorkerSettings,
  page: Page,
  require: Linkage['require'],
): Renderer {
  const globals = { setTimeout: page.tasks.setRendererTimeout };
  const entries = runModule(code.library, page.window, { require, globals }).exports;
  const loadExtra = (entry: string) => entries[entry]?.();
  if (choice.kind === 'react')
    return { api: mergeReact(entries, choice.version), loadExtra, isIdle: () => true };

  const api: Api = entries.index();
  const bindings = bindImports(api, loadExtra);
  const linkage = { require: requireFrom((name) => bindings(name) ?? require(name), choice.label), globals };
  const engine: Engine =
    choice.kind === 'twinfold'
      ? api.engines[choice.name]
      : findEngine(choice.label, code.engine!, () => runModule(code.engine!, page.window, linkage).exports);
  // As the default, so that roots which the scenario makes for itself use the same engine.
  api.configure({ engine: choice.kind === 'twinfold' ? choice.name : engine, moves });
  const engines: Engine[] = [engine, api.engines.fiber];
  return { api, loadExtra, isIdle: () => engines.every((each) => each.isIdle?.() ?? true) };
}

function findEngine(label: string, script: Script, load: () => UserValue): Engine {
  let exports: UserValue;
  try {
    exports = load();
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`The engine ${label} failed to load: ${describeError(error, [script])}`);
  }
  const isEngine = (value: UserValue) =>
    typeof value?.createRoot === 'function' && typeof value.name === 'string';
  const named = Object.values(exports ?? {}).filter(isEngine);
  const engine = [exports?.default, exports].find(isEngine) ?? (named.length === 1 ? named[0] : undefined);
  if (engine) return engine;
  throw new InputError(
    named.length > 1
      ? `${label} exports several Engines. Make the one to run its default export.`
      : `${label} does not export an Engine. One looks like: export default { name, createRoot(container, options) }`,
  );
}

function mergeReact(entries: Api, version: string): Api {
  const api: Api = { ...entries.dom(), ...entries.client?.(), ...entries.react() };
  if (parseInt(version) < 18)
    api.createRoot = (container: Element) => ({
      render: (element: unknown) =>
        void (element === null ? api.unmountComponentAtNode(container) : api.render(element, container)),
      unmount: () => void api.unmountComponentAtNode(container),
    });
  return api;
}
