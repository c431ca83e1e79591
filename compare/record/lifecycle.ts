/**
 * Records the calls that a renderer makes to components, without asking the renderer.
 *
 * The renderer is handed a stand-in for each component (see substitute.ts), which reports a call and passes
 * it on. Effects are reported by wrapping the hooks that take them. No class or function is modified.
 */
import type { Child, UserValue } from '../../lib/element/types';
import type { Api } from '../load/bindings';
import { copyWith, createSubstitution } from './substitute';

const WILL_METHODS = ['componentWillMount', 'componentWillReceiveProps', 'componentWillUpdate'];
const METHODS = [
  ...WILL_METHODS,
  ...WILL_METHODS.map((name) => `UNSAFE_${name}`),
  'shouldComponentUpdate',
  'render',
  'getSnapshotBeforeUpdate',
  'componentDidMount',
  'componentDidUpdate',
  'componentDidCatch',
  'componentWillUnmount',
];
const STATIC_METHODS: unknown[] = ['getDerivedStateFromProps', 'getDerivedStateFromError'];
const EFFECT_HOOKS = ['useInsertionEffect', 'useLayoutEffect', 'useEffect'];
const MEMO = Symbol.for('react.memo');
const FORWARD_REF = Symbol.for('react.forward_ref');

type Callable = (...args: UserValue[]) => UserValue;

/** The user's component, method or effect that is about to run. */
export interface CallDetail {
  callee: unknown;
  self?: UserValue;
}

/**
 * Returns a copy of `api` to use in its place, both for the scenario's imports and to create the root.
 * `report` gets names such as `List.render`, `Row.componentDidMount` and `Clock.useEffect cleanup`.
 */
export function recordLifecycle(api: Api, report: (call: string, detail?: CallDetail) => void): Api {
  const standIns = new WeakMap<object, unknown>();
  const substitute = createSubstitution(standInFor);
  let rendering = 'Anonymous';

  function standInFor(type: UserValue, outerName?: string): unknown {
    if (Object(type) !== type) return undefined;
    if (!standIns.has(type)) standIns.set(type, createStandIn(type, type.displayName || outerName));
    return standIns.get(type);
  }

  function createStandIn(type: UserValue, name?: string): unknown {
    if (typeof type === 'function') return watchComponent(type, String(name || type.name || 'Anonymous'));
    if (type.$$typeof === MEMO) return copyWith(type, { type: standInFor(type.type, name) ?? type.type });
    if (type.$$typeof === FORWARD_REF) return copyWith(type, { render: standInFor(type.render, name) });
    // A lazy component gets its stand-in when it has loaded.
    return lazyTypes.has(type) ? type : undefined;
  }

  // React also calls components with no arguments, to find their place in the source for a stack trace.
  function watchComponent(component: UserValue, name: string): unknown {
    return new Proxy(component, {
      apply(_, self, args) {
        if (args.length > 0) report(`${name}.render`, { callee: component });
        const outer = rendering;
        rendering = name;
        try {
          return substitute(component.apply(self, args));
        } finally {
          rendering = outer;
        }
      },
      construct(_, args) {
        if (args.length > 0) report(`${name}.constructor`, { callee: component });
        return watchInstance(new component(...args), name);
      },
      get(_, key) {
        const value = component[key];
        return STATIC_METHODS.includes(key) && value ? watchCall(value, `${name}.${String(key)}`) : value;
      },
    });
  }

  function watchInstance(instance: UserValue, name: string): object {
    for (const method of METHODS) {
      if (typeof instance[method] !== 'function') continue;
      const value = watchCall(
        instance[method],
        `${name}.${method}`,
        method === 'render' ? substitute : undefined,
      );
      Object.defineProperty(instance, method, { value, configurable: true, writable: true });
    }
    return instance;
  }

  function watchCall(original: Callable, call: string, convert = (result: UserValue) => result): Callable {
    return new Proxy(original, {
      apply(_, self, args) {
        report(call, { callee: original, self });
        return convert(original.apply(self, args));
      },
    });
  }

  function watchEffect(effect: UserValue, call: string): unknown {
    if (typeof effect !== 'function') return effect;
    return watchCall(effect, call, (cleanup) =>
      typeof cleanup === 'function' ? watchCall(cleanup, `${call} cleanup`) : cleanup,
    );
  }

  function watchRoot(root: UserValue): unknown {
    const render = root.render.bind(root);
    root.render = (element: Child, ...rest: unknown[]) => render(substitute(element), ...rest);
    return root;
  }

  const lazyTypes = new WeakSet<object>();
  const overrides: Record<string, Callable> = {
    createRoot: (...args) => watchRoot(api.createRoot(...args)),
    hydrateRoot: (container, element, ...rest) =>
      watchRoot(api.hydrateRoot(container, substitute(element), ...rest)),
    render: (element, ...rest) => api.render(substitute(element), ...rest),
    hydrate: (element, ...rest) => api.hydrate(substitute(element), ...rest),
    lazy(load) {
      const watched = (module: UserValue) => ({ default: standInFor(module?.default) ?? module?.default });
      const type = api.lazy(() => load().then(watched));
      lazyTypes.add(type);
      return type;
    },
  };
  for (const hook of EFFECT_HOOKS) {
    overrides[hook] = (effect, ...rest) => api[hook](watchEffect(effect, `${rendering}.${hook}`), ...rest);
  }

  const watchedApi: Api = {
    ...api,
    ...Object.fromEntries(Object.entries(overrides).filter(([name]) => api[name])),
  };
  // Marked as a module, so that `import * as React` gets this very object and not a copy.
  watchedApi.default = watchedApi;
  return Object.defineProperty(watchedApi, '__esModule', { value: true });
}
