/**
 * Sends an app's own mounts to the engine under test, whichever React the app was written for.
 *
 * An app that moves to React 18 moves to `createRoot`, and most of what breaks then needs such a root to
 * show. So on an engine that has them, `render` and `hydrate` make one, and stay synchronous.
 */
import type { UserValue } from '../../lib/element/types';
import type { Api } from '../load/bindings';
import type { Patches } from './patches';

/** Gives the containers that the app has mounted into, as it goes. */
export function adoptRoots(api: Api, upgradesRender: boolean, patches: Patches): Set<Element> {
  const containers = new Set<Element>();
  const roots = new Map<Element, { root: UserValue; instance?: unknown; ref?(value: unknown): void }>();
  const { createRoot, hydrateRoot, render, hydrate = render, unmountComponentAtNode, flushSync } = { ...api };
  const unmounts = new Map<Element, () => void>();
  patches.onUndo(() => unmounts.forEach((unmount) => unmount()));

  function note(container: Element, unmount: () => void): void {
    if (!container)
      throw new Error('The app mounts into an element that is not on the page. Name its HTML page.');
    containers.add(container);
    unmounts.set(container, unmount);
  }

  function watchRoot(container: Element, create: () => UserValue): unknown {
    note(container, () => root?.unmount());
    const root: UserValue = create();
    return root;
  }

  const mountWith =
    (native: UserValue, hydrates: boolean) =>
    (element: UserValue, container: Element, callback?: () => void) => {
      note(container, () => unmount(container));
      if (!upgradesRender && native) return native(element, container, callback);
      const known = roots.get(container);
      const mounted = known ?? { root: undefined };
      roots.set(container, mounted);
      mounted.ref ??= (value) => (mounted.instance = value);
      const hasInstance = typeof element?.type === 'string' || element?.type?.prototype?.render;
      const shown = hasInstance && !element.ref ? api.cloneElement(element, { ref: mounted.ref }) : element;
      flushSync(() => {
        if (hydrates && !known) mounted.root = hydrateRoot(container, shown);
        else (mounted.root ??= createRoot(container)).render(shown);
      });
      callback?.call(mounted.instance);
      return mounted.instance ?? null;
    };

  function unmount(container: Element): boolean {
    if (!roots.has(container)) return unmountComponentAtNode?.(container) ?? false;
    roots.get(container)!.root.unmount();
    return roots.delete(container);
  }

  const hydrateOld = (container: Element, element: unknown) => (
    hydrate(element, container),
    createRoot(container)
  );
  patches.set(api, {
    createRoot: (container: Element, options: unknown) =>
      watchRoot(container, () => createRoot(container, options)),
    hydrateRoot: (container: Element, ...rest: unknown[]) =>
      watchRoot(container, () => (hydrateRoot ?? hydrateOld)(container, ...rest)),
    render: mountWith(render, false),
    hydrate: mountWith(hydrate, true),
    unmountComponentAtNode: unmount,
  });
  return containers;
}
