/**
 * Drives an app by itself, to find the gestures after which the engines differ.
 *
 *   search.ts   sends walks (walk.ts) through the app
 *   referee.ts  tells a real difference from noise
 *   shrink.ts   leaves out the gestures that it does not need
 *   causes.ts   says why
 */
import { basename, dirname, extname, resolve } from 'node:path';
import { refuseFailedStart, withEngines, type CompareOptions } from '../compare';
import { InputError } from '../input-error';
import type { ScenarioBundle } from '../load/bundle';
import { findScenario } from '../load/catalog';
import { displayPath } from '../load/source';
import { judgeScenario } from '../report/judge';
import type { Report, ScenarioReport } from '../report/report';
import type { Run } from '../run/supervisor';
import { findCauses, type Account, type Cause } from './causes';
import { gestureInWords, writeScenario, type Gesture, type ScenarioHeading } from './gestures';
import { Referee, type Difference } from './referee';
import { checkSavePath, pathFrom, saveScenario } from './save';
import { REPEATS, Search, type Budget, type Coverage } from './search';
import { shrink } from './shrink';

export interface ExploreOptions extends Omit<CompareOptions, 'onProgress'>, Partial<Budget> {
  seed?: number;
  /** The file for the finding, as a scenario. */
  save?: string;
  overwrite?: boolean;
  /** Gets a line for a person who is waiting. */
  onProgress?(status: string): void;
}

/** Its one scenario is the finding, or else the app's start. */
export interface ExploreReport extends Report {
  exploration: Exploration;
}

export interface Exploration {
  seed: number;
  budget: Budget;
  reached: Coverage;
  refused: string[];
  /** Errors that every engine had, which are no difference. */
  errors: string[];
  /** Whether anything was set aside because it differed between two runs of one engine. */
  isNoisy: boolean;
  finding?: Finding;
}

export interface Finding {
  gestures: Gesture[];
  /** False if shrinking was cut short. */
  isShortest: boolean;
  /** The two engines that differ. */
  engines: [string, string];
  causes: Cause[];
  /** The source of a scenario that shows it, for the folder of `saved` or else the working one. */
  scenario: string;
  saved?: string;
  saveError?: string;
}

export const DEFAULT_BUDGET: Budget = { gestures: 2000, seconds: 40 };
const LEAST_SHRINKING_SECONDS = 30;

/** `app` is an app, or a scenario that names one. Bad input rejects with an `InputError`. */
export async function explore(app: string, options: ExploreOptions = {}): Promise<ExploreReport> {
  const { seed = 1, gestures = DEFAULT_BUDGET.gestures, seconds = DEFAULT_BUDGET.seconds } = options;
  const { overwrite = false, onProgress = () => {} } = options;
  const budget = { gestures, seconds };
  checkNumbers(seed, budget);
  const cwd = resolve(options.cwd ?? '.');
  const file = findScenario(app, cwd);
  const save = options.save === undefined ? undefined : resolve(cwd, options.save);
  if (save) checkSavePath(save, file, overwrite);

  return withEngines([app], options, async ([bundle], supervisorsFor, heading) => {
    if (!bundle.app && Object.keys(bundle.apps ?? {}).length === 0) throw notAnApp(bundle);
    onProgress(`Exploring with seed ${seed}, for at most ${gestures} gestures or ${seconds} s…`);
    const referee = new Referee(bundle, await supervisorsFor(bundle));
    const start = await referee.play({ gestures: [] });
    checkStart(bundle, start);

    const search = new Search(referee, budget, seed);
    const first =
      (await referee.confirm(start, REPEATS)) ??
      (await search.run(() => {
        const reached = search.coverage();
        onProgress(
          `Gestures: ${reached.gestures} of ${gestures}. Controls: ${reached.controls}. Screens: ${reached.screens}.`,
        );
      }));

    const name = basename(file, extname(file));
    let scenario = agreed(describeRuns(name, start, []));
    let finding: Finding | undefined;
    if (first) {
      const { found, isShortest } = await shorten(first, referee, seconds, onProgress);
      const engines: Finding['engines'] = [start[0].engine, start[found.engine].engine];
      const source = writeScenario(found.gestures, {
        name,
        about: `${engines.join(' and ')} differed after the last step. Found by --explore with seed ${seed}.`,
        level: bundle.needs19 ? 19 : undefined,
        ...pathsFor(save ? dirname(save) : cwd, file, bundle, start),
      });
      const saveError = save && saveScenario(save, source, overwrite);
      const saved = save && !saveError ? displayPath(save) : undefined;
      const causes = await explain(found, referee);
      finding = { gestures: found.gestures, isShortest, engines, causes, scenario: source, saved, saveError };
      scenario = describeRuns(name, found.runs, found.gestures, found.step + 1);
    }
    const exploration: Exploration = {
      seed,
      budget,
      reached: search.coverage(),
      refused: [...referee.refused].sort(),
      errors: [...search.errors],
      isNoisy: referee.noise.size + referee.dismissed > 0,
      finding,
    };
    return { ...heading, ok: !finding, scenarios: [scenario], exploration };
  });
}

/** A quiet app's candidates are not repeated, so the result is, and a surprise there means starting again with care. */
async function shorten(
  first: Difference,
  referee: Referee,
  seconds: number,
  onProgress: (status: string) => void,
) {
  const deadline = Date.now() + Math.max(seconds, LEAST_SHRINKING_SECONDS) * 1000;
  for (const repeats of referee.noise.size > 0 ? [1, REPEATS] : [0, REPEATS]) {
    const check = (gestures: Gesture[]) => {
      onProgress(`Found a difference. Trying ${gestures.length} of its ${first.gestures.length} gestures…`);
      return referee.check(gestures, repeats);
    };
    const { found, isShortest } = await shrink(first, check, () => Date.now() > deadline);
    const confirmed = found === first ? first : await referee.confirm(found.runs, REPEATS);
    if (confirmed) return { found: confirmed, isShortest };
  }
  return { found: first, isShortest: false };
}

async function explain({ gestures, engine }: Difference, referee: Referee): Promise<Cause[]> {
  const runs = await Promise.all(
    [0, engine].map((each) => referee.playOn(each, { gestures, takesNotes: true })),
  );
  const account = (run: Run, step: number): Account => ({
    engine: run.engine,
    notes: run.records[step]?.walk?.notes ?? [],
  });
  return findCauses(runs[0].records.map((_, step) => [account(runs[0], step), account(runs[1], step)]));
}

/** The runs as an ordinary report, up to the step at which they differ. */
function describeRuns(name: string, runs: Run[], gestures: Gesture[], length?: number): ScenarioReport {
  const { labels } = runs.find((run) => run.outline)!.outline!;
  const own = labels.slice(0, (length ?? labels.length) - gestures.length);
  const all = [...own, ...gestures.map(gestureInWords)];
  return judgeScenario(
    name,
    runs.map(({ engine, outline, records, interruption }) => ({
      engine,
      outline: outline && { ...outline, differs: undefined, labels: all },
      records: records.slice(0, all.length).map((record) => ({ ...record, walk: undefined })),
      interruption: records.length < all.length ? interruption : undefined,
    })),
  );
}

/** Whatever differed was noise. */
function agreed(scenario: ScenarioReport): ScenarioReport {
  return {
    ...scenario,
    same: true,
    ok: true,
    steps: scenario.steps.map((step) => ({ ...step, same: true })),
  };
}

function pathsFor(
  folder: string,
  file: string,
  { app, apps = {} }: ScenarioBundle,
  start: Run[],
): ScenarioHeading {
  if (app) return { app: pathFrom(folder, file) };
  const isStarted = ([, each]: [string, (typeof apps)[string]]) =>
    typeof each === 'object' && start.some(({ outline }) => outline?.labels[0] === `start ${each.name}`);
  const [path] = Object.entries(apps).find(isStarted)!;
  return { base: pathFrom(folder, file), app: pathFrom(folder, resolve(dirname(file), path)) };
}

function checkStart(bundle: ScenarioBundle, runs: Run[]): void {
  refuseFailedStart(bundle.entry, runs);
  if (!runs.some(({ outline }) => outline?.app)) throw notAnApp(bundle);
  const errors = runs.map(({ records, interruption }) => records.at(-1)?.error ?? interruption);
  if (errors.every(Boolean))
    throw new InputError(`${bundle.entry} fails on every engine before exploring can begin. ${errors[0]}`);
}

function notAnApp({ entry }: ScenarioBundle): InputError {
  return new InputError(
    `${entry} is a scenario with no "app", and only an app is sealed off from its backend for exploring. Name a page, a project folder, an entry file, or a file like: export default () => <App /* props, providers */ />;`,
  );
}

function checkNumbers(seed: number, { gestures, seconds }: Budget): void {
  if (!Number.isInteger(seed) || seed < 0 || seed >= 2 ** 32)
    throw new InputError(`The seed must be a whole number from 0 to ${2 ** 32 - 1}.`);
  if (!Number.isInteger(gestures) || gestures < 1)
    throw new InputError('The budget of gestures must be a whole number above 0.');
  if (!(Number.isFinite(seconds) && seconds > 0))
    throw new InputError('The budget of seconds must be a number above 0.');
}
