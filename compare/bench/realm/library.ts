/**
 * One shape for every renderer, so that the workloads are written once.
 *
 * Each adapter flushes in the cheapest public way that its renderer has. None waits for a task or a
 * microtask, and only Preact adds a compatibility layer, for the workloads that need hooks.
 */
import type { Moves } from '../../../lib/engine';
import type { UserValue } from '../../../lib/element/types';
import type { Api } from '../../load/bindings';
import { nextTask } from './tasks';

interface BaseComponent<Props = object, State = object> {
  props: Props;
  state: State;
  context: UserValue;
  setState(state: Partial<State>): void;
}

export interface Root {
  render(element: unknown): void;
  unmount(): void;
}

export interface Library {
  createElement(type: unknown, props: object | null, ...children: unknown[]): unknown;
  Component: new <Props = object, State = object>() => BaseComponent<Props, State>;
  createContext?(value: unknown): { Provider: unknown };
  hasLegacyContext: boolean;
  createRoot(container: HTMLElement): Root;
  hydrate?(container: HTMLElement, element: unknown): Root;
  /** Runs `update`, and returns once the DOM shows it. */
  flush(update: () => void): void;
  startTransition?(update: () => void): void;
  /** Resolves in a later task, when the renderer has nothing left to do. */
  whenIdle(): Promise<void>;
  loadServer?(): (element: unknown) => string;
  loadStream?(): (element: unknown) => ReadableStream<Uint8Array> | Promise<ReadableStream<Uint8Array>>;
  /** The same renderer with React's API, as a second copy: the layer would slow the first one down. */
  loadCompat?(): Library;
  /** What a scenario's imports of React get. Absent where the renderer does not have React's API. */
  api?: Api;
  hasConcurrentRoots?: boolean;
}

/** A renderer's modules: `api` holds the exports of all its client packages. */
export interface Modules {
  api: Api;
  loadServer?(): Api;
  loadStream?(): Api;
  loadCompat?(): Modules;
  /** React's own `scheduler` package. */
  scheduler?: Api;
}

export type Adapter =
  | { family: 'twinfold'; engine: 'legacy' | 'fiber'; moves: Moves }
  | { family: 'react' | 'preact' | 'preact-compat' | 'inferno' };

export function adapt(adapter: Adapter, modules: Modules): Library {
  const { api, loadServer, loadStream } = modules;
  const common = {
    createElement: api.createElement,
    Component: api.Component,
    createContext: api.createContext,
    hasLegacyContext: true,
    whenIdle: nextTask,
    loadServer: loadServer && (() => loadServer().renderToString),
    loadStream: loadStream && (() => loadStream().renderToReadableStream),
  };
  switch (adapter.family) {
    case 'twinfold':
      return { ...common, ...twinfold(adapter.engine, adapter.moves, modules) };
    case 'react':
      return { ...common, ...(api.createRoot ? concurrentReact(modules) : stackReact(api)) };
    case 'preact':
      return { ...common, ...preact(modules) };
    case 'preact-compat':
      return { ...common, ...preactCompat(api) };
    case 'inferno':
      return { ...common, createRoot: renderInto(api), flush: infernoFlush(api) };
  }
}

function twinfold(engine: string, moves: Moves, { api, loadServer }: Modules) {
  api.configure({ engine, moves });
  return {
    ...modernApi(api),
    hasConcurrentRoots: engine === 'fiber',
    async whenIdle() {
      do await nextTask();
      while (api.engines[engine].isIdle?.() === false);
    },
    loadServer:
      loadServer &&
      (() => {
        const { renderToString } = loadServer();
        return (element: unknown) => renderToString(element, { engine });
      }),
  };
}

function concurrentReact({ api, scheduler }: Modules) {
  return {
    ...modernApi(api),
    hasConcurrentRoots: true,
    whenIdle: () =>
      new Promise<void>((resolve) =>
        scheduler!.unstable_scheduleCallback(scheduler!.unstable_IdlePriority, () => resolve()),
      ),
  };
}

/** What Twinfold has in common with React 18 and 19. */
function modernApi(api: Api) {
  return {
    api,
    hasLegacyContext: !(parseInt(api.version) >= 19),
    createRoot: (container: HTMLElement) => api.createRoot(container),
    // A renderer that gave up on the markup and rendered afresh would be timed on other work.
    hydrate: (container: HTMLElement, element: unknown) =>
      api.hydrateRoot(container, element, { onRecoverableError: (error: unknown) => reportError(error) }),
    flush: api.flushSync,
    startTransition: api.startTransition,
  };
}

function stackReact(api: Api) {
  const createRoot = (container: HTMLElement): Root => ({
    render: (element) =>
      element === null ? api.unmountComponentAtNode(container) : api.render(element, container),
    unmount: () => api.unmountComponentAtNode(container),
  });
  return { api, createRoot, flush: api.unstable_batchedUpdates };
}

function renderInto(api: Api): Library['createRoot'] {
  return (container) => ({
    render: (element) => api.render(element, container),
    unmount: () => api.render(null, container),
  });
}

function preact({ api, loadCompat }: Modules) {
  let compat: Library | undefined;
  return {
    createRoot: renderInto(api),
    flush: preactFlush(api),
    loadCompat: loadCompat && (() => (compat ??= adapt({ family: 'preact-compat' }, loadCompat()))),
  };
}

function preactCompat(api: Api) {
  const createRoot = renderInto(api);
  function hydrate(container: HTMLElement, element: unknown): Root {
    api.hydrate(element, container);
    return createRoot(container);
  }
  return { api, createRoot, hydrate, flush: preactFlush(api) };
}

/** Preact hands the functions that empty its queues, of renders and of effects, to two options. */
function preactFlush({ options }: Api): Library['flush'] {
  const pending: (() => void)[] = [];
  options.debounceRendering = options.requestAnimationFrame = (work: () => void) => pending.push(work);
  return (update) => {
    update();
    while (pending.length > 0) pending.shift()!();
  };
}

function infernoFlush({ rerender }: Api): Library['flush'] {
  return (update) => {
    update();
    rerender();
  };
}
