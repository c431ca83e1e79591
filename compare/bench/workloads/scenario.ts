/**
 * A user's scenario as a workload. One iteration plays all its steps, freshly evaluated, in a new root.
 */
import { normalizeHtml } from '../../record/html';
import { evaluateBundle, type ScenarioBundle } from '../../load/bundle';
import type { Scenario } from '../../load/scenario';
import type { Root } from '../realm/library';
import { takeOverTimers } from '../realm/tasks';
import type { Stage, Trial } from './workload';

export function playScenario(bundle: ScenarioBundle, { library, container: page }: Stage): Trial | null {
  const { api, flush, whenIdle } = library;
  if (!api) return null;
  const timers = takeOverTimers();
  let scenario: Scenario;
  let container: HTMLElement;
  let root: Root | undefined;
  let firstEnding: string | undefined;

  function clear(): void {
    root?.unmount();
    root = undefined;
    timers.cancelAll();
    page.textContent = '';
  }

  /** Work that a renderer puts off is still its work, so the clock runs until none is left. */
  async function settle(): Promise<void> {
    do await whenIdle();
    while (await timers.runDue());
  }

  return {
    prepare() {
      clear();
      scenario = evaluateBundle(bundle, api);
      container = page.appendChild(page.ownerDocument.createElement('div'));
      root = library.createRoot(container);
    },
    async run() {
      for (const [index, step] of scenario.steps.entries()) {
        try {
          if (typeof step === 'function') await step({ container });
          else flush(() => root!.render(step));
          await settle();
        } catch (error) {
          throw new Error(`Step ${index + 1} failed: ${(error as Error)?.message ?? error}`, {
            cause: error,
          });
        }
      }
    },
    check() {
      const ending = normalizeHtml(container);
      if (ending === (firstEnding ??= ending) || scenario.differs) return;
      throw new Error(
        'The scenario ended at another DOM than the first time, so its iterations are not alike.',
      );
    },
    markup: () => (scenario.differs ? null : normalizeHtml(container)),
    dispose() {
      timers.restore();
      clear();
    },
  };
}
