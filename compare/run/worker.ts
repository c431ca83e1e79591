/**
 * The thread that plays scenarios on one engine. supervisor.ts starts it, and stops it if a step runs away.
 */
import { parentPort, workerData } from 'node:worker_threads';
import type { ScenarioBundle } from '../load/bundle';
import { play } from './play';
import type { NewSettings, Progress, WorkerSettings } from './protocol';

const port = parentPort!;
let settings: WorkerSettings = workerData;

port.on('message', async (message: ScenarioBundle | NewSettings) => {
  if ('settings' in message) return void (settings = message.settings);
  // While a scenario plays, only its own work keeps the thread alive: see thread.ts.
  port.unref();
  const outcome = await play(message, settings, (progress: Progress) => port.postMessage(progress));
  port.ref();
  port.postMessage(outcome);
});
