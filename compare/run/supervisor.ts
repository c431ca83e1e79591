/**
 * Runs one engine in a worker thread, and holds it to the limits.
 *
 * No timer can interrupt an endless loop on its own thread. So the clock is kept here, and a worker that
 * overruns is ended. The next scenario gets a new one.
 */
import type { EventEmitter } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { TabWorker } from '../browser/tab';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import type { ScenarioBundle } from '../load/bundle';
import type { StepRecord } from '../report/report';
import type { Outcome, Outline, Progress, WorkerSettings } from './protocol';

/** One scenario on one engine. */
export interface Run {
  engine: string;
  /** Missing if the file did not load. */
  outline?: Outline;
  records: StepRecord[];
  /** Why the run broke off after the last record, without a record of its own. */
  interruption?: string;
}

/** A worker thread, or a tab of Chromium. */
type Player = EventEmitter & { postMessage(bundle: ScenarioBundle): void; terminate(): Promise<unknown> };

export class Supervisor {
  private worker: Player | undefined;

  private stopping: Promise<void> | undefined;

  constructor(
    private readonly settings: WorkerSettings,
    private readonly stepSeconds: number,
  ) {}

  async run(bundle: ScenarioBundle): Promise<Run> {
    const worker = (this.worker ??= startWorker(this.settings));
    const run: Run = { engine: this.settings.engine.label, records: [] };
    const outcome = await this.follow(worker, bundle, run);
    if (outcome.type === 'refused') throw new InputError(outcome.message);
    if (outcome.type === 'failed') run.interruption = outcome.message;
    return run;
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await Promise.all([this.stopping, worker?.terminate()]);
  }

  private follow(worker: Player, bundle: ScenarioBundle, run: Run): Promise<Outcome> {
    return new Promise((resolve) => {
      let deadline: NodeJS.Timeout | undefined;
      const finish = (outcome: Outcome) => {
        clearTimeout(deadline);
        worker.off('message', onMessage).off('error', onError).off('exit', onExit);
        resolve(outcome);
      };
      const abandon = (message: string) => {
        this.stopping = this.stop();
        finish({ type: 'failed', message });
      };
      const onMessage = (message: Progress | Outcome) => {
        if (message.type === 'loaded') run.outline = message.outline;
        else if (message.type === 'step') run.records.push(message.record);
        else if (message.type !== 'started') return finish(message);
        clearTimeout(deadline);
        deadline = setTimeout(abandon, this.stepSeconds * 1000, this.overrunMessage());
      };
      const onError = (error: NodeJS.ErrnoException) =>
        abandon(
          error.code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? `It used more than the limit of ${LIMITS.heapMegabytes} MB of memory.`
            : String(error),
        );
      const onExit = () => abandon('It ended its own thread.');

      worker.on('message', onMessage).on('error', onError).on('exit', onExit);
      worker.postMessage(bundle);
    });
  }

  private overrunMessage(): string {
    return `It did not settle within the time limit of ${this.stepSeconds} s, and was stopped. Look for an endless loop or wait, or raise the limit with --timeout.`;
  }
}

function startWorker(workerData: WorkerSettings): Player {
  if (workerData.browser)
    return new TabWorker(new URL(`worker${extname(import.meta.url)}`, import.meta.url), workerData);
  const worker = new Worker(workerUrl(), {
    workerData,
    execArgv: ['--experimental-import-meta-resolve'],
    resourceLimits: { maxOldGenerationSizeMb: LIMITS.heapMegabytes },
    // What a scenario writes there must not get into the report.
    stdout: true,
    stderr: true,
  });
  worker.stdout.resume();
  worker.stderr.resume();
  // A thread that dies between scenarios must not take the command with it.
  return worker.on('error', () => {});
}

/** A worker does not inherit the TypeScript loader, so when run from source it starts one itself. */
function workerUrl(): URL {
  if (!import.meta.url.endsWith('.ts')) return new URL('worker.js', import.meta.url);
  const here = JSON.stringify(import.meta.url);
  const source = `const { register } = await import(import.meta.resolve('tsx/esm/api', ${here}));
    register();
    await import(new URL('worker.ts', ${here}));`;
  return new URL(`data:text/javascript,${encodeURIComponent(source)}`);
}
