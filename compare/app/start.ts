/**
 * Lays out an app's page and runs its scripts, as a browser or a development server would.
 */
import type { UserValue } from '../../lib/element/types';
import { InputError } from '../input-error';
import type { Api } from '../load/bindings';
import { requireFrom } from '../load/bundle';
import { runGlobal, runModule } from '../load/script';
import type { App } from './app';
import type { Host } from './open';
import type { PageWindow, Patches } from './patches';

export function layOutPage(app: App, { window, stage, appliesStyles }: Host, patches: Patches): void {
  const { document } = window;
  (stage ?? document.body).innerHTML = app.body;
  if (stage) return;
  if (app.title) document.title = app.title;
  for (const [name, value] of Object.entries(app.bodyAttributes)) document.body.setAttribute(name, value);
  if (!appliesStyles) return;
  const style = addStyles(app.styles, window);
  patches.onUndo(() => style.remove());
}

export function addStyles(textContent: string, { document }: PageWindow): Element {
  return document.head.appendChild(Object.assign(document.createElement('style'), { textContent }));
}

/** Gives the last module's exports. */
export async function runScripts(
  app: App,
  { window, api, bindings }: Host,
  patches: Patches,
  runEdited?: () => UserValue,
): Promise<{ exports?: UserValue }> {
  const require = requireFrom(bindings, app.name);
  if (app.classic) supplyClassic(api, runModule(app.classic, window, { require }).exports, window, patches);
  // React 15 lacks StrictMode, which every template has at its top, and which renders only its child.
  if (!{ ...api }.StrictMode) patches.set(api, { StrictMode: (props: UserValue) => props.children });
  patches.set(window, { React: api, ReactDOM: api, Twinfold: api });
  supplyMissingApis(window, patches);

  let exports: unknown = runEdited?.().exports;
  for (const script of runEdited ? [] : app.scripts) {
    if (!script.isModule) runGlobal(script, window);
    else if (script.awaits) ({ exports } = await runModule(script, window, { require }));
    else ({ exports } = runModule(script, window, { require }));
  }
  window.document.dispatchEvent(new window.Event('DOMContentLoaded', { bubbles: true }));
  window.dispatchEvent(new window.Event('load'));
  return { exports };
}

/** The default export, or else the only export that is named like a component. */
export function exportedComponent(exports: UserValue): UserValue {
  const isComponent = (value: UserValue) =>
    typeof value === 'function' || typeof value?.$$typeof === 'symbol';
  const named = Object.keys(exports ?? {}).filter(
    (name) => /^[A-Z]/.test(name) && isComponent(exports[name]),
  );
  return [exports?.default, named.length === 1 && exports[named[0]]].find(isComponent);
}

export function nothingMounted({ name, kind }: App): InputError {
  return new InputError(
    kind === 'page'
      ? `There is no app in ${name}: its scripts ran, and none called render or createRoot.`
      : `${name}: there is no default export with "steps", it exports no component, and it mounts nothing. A scenario looks like: export default { steps: [<App />] }`,
  );
}

/** React 16 moved these two into packages, which is the first and most mechanical step of a migration. */
function supplyClassic(api: Api, loaders: Api, window: PageWindow, patches: Patches): void {
  const { createClass = loaders.createClass(), PropTypes = loaders.PropTypes() } = { ...api };
  patches.set(api, { createClass, PropTypes });
  patches.set(window, { createReactClass: createClass, PropTypes });
}

/** jsdom has no layout, and apps call these without asking. Nothing ever matches, resizes or comes into view. */
function supplyMissingApis(window: PageWindow, patches: Patches): void {
  if (Reflect.has(window, 'matchMedia')) return;
  const ignore = () => {};
  class Observer {
    observe = ignore;
    unobserve = ignore;
    disconnect = ignore;
  }
  const matchMedia = (media: string) =>
    Object.assign(new window.EventTarget(), {
      media,
      matches: false,
      addListener: ignore,
      removeListener: ignore,
    });
  patches.set(window, {
    matchMedia,
    ResizeObserver: Observer,
    IntersectionObserver: Observer,
    scrollTo: ignore,
  });
  patches.set(window.Element.prototype, { scrollIntoView: ignore, scrollTo: ignore });
  nameFormControls(window, patches);
}

/** In a browser, `form.email` is the control of that name, and so are `form.name` and `form.title` if there is one. */
function nameFormControls({ HTMLFormElement: { prototype } }: PageWindow, patches: Patches): void {
  const parent = Object.getPrototypeOf(prototype);
  const ownName = Object.getOwnPropertyDescriptor(prototype, 'name')!;
  const inherited = Object.create(parent, { name: ownName });
  function get(target: object, name: string | symbol, form: HTMLFormElement): unknown {
    const mayBeControl = typeof name === 'string' && (/^(?:name|title)$/.test(name) || !(name in target));
    const isForm = Object.getPrototypeOf(form) === prototype;
    return (mayBeControl && isForm && form.elements.namedItem(name)) || Reflect.get(target, name, form);
  }
  Reflect.deleteProperty(prototype, 'name');
  Object.setPrototypeOf(prototype, new Proxy(inherited, { get }));
  patches.onUndo(() => Object.defineProperty(Object.setPrototypeOf(prototype, parent), 'name', ownName));
}
