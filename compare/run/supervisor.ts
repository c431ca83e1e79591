/**
 * Runs one engine in a worker thread, and holds it to the limits.
 *
 * No timer can interrupt an endless loop on its own thread. So the clock is kept here, and a worker that
 * overruns is ended. The next scenario gets a new one.
 */
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import type { ScenarioBundle } from '../load/bundle';
import type { StepRecord } from '../report/report';
import type { Outcome, Outline, Progress, WorkerSettings } from './protocol';
import { releaseWorker, startWorker, type Player } from './workers';

/** One scenario on one engine. */
export interface Run {
  engine: string;
  /** Missing if the file did not load. */
  outline?: Outline;
  records: StepRecord[];
  /** Why the run broke off after the last record, without a record of its own. */
  interruption?: string;
}

export class Supervisor {
  private worker: Player | undefined;

  private stopping: Promise<unknown> | undefined;

  private isPlaying = false;

  constructor(
    private readonly settings: WorkerSettings,
    private readonly stepSeconds: number,
  ) {}

  async run(bundle: ScenarioBundle): Promise<Run> {
    const worker = (this.worker ??= startWorker(this.settings));
    const run: Run = { engine: this.settings.engine.label, records: [] };
    this.isPlaying = true;
    const outcome = await this.follow(worker, bundle, run);
    this.isPlaying = false;
    if (outcome.type === 'refused') throw new InputError(outcome.message);
    if (outcome.type === 'failed') run.interruption = outcome.message;
    return run;
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await Promise.all([
      this.stopping,
      worker && (this.isPlaying ? worker.terminate() : releaseWorker(worker)),
    ]);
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
        this.worker = undefined;
        this.stopping = Promise.all([this.stopping, worker.terminate()]);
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
