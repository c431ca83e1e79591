/**
 * Loads the chosen engine into a page, and makes Twinfold and every React look alike to the harness.
 */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { UserValue } from '../../lib/element/types';
import type { Engine, Moves } from '../../lib/engine';
import { InputError } from '../input-error';
import { packageRoot } from '../paths';
import { bindImports, type Api } from '../load/bindings';
import { resolveImport } from '../load/resolve';
import type { EngineChoice } from './engines';
import { describeError } from './explain';
import { createLoader } from './loader';
import type { Page } from './page';

export interface Renderer {
  api: Api;
  loadExtra(entry: 'server' | 'test-utils'): unknown;
  isIdle(): boolean;
}

export function loadRenderer(choice: EngineChoice, moves: Moves, page: Page): Renderer {
  return choice.kind === 'react' ? loadReact(choice, page) : loadTwinfold(choice, moves, page);
}

/** The development build, for its warnings and its trace. */
function loadTwinfold(choice: Exclude<EngineChoice, { kind: 'react' }>, moves: Moves, page: Page): Renderer {
  const globals = { setTimeout: page.tasks.setRendererTimeout };
  const { load } = createLoader(page.context, () => undefined, globals);
  const api: Api = load(builtFile('index.cjs'));
  const loadExtra = (entry: string) => load(builtFile(`${entry}.cjs`));

  const engine: Engine =
    choice.kind === 'twinfold'
      ? api.engines[choice.name]
      : findEngine(choice.label, () =>
          createLoader(page.context, bindImports(api, loadExtra), globals).load(choice.file),
        );
  // As the default, so that roots which the scenario makes for itself use the same engine.
  api.configure({ engine: choice.kind === 'twinfold' ? choice.name : engine, moves });
  const engines: Engine[] = [engine, api.engines.fiber];
  return { api, loadExtra, isIdle: () => engines.every((each) => each.isIdle?.() ?? true) };
}

function builtFile(path: string): string {
  const file = join(packageRoot, 'dist', path);
  if (!existsSync(file)) throw new InputError(`${file} is missing. Run "npm run build" first.`);
  return file;
}

function findEngine(label: string, load: () => UserValue): Engine {
  let exports: UserValue;
  try {
    exports = load();
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`The engine ${label} failed to load: ${describeError(error)}`);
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

/** The production build, because the development one renders a component again when it throws. */
function loadReact(
  { reactFolder, reactDomFolder, version }: EngineChoice & { kind: 'react' },
  page: Page,
): Renderer {
  const folders: Record<string, string> = { react: reactFolder, 'react-dom': reactDomFolder };
  const globals = { process: { env: { NODE_ENV: 'production' } }, setTimeout: page.tasks.setRendererTimeout };
  const { load } = createLoader(page.context, loadPart, globals);

  // Under an alias, react-dom's own import of "react" would otherwise find another version, or none.
  function loadPart(specifier: string): UserValue {
    const [, name, subpath] = /^(react-dom|react)($|\/.*)/.exec(specifier) ?? [];
    const file = name && resolveImport(`.${subpath}`, join(folders[name], 'package.json'));
    return file ? load(file) : undefined;
  }

  const api: Api = { ...loadPart('react-dom'), ...loadPart('react-dom/client'), ...loadPart('react') };
  if (parseInt(version) < 18)
    api.createRoot = (container: Element) => ({
      render: (element: unknown) =>
        void (element === null ? api.unmountComponentAtNode(container) : api.render(element, container)),
      unmount: () => void api.unmountComponentAtNode(container),
    });
  return {
    api,
    loadExtra: (entry) => loadPart(`react-dom/${entry}.browser`) ?? loadPart(`react-dom/${entry}`),
    isIdle: () => true,
  };
}
