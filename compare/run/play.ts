/**
 * Plays one scenario on one engine, in a page of its own, and reports each step as it ends.
 */
import type { TraceEvent } from '../../lib/trace';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { recordLifecycle } from '../record/lifecycle';
import { recordOperations } from '../record/operations';
import { bindImports } from '../load/bindings';
import { validateScenario } from '../load/scenario';
import { displayPath } from '../load/source';
import { describeError, describeStep, watchMissingNames } from './explain';
import { Journal } from './journal';
import { createLoader } from './loader';
import { openPage } from './page';
import type { Outcome, Progress, WorkerSettings } from './protocol';
import { loadRenderer } from './renderer';
import { Stalled, watchThread } from './thread';

export async function play(
  file: string,
  settings: WorkerSettings,
  send: (progress: Progress) => void,
): Promise<Outcome> {
  const journal = new Journal(settings.trace);
  const thread = watchThread();
  const page = openPage({ onConsole: (message) => journal.addConsoleMessage(message), onError: thread.fail });
  const { container, tasks } = page;
  const dom = recordOperations(container.ownerDocument.body, (operation) => journal.addOperation(operation));
  let missing: string | undefined;

  function explain(error: unknown): string {
    if (error instanceof InputError || error instanceof Stalled) return error.message;
    const mayBeTheCause = missing && /by name is undefined|not a function|#130/.test(describeError(error));
    return (
      describeError(error) +
      (mayBeTheCause ? `. The code asked for ${missing}, which ${settings.engine.label} does not have.` : '')
    );
  }

  try {
    send({ type: 'started' });
    const renderer = loadRenderer(settings.engine, settings.moves, page);
    // Each flush keeps the DOM operations in their true place among the calls and events.
    const api = recordLifecycle(renderer.api, (call) => {
      dom.flush();
      journal.addCall(call);
    });
    if (settings.trace) {
      api.subscribeToTrace?.((event: TraceEvent) => {
        dom.flush();
        journal.addTraceEvent(event);
      });
    }
    watchMissingNames(api, (name) => (missing = name));

    const loader = createLoader(page.context, bindImports(api, renderer.loadExtra));
    const { exports } = await thread.guard(() => loader.loadEntry(file));
    const { steps, ...outline } = validateScenario(exports, displayPath(file));
    const root = api.createRoot(container);
    dom.flush();
    journal.finishLoading();
    send({ type: 'loaded', outline: { ...outline, labels: steps.map(describeStep) } });

    let characters = 0;
    for (const step of steps) {
      let error: string | undefined;
      try {
        await thread.guard(async () => {
          if (typeof step !== 'function') root.render(step);
          else refuseElement(await step({ container }));
          await tasks.settle(renderer.isIdle);
        });
      } catch (thrown) {
        error = explain(thrown);
      }
      dom.flush();
      const record = journal.finishStep(container, tasks.countLaterTimers());
      characters += record.html.length + record.outsideHtml.length;
      if (characters > LIMITS.htmlCharacters) throw new InputError(`${displayPath(file)}: ${TOO_MUCH_HTML}`);
      send({ type: 'step', record: error === undefined ? record : { ...record, error } });
      if (error !== undefined) break;
    }
    return { type: 'finished' };
  } catch (error) {
    return { type: error instanceof InputError ? 'refused' : 'failed', message: explain(error) };
  } finally {
    dom.stop();
    page.close();
    await thread.stop();
  }
}

const TOO_MUCH_HTML = `the steps leave more than the limit of ${LIMITS.htmlCharacters / 1e6} million characters of HTML. Use fewer or smaller steps.`;

/** Without this, `steps: [App]` would compare two empty pages and call them the same. */
function refuseElement(result: unknown): void {
  if (typeof (result as { $$typeof?: unknown } | null)?.$$typeof !== 'symbol') return;
  throw new InputError(
    'This function returned an element, which is not rendered. Make the element itself the step, as in steps: [<App />].',
  );
}
