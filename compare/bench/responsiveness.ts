/**
 * How long a heavy transition keeps the page busy at a stretch, and how long a key waits meanwhile.
 *
 * Tasks and keys are measured in separate runs. After a key, Chromium holds other tasks back until its next
 * frame, and that wait would look like a long task.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import type { RemoteRealm } from './hosts/remote-realm';
import type { TransitionRun } from './realm/transition';
import type { Responsiveness } from './report/report';
import { median } from './statistics';

const RUNS = 5;
const MILLISECONDS_BETWEEN_KEYS = 10;

/** Each figure is the median over the runs of a run's worst. Null for the floor, which has no components. */
export async function measureResponsiveness(realm: RemoteRealm): Promise<Responsiveness | null> {
  if (!(await realm.call('prepareTransition'))) return null;
  const run = () => realm.call('runTransition');
  await run();
  const quiet = await repeat(run);
  const { pressKey } = await realm.page();
  const typed = pressKey && (await repeat(() => whileTyping(run(), pressKey)));
  return {
    longestTask: median(quiet.map((each) => each.longestTask)),
    longestSlice: median(quiet.map((each) => each.longestSlice)),
    duration: median(quiet.map((each) => each.duration)),
    inputDelay: typed ? median(typed.map((each) => each.inputDelay)) : null,
  };
}

async function repeat(run: () => Promise<TransitionRun>): Promise<TransitionRun[]> {
  const runs: TransitionRun[] = [];
  while (runs.length < RUNS) runs.push(await run());
  return runs;
}

/** A typist does not wait for one key to be handled before pressing the next. */
async function whileTyping(
  run: Promise<TransitionRun>,
  pressKey: () => Promise<void>,
): Promise<TransitionRun> {
  const ended = Promise.allSettled([run]);
  const keys: Promise<void>[] = [];
  while (!(await Promise.race([ended, sleep(MILLISECONDS_BETWEEN_KEYS)]))) {
    keys.push(pressKey().catch(() => {})); // If the page has died, `run` says so.
  }
  await Promise.all(keys);
  return run;
}
