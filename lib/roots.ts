/**
 * The root API: picks an engine for a container and remembers the choice.
 *
 * The entry points say which engines exist, so a bundle with one engine holds no code of the other.
 */
import { errorWithAdvice } from './advice';
import { checkCallback, type Callback, type ClassInstance } from './component/component';
import { NO_CONTEXT } from './component/legacy-context';
import { rootHandlers, type ErrorHandlers } from './component/reporting';
import { DEV } from './dev';
import { watchRoot } from './devtools/connect';
import { assertContainer } from './dom/nodes';
import { checkOptionsLevel } from './element/other-level';
import type { Child, UserValue } from './element/types';
import type { Container, Engine, EngineRoot, Moves, RootOptions } from './engine';
import { REPORTS_ERRORS } from './level';
import { shared } from './shared';
import { warn } from './warnings';

export type EngineName = 'legacy' | 'fiber';
export type Engines = Partial<Record<EngineName, Engine>>;

export interface Settings {
  engine?: EngineName | Engine;
  moves?: Moves;
}

export type Options = Settings & ErrorHandlers & { identifierPrefix?: string };

export interface Root {
  render(element: Child): void;
  unmount(): void;
}

const roots = new WeakMap<Container, { root: EngineRoot; concurrent: boolean }>();

export function createRootApi<Available extends Engines>(engines: Available) {
  function pickEngine(choice: Settings['engine'], usual: EngineName): Engine {
    if (choice === undefined) {
      const configured = shared.defaults.engine;
      // A bundle with one engine cannot follow a default that another bundle has set.
      if (typeof configured === 'object') return configured;
      return engines[configured as EngineName] ?? engines[usual] ?? (engines.legacy ?? engines.fiber)!;
    }
    if (typeof (choice as Engine)?.createRoot === 'function') return choice as Engine;
    if (Object.hasOwn(engines, choice as string)) return engines[choice as EngineName]!;
    const advice = DEV ? `Use "${Object.keys(engines).join('" or "')}".` : '';
    throw errorWithAdvice(`Unknown engine "${choice}".`, advice);
  }

  function open(container: Container, options: Options | undefined, how: Partial<RootOptions>): EngineRoot {
    assertContainer(container);
    if (DEV && roots.has(container))
      warn('This container already has a root. Call render on that root instead.');
    if (DEV) checkOptionsLevel(options);
    const rootOptions: RootOptions = {
      concurrent: false,
      hydrate: false,
      context: NO_CONTEXT,
      ...how,
      moves: checkMoves(options?.moves) ?? shared.defaults.moves ?? 'forward',
      identifierPrefix: options?.identifierPrefix ?? '',
      ...(REPORTS_ERRORS
        ? rootHandlers(options ?? {})
        : { onRecoverableError: options?.onRecoverableError ?? logError }),
    };
    const { concurrent } = rootOptions;
    const root = pickEngine(options?.engine, concurrent ? 'fiber' : 'legacy').createRoot(
      container,
      rootOptions,
    );
    if (DEV) watchRoot(container, root);
    roots.set(container, { root, concurrent });
    return root;
  }

  function renderInto(
    element: Child,
    container: Container,
    callback: Callback,
    options: Options | undefined,
    how: Partial<RootOptions>,
  ): UserValue {
    callback = checkCallback(callback);
    const root = roots.get(container)?.root ?? open(container, options, how);
    const instance = (): unknown => root.getPublicInstance?.() ?? null;
    if (how.context) root.setContext?.(how.context);
    root.render(element, callback && (() => callback.call(instance())));
    return instance();
  }

  return {
    engines,

    /** Sets the defaults for all later roots. `undefined` puts a setting back. */
    configure(settings: Settings): void {
      const { engine, moves, ...unknown } = settings;
      for (const name in unknown)
        throw errorWithAdvice(`Unknown setting "${name}".`, 'Use "engine" or "moves".');
      pickEngine(engine, 'legacy');
      checkMoves(moves);
      Object.assign(shared.defaults, settings);
    },

    render: (element: Child, container: Container, callback?: Callback, options?: Options) =>
      renderInto(element, container, callback, options, {}),

    hydrate: (element: Child, container: Container, callback?: Callback, options?: Options) =>
      renderInto(element, container, callback, options, { hydrate: true }),

    unstable_renderSubtreeIntoContainer(
      parent: ClassInstance,
      element: Child,
      container: Container,
      callback?: Callback,
    ) {
      if (!parent?._reactInternals) throw new Error('The parent must be a mounted class component.');
      return renderInto(element, container, callback, undefined, {
        context: parent.updater.contextBelow(parent),
      });
    },

    createRoot: (container: Container, options?: Options): Root =>
      publicRoot(container, open(container, options, { concurrent: true })),

    hydrateRoot(container: Container, element: Child, options?: Options): Root {
      const root = publicRoot(container, open(container, options, { concurrent: true, hydrate: true }));
      root.render(element);
      return root;
    },
  };
}

export function unmountComponentAtNode(container: Container): boolean {
  assertContainer(container);
  const entry = roots.get(container);
  if (DEV && entry?.concurrent) warn('This container belongs to createRoot. Call root.unmount() instead.');
  if (!entry || entry.concurrent) return false;
  close(container, entry.root);
  return true;
}

function publicRoot(container: Container, root: EngineRoot | null): Root {
  return {
    render(element) {
      if (!root) throw errorWithAdvice('Cannot update an unmounted root.', 'Make a new one with createRoot.');
      root.render(element);
    },
    unmount() {
      const closing = root;
      root = null;
      if (closing) close(container, closing);
    },
  };
}

function close(container: Container, root: EngineRoot): void {
  if (roots.get(container)?.root === root) roots.delete(container);
  root.unmount();
}

function checkMoves(moves: Moves | undefined): Moves | undefined {
  if (moves === undefined || moves === 'forward' || moves === 'minimal') return moves;
  throw errorWithAdvice(`Unknown moves "${moves}".`, 'Use "forward" or "minimal".');
}

function logError(error: unknown): void {
  console.error(error);
}
