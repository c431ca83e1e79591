/**
 * A user's app as a workload. One iteration runs its scripts, mounts it, and plays the scenario's steps, if any.
 */
import { openBundle, type RunningApp } from '../../app/open';
import { InputError } from '../../input-error';
import { bindImports } from '../../load/bindings';
import type { ScenarioBundle } from '../../load/bundle';
import { normalizeHtml } from '../../record/html';
import { takeOverTimers } from '../realm/tasks';
import type { Stage, Trial } from './workload';

export function playApp(bundle: ScenarioBundle, { library, container: stage }: Stage): Trial {
  const timers = takeOverTimers();
  const api: Record<string, unknown> = { ...library.api, createRoot: library.createRoot };
  Object.assign(api, { default: api, __esModule: true });
  const host = {
    window,
    api,
    bindings: bindImports(api),
    stage,
    upgradesRender: Boolean(library.hasConcurrentRoots),
    idle,
  };
  let running: RunningApp | undefined;
  let differs: string | undefined;
  let firstEnding: string | undefined;

  async function idle(): Promise<void> {
    do await library.whenIdle();
    while (await timers.runDue());
  }

  function clear(): void {
    running?.close();
    running = undefined;
    timers.cancelAll();
    stage.textContent = '';
  }

  const ending = () => running!.matchIds([normalizeHtml(stage)])[0];

  return {
    prepare: clear,
    async run() {
      const opened = await openBundle(bundle, host);
      const app = (running = opened.running);
      if (!app)
        throw new InputError(`${bundle.entry}: write the scenario as export default { steps: [...] }.`);
      differs = opened.scenario.differs;
      for (const step of opened.scenario.steps) {
        if (typeof step === 'function') await app.perform(() => step({ container: app.container() }));
      }
    },
    check() {
      if (ending() !== (firstEnding ??= ending()) && !differs)
        throw new Error('The app ended at another DOM than the first time, so its iterations are not alike.');
    },
    markup: () => (differs ? null : ending()),
    dispose() {
      clear();
      timers.restore();
    },
  };
}
