/**
 * One shape for every renderer, so that the workloads are written once.
 *
 * Each adapter flushes in the cheapest public way that its renderer has. None waits for a task or a
 * microtask, and none adds a compatibility layer.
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
  /** Runs `update`, and returns once the DOM shows it. */
  flush(update: () => void): void;
  startTransition?(update: () => void): void;
  /** Resolves in a later task, when the renderer has nothing left to do. */
  whenIdle(): Promise<void>;
  loadServer?(): (element: unknown) => string;
  /** What a scenario's imports of React get. Absent where the renderer does not have React's API. */
  api?: Api;
  hasConcurrentRoots?: boolean;
}

/** A renderer's modules: `api` holds the exports of all its client packages. */
export interface Modules {
  api: Api;
  loadServer?(): Api;
  /** React's own `scheduler` package. */
  scheduler?: Api;
}

export type Adapter =
  | { family: 'twinfold'; engine: 'legacy' | 'fiber'; moves: Moves }
  | { family: 'react' | 'preact' | 'inferno' };

export function adapt(adapter: Adapter, modules: Modules): Library {
  const { api, loadServer } = modules;
  const common = {
    createElement: api.createElement,
    Component: api.Component,
    createContext: api.createContext,
    hasLegacyContext: true,
    whenIdle: nextTask,
    loadServer: loadServer && (() => loadServer().renderToString),
  };
  switch (adapter.family) {
    case 'twinfold':
      return { ...common, ...twinfold(adapter.engine, adapter.moves, modules) };
    case 'react':
      return { ...common, ...(api.createRoot ? concurrentReact(modules) : stackReact(api)) };
    case 'preact':
      return { ...common, createRoot: renderInto(api), flush: preactFlush(api) };
    case 'inferno':
      return { ...common, createRoot: renderInto(api), flush: infernoFlush(api) };
  }
}

function twinfold(engine: string, moves: Moves, { api, loadServer }: Modules) {
  api.configure({ engine, moves });
  return {
    api,
    createRoot: (container: HTMLElement) => api.createRoot(container),
    hasConcurrentRoots: engine === 'fiber',
    flush: api.flushSync,
    startTransition: api.startTransition,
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
    api,
    hasConcurrentRoots: true,
    hasLegacyContext: parseInt(api.version) < 19,
    createRoot: (container: HTMLElement) => api.createRoot(container),
    flush: api.flushSync,
    startTransition: api.startTransition,
    whenIdle: () =>
      new Promise<void>((resolve) =>
        scheduler!.unstable_scheduleCallback(scheduler!.unstable_IdlePriority, () => resolve()),
      ),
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

/** Preact hands the function that empties its queue to `debounceRendering`. */
function preactFlush(api: Api): Library['flush'] {
  let pending: (() => void) | null = null;
  api.options.debounceRendering = (renderQueue: () => void) => (pending = renderQueue);
  return (update) => {
    update();
    const renderQueue = pending;
    pending = null;
    renderQueue?.();
  };
}

function infernoFlush({ rerender }: Api): Library['flush'] {
  return (update) => {
    update();
    rerender();
  };
}
