/**
 * Answers every import of React or Twinfold with the renderer that is running.
 */
import type { Props, UserValue } from '../../lib/element/types';

/** `react`, `react-dom` and `react-dom/client` on one object: Twinfold, or a real React merged. */
export type Api = Record<string, UserValue>;

/** Gives the exports for a specifier that belongs to the renderer, and undefined for any other. */
export type Bindings = (specifier: string) => unknown;

const RENDERER =
  /^(?:react|react-dom|twinfold(?:\/19)?(?:\/legacy|\/fiber)?)(?:\/(client|server|test-utils|compiler-runtime|jsx(?:-dev)?-runtime)(?:\.browser|\.node|\.edge|\.bun)?(?:\.js)?)?$/;

export function isRendererImport(specifier: string): boolean {
  return RENDERER.test(specifier);
}

/** `loadExtra` supplies the two entries that are not part of `api`. */
export function bindImports(api: Api, loadExtra?: (entry: 'server' | 'test-utils') => unknown): Bindings {
  const jsxRuntime = createJsxRuntime(api);
  return (specifier) => {
    const match = RENDERER.exec(specifier);
    if (!match) return undefined;
    const entry = match[1];
    if (entry === 'server' || entry === 'test-utils') return loadExtra?.(entry);
    if (entry === 'compiler-runtime') return api.__COMPILER_RUNTIME;
    return entry?.startsWith('jsx') ? jsxRuntime : api;
  };
}

/** Built on `createElement`, so that it also works for React 15 and 16, which have none. */
function createJsxRuntime(api: Api): Api {
  const jsxDEV = (type: unknown, props: Props, key: unknown, isStatic: boolean) => {
    const config = key === undefined ? props : { key, ...props };
    if (!('children' in props)) return api.createElement(type, config);
    // Children that were written out one by one need no keys, which separate arguments tell the renderer.
    const spread = isStatic && props.children.length > 1;
    return api.createElement(type, config, ...(spread ? props.children : [props.children]));
  };
  return {
    get Fragment() {
      return api.Fragment;
    },
    jsx: (type: unknown, props: Props, key: unknown) => jsxDEV(type, props, key, false),
    jsxs: (type: unknown, props: Props, key: unknown) => jsxDEV(type, props, key, true),
    jsxDEV,
  };
}
