/**
 * The apps of apps/ reach a realm as text, and are evaluated there with the realm's renderer as `react`.
 */
import { bindImports, type Api } from '../../load/bindings';
import type { Adapter } from './library';

export const APPS = ['feed', 'form', 'settings'] as const;
export const COMPONENT_LIBRARY = '@headlessui/react';

export interface Scripts {
  /** CommonJS, by the name of an app or a package. The component library is absent if it is not installed. */
  modules: Record<string, string | undefined>;
  /** The length of the feed: a multiple of 12. */
  cards: number;
  /** For a cold start: an expression that evaluates the renderer's client files, and gives its `Modules`. */
  renderer: { adapter: Adapter; source: string };
}

/** Gives a `require` that evaluates each module once, in the global scope that `evaluate` belongs to. */
export function createLoader({ modules }: Scripts, api: Api, evaluate: (source: string) => unknown) {
  const renderer = bindImports(api);
  const loaded = new Map<string, { exports: Api }>();
  return function load(name: string): Api {
    if (modules[name] === undefined) return renderer(name) as Api;
    if (!loaded.has(name)) {
      const module = { exports: {} };
      const run = evaluate(`(function (module, exports, require) {\n${modules[name]}\n})`);
      (run as (...parameters: unknown[]) => void)(module, module.exports, load);
      loaded.set(name, module);
    }
    return loaded.get(name)!.exports;
  };
}
