/**
 * Starts and ends the workers that play scenarios.
 */
import type { EventEmitter } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { TabWorker } from '../browser/tab';
import { LIMITS } from '../limits';
import type { ScenarioBundle } from '../load/bundle';
import type { NewSettings, WorkerSettings } from './protocol';

/** A worker thread, or a tab of Chromium. */
export type Player = EventEmitter & {
  postMessage(bundle: ScenarioBundle): void;
  terminate(): Promise<unknown>;
};

/** The threads that wait for another comparison. */
let spares: Worker[] | undefined;

export function startWorker(settings: WorkerSettings): Player {
  if (settings.browser)
    return new TabWorker(new URL(`worker${extname(import.meta.url)}`, import.meta.url), settings);
  const spare = spares?.pop();
  // A thread may have died of what its last scenario left behind.
  if (!spare || spare.threadId < 0) return startThread(settings);
  spare.postMessage({ settings } satisfies NewSettings);
  return spare;
}

/** For a worker that is between scenarios. */
export async function releaseWorker(worker: Player): Promise<void> {
  if (spares && worker instanceof Worker) spares.push(worker);
  else await worker.terminate();
}

/**
 * A thread takes a second to load jsdom, which is most of a short comparison. After this call, threads are passed on
 * from one comparison to the next, until the function that it returns ends them. The tests ask for that. It is not
 * the default, because a thread keeps the environment variables and Node modules that it has.
 */
export function reuseThreads(): () => Promise<unknown> {
  const kept = (spares ??= []);
  return () => {
    spares = undefined;
    return Promise.all(kept.map((worker) => worker.terminate()));
  };
}

function startThread(workerData: WorkerSettings): Worker {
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
