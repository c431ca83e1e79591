/**
 * Plays one scenario on one engine, in a page of its own, and reports each step as it ends.
 */
import { createRequire, isBuiltin } from 'node:module';
import type { UserValue } from '../../lib/element/types';
import type { TraceEvent } from '../../lib/trace';
import { readServedFile } from '../app/files';
import { openBundle, type RunningApp } from '../app/open';
import { createWalker } from '../explore/walk';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { recordLifecycle } from '../record/lifecycle';
import { recordOperations } from '../record/operations';
import { bindImports } from '../load/bindings';
import { scriptsOf, type ScenarioBundle } from '../load/bundle';
import { withOriginalPlaces } from '../load/places';
import type { StepRecord } from '../report/report';
import { hasLevel19, lacksLevel19 } from './level';
import { describeError, describeStep, watchMissingNames } from './explain';
import { Journal } from './journal';
import { openPage } from './page';
import type { Outcome, Progress, WorkerSettings } from './protocol';
import { loadRenderer } from './renderer';
import { Stalled, watchThread } from './thread';

export async function play(
  bundle: ScenarioBundle,
  settings: WorkerSettings,
  send: (progress: Progress) => void,
): Promise<Outcome> {
  const journal = new Journal(settings.trace);
  const thread = watchThread();
  let isApp = false;
  const page = openPage({
    onConsole(message) {
      if (isApp && message.includes('Not implemented: navigation'))
        journal.addRefusal('navigate by setting location');
      else journal.addConsoleMessage(withOriginalPlaces(message, scriptsOf(bundle)));
    },
    onError: thread.fail,
  });
  const { container, tasks } = page;
  const dom = recordOperations(container.ownerDocument.body, (operation) => journal.addOperation(operation));
  let missing: string | undefined;

  function explain(error: unknown): string {
    if (isInputError(error) || error instanceof Stalled) return (error as Error).message;
    const description = describeError(error, scriptsOf(bundle));
    const mayBeTheCause = missing && /not a function|#130|type is invalid/.test(description);
    if (!mayBeTheCause) return description;
    const { engine } = settings;
    // Twinfold has every older name.
    const advice = engine.kind === 'twinfold' ? ` Name "${engine.name}@19" in --engines.` : '';
    return `${description}. The code asked for ${missing}, which ${engine.label} does not have.${advice}`;
  }

  try {
    send({ type: 'started' });
    const renderer = loadRenderer(settings, page, requireBuiltIn);
    const walker = bundle.walk && createWalker(bundle.walk, page.window as UserValue, scriptsOf(bundle));
    // Each flush keeps the DOM operations in their true place among the calls and events.
    const api = recordLifecycle(renderer.api, (call, detail) => {
      dom.flush();
      journal.addCall(call);
      walker?.hear(call, detail);
    });
    if (settings.trace) {
      api.subscribeToTrace?.((event: TraceEvent) => {
        dom.flush();
        journal.addTraceEvent(event);
      });
    }
    watchMissingNames(api, (name) => (missing = name));

    const bindings = bindImports(api, renderer.loadExtra);
    const idle = () => tasks.settle(renderer.isIdle);
    const beginRecording = () => {
      dom.flush();
      journal.finishLoading();
    };
    await page.loaded;
    const { scenario, running } = await thread.guard(() =>
      openBundle(bundle, {
        window: page.window as UserValue,
        api,
        bindings: (specifier) => bindings(specifier) ?? requireBuiltIn(specifier),
        upgradesRender: !settings.keepRender && hasConcurrentRoots(settings),
        idle,
        allow: settings.allow,
        appliesStyles: settings.browser,
        readFile: (app, path) => readServedFile(app.folder, path) as BodyInit | undefined,
        onRefused: (request) => journal.addRefusal(request),
        onStart() {
          isApp = true;
          walker?.start(api);
          beginRecording();
        },
      }),
    );
    const { name, about, differs, level } = scenario;
    if (level === 19 && !hasLevel19(settings.engine)) {
      throw new InputError(
        `${lacksLevel19(bundle.entry, settings.engine)} Write "level: 19" before "steps", and the default engines follow it.`,
      );
    }
    const steps = walker?.extend(scenario.steps) ?? scenario.steps;
    const labels = steps.map(describeStep);
    if (running) labels[0] = `start ${running.app.name}`;
    else if (!container.isConnected) page.window.document.body.replaceChildren(container);
    const root = running ? undefined : api.createRoot(container);
    if (!running) beginRecording();
    const app = running && { isComponent: running.isComponent };
    send({ type: 'loaded', outline: { name, about, differs, level, labels, app } });

    let characters = 0;
    for (const step of steps) {
      let error: string | undefined;
      try {
        await thread.guard(async () => {
          if (typeof step !== 'function') root.render(step);
          else if (!running) refuseElement(await step({ container }));
          else
            await running.perform(async () => refuseElement(await step({ container: running.container() })));
          await idle();
        });
      } catch (thrown) {
        error = explain(thrown);
      }
      dom.flush();
      const record = running
        ? finishAppStep(journal, running, settings)
        : journal.finishStep(container, tasks.countLaterTimers());
      if (walker) record.walk = walker.finishStep();
      characters += record.html.length + record.outsideHtml.length;
      if (characters > LIMITS.htmlCharacters) throw new InputError(`${bundle.entry}: ${TOO_MUCH_HTML}`);
      send({ type: 'step', record: error === undefined ? record : { ...record, error } });
      if (error !== undefined) break;
    }
    return { type: 'finished' };
  } catch (error) {
    return { type: isInputError(error) ? 'refused' : 'failed', message: explain(error) };
  } finally {
    dom.stop();
    page.close();
    await thread.stop();
  }
}

function finishAppStep(journal: Journal, running: RunningApp, { browser }: WorkerSettings): StepRecord {
  const container = running.container();
  // jsdom loads none of these, which the report should not hide.
  const remote = container.ownerDocument.querySelectorAll('[src*="//"]:not([src^="data:"])');
  for (const element of browser ? [] : remote) {
    if (!listed.has(element)) journal.addRefusal(`GET ${element.getAttribute('src')}`);
    listed.add(element);
  }
  const record = journal.finishStep(container, running.clock.countTimers());
  const [html, outsideHtml, ...fields] = running.matchIds([
    record.html,
    record.outsideHtml,
    ...record.fields,
  ]);
  return { ...record, html, outsideHtml, fields };
}

const listed = new WeakSet<Element>();

function hasConcurrentRoots({ engine }: WorkerSettings): boolean {
  if (engine.kind === 'react') return parseInt(engine.version) >= 18;
  return engine.kind === 'twinfold' && engine.name === 'fiber';
}

function requireBuiltIn(specifier: string): unknown {
  return isBuiltin(specifier) ? createRequire(import.meta.url)(specifier) : undefined;
}

/** By name, because a bundle throws its own when it reaches a missing import. */
function isInputError(error: UserValue): boolean {
  return error?.name === 'InputError';
}

const TOO_MUCH_HTML = `the steps leave more than the limit of ${LIMITS.htmlCharacters / 1e6} million characters of HTML. Use fewer or smaller steps.`;

/** Without this, `steps: [App]` would compare two empty pages and call them the same. */
function refuseElement(result: unknown): void {
  if (typeof (result as { $$typeof?: unknown } | null)?.$$typeof !== 'symbol') return;
  throw new InputError(
    'This function returned an element, which is not rendered. Make the element itself the step, as in steps: [<App />].',
  );
}
