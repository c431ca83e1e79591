/**
 * Opens a bundle in a page, whether it holds a scenario, an app, or a scenario that names an app.
 *
 * Nothing here needs Node, so jsdom and a browser start an app with the same code.
 */
import type { UserValue } from '../../lib/element/types';
import { InputError } from '../input-error';
import type { Api, Bindings } from '../load/bindings';
import { runBundle, type ScenarioBundle } from '../load/bundle';
import { validateScenario, type Scenario } from '../load/scenario';
import type { App } from './app';
import type { Clock } from './clock';
import { watchIds } from './ids';
import type { NetworkRules } from './network';
import { Patches, type PageWindow } from './patches';
import { adoptRoots } from './roots';
import { sealPage } from './seal';
import { addStyles, exportedComponent, layOutPage, nothingMounted, runScripts } from './start';

export interface Host {
  window: PageWindow;
  /** What the app's imports of React get. It is changed in place until the app is closed. */
  api: Api;
  bindings: Bindings;
  /** Whether the app's `render` makes a `createRoot` root: see roots.ts. */
  upgradesRender: boolean;
  /** Resolves when the engine and the page's zero-delay tasks have nothing left to do. */
  idle(): Promise<void>;
  /** Where the page's HTML goes, if not in the body. */
  stage?: HTMLElement;
  appliesStyles?: boolean;
  allow?: readonly string[];
  readFile?(app: App, path: string): ReturnType<NetworkRules['readFile']>;
  onRefused?(request: string): void;
  /** Called when the page is laid out and no script has run, which is where recording should begin. */
  onStart?(): void;
}

export interface RunningApp {
  app: App;
  clock: Clock;
  /** Whether the app is an exported component, which was rendered with no props. */
  isComponent: boolean;
  /** The app's one root, or the whole page if it has several. */
  container(): HTMLElement;
  /** Does one step's work, and lets a second pass on the page's clock. Every step must go through this. */
  perform(work: () => unknown): Promise<void>;
  /** Starts the random values anew, for a host that moves the clock itself. */
  reseed(): void;
  /** Numbers the `useId` values in a page's texts by their first appearance. */
  matchIds(texts: string[]): string[];
  /** Unmounts the app and unseals the page. */
  close(): void;
}

export const STEP_MILLISECONDS = 1000;

/** An app's scripts have run when this resolves. The first step finishes its start, and throws if that failed. */
export async function openBundle(
  bundle: ScenarioBundle,
  host: Host,
): Promise<{ scenario: Scenario; running?: RunningApp }> {
  const runEdited = () => runBundle(bundle, host.bindings, host.window);
  if (bundle.app) return openApp(bundle.app, { steps: [] }, host, bundle.edited ? runEdited : undefined);
  if (host.appliesStyles && bundle.styles) addStyles(bundle.styles, host.window);
  const { exports } = await runBundle(bundle, host.bindings, host.window);
  const scenario = validateScenario(exports, bundle.entry);
  if (scenario.app === undefined) return { scenario };
  const app = bundle.apps?.[scenario.app];
  if (typeof app === 'object') return openApp(app, scenario, host);
  if (bundle.edited !== undefined && !app) {
    throw new InputError(
      `The app "${scenario.app}" is not loaded, because an edit or a link carries no files. Name it to "twinfold lab".`,
    );
  }
  throw new InputError(
    app ?? `${bundle.entry}: write "app" as a plain string in this file, as in app: './index.html'.`,
  );
}

/** `runEdited` takes the place of the app's scripts. */
async function openApp(
  app: App,
  scenario: Scenario,
  host: Host,
  runEdited?: () => UserValue,
): ReturnType<typeof openBundle> {
  const { window, api, allow = [], onRefused = () => {} } = host;
  const page = host.stage ?? window.document.body;
  const patches = new Patches();
  const pending = new Set<Promise<unknown>>();
  const { setTimeout } = window;
  const rules: NetworkRules = {
    responses: scenario.responses ?? {},
    allow,
    readFile: (path) => app.files?.[path] ?? host.readFile?.(app, path),
    onRefused,
    onPending(answer) {
      pending.add(answer);
      void answer.finally(() => pending.delete(answer));
    },
  };
  const { clock, reseed } = sealPage(window, rules, patches);
  const containers = adoptRoots(api, host.upgradesRender, patches);
  const matchIds = watchIds(api, patches);
  let container = page;
  let isStarting = true;
  let failure: { error: unknown } | undefined;

  /** Time passes while `isWaiting`, because the work may be waiting for a timer. */
  async function settle(isWaiting: () => boolean): Promise<void> {
    for (await host.idle(); isWaiting() || pending.size > 0; await host.idle()) {
      const isOutside = pending.size > 0 && allow.length > 0;
      if (isOutside || !clock.runNext()) await new Promise((resolve) => setTimeout.call(window, resolve, 1));
    }
  }

  async function finish<T>(work: T): Promise<Awaited<T>> {
    let isDone = false;
    const result = Promise.resolve(work).finally(() => (isDone = true));
    return (await Promise.all([result, settle(() => !isDone)]))[0];
  }

  async function perform(work: () => unknown): Promise<void> {
    // The start began with the scripts, and one engine has mounted by now while another has not.
    if (!isStarting) reseed();
    await finish(work());
    const end = clock.elapsed() + STEP_MILLISECONDS;
    while (clock.runNext(end)) await settle(() => false);
    if (containers.size === 0) throw nothingMounted(app);
    if (isStarting && containers.size === 1 && page.contains([...containers][0]))
      [container] = containers as Set<HTMLElement>;
    isStarting = false;
  }

  let component: UserValue;
  layOutPage(app, host, patches);
  host.onStart?.();
  app.skipped.forEach((url) => onRefused(`GET ${url}`));
  try {
    const scripts = runScripts(app, host, patches, runEdited);
    const { exports } = await (app.scripts.some(({ awaits }) => awaits) ? finish(scripts) : scripts);
    if (
      app.kind === 'file' &&
      (exports?.default ?? exports)?.steps !== undefined &&
      !exportedComponent(exports)
    ) {
      patches.undo();
      return { scenario: validateScenario(exports, app.name) };
    }
    component = app.kind === 'file' && containers.size === 0 && exportedComponent(exports);
    if (component) {
      const root = api.createRoot(page.appendChild(window.document.createElement('div')));
      root.render(component.props ? component : api.createElement(component));
    }
  } catch (error) {
    failure = { error };
  }

  function start(): void {
    if (failure) throw failure.error;
  }
  return {
    scenario: { ...scenario, steps: [start, ...scenario.steps] },
    running: {
      app,
      clock,
      isComponent: Boolean(component),
      container: () => container,
      perform,
      reseed,
      matchIds,
      close: () => patches.undo(),
    },
  };
}
