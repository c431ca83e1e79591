/**
 * Plays gestures on every engine, and decides whether a difference is real.
 *
 * It is real if it comes again, the same, in every further run. Any part of the page that differs between
 * two runs of one engine is noise, and is left out from then on.
 */
import type { ScenarioBundle } from '../load/bundle';
import type { Run, Supervisor } from '../run/supervisor';
import { differingPlaces } from './facts';
import type { Gesture } from './gestures';
import type { Walk } from './walk';

export interface Difference {
  gestures: Gesture[];
  /** One for each engine. */
  runs: Run[];
  /** The index of the step, and of the engine that parts from the first engine there. */
  step: number;
  engine: number;
}

/** Stands among the places of a page for "one failed, and the other did not". */
const FAILURE = 'failure';

export class Referee {
  readonly noise = new Set<string>();
  readonly refused = new Set<string>();
  /** How many differences did not come again. */
  dismissed = 0;

  constructor(
    private readonly bundle: ScenarioBundle,
    readonly supervisors: Pick<Supervisor, 'run'>[],
  ) {}

  async playOn(engine: number, walk: Walk): Promise<Run> {
    const run = await this.supervisors[engine].run({ ...this.bundle, walk });
    for (const { refused } of run.records) refused?.forEach((request) => this.refused.add(request));
    return run;
  }

  play(walk: Walk): Promise<Run[]> {
    return Promise.all(this.supervisors.map((_, engine) => this.playOn(engine, walk)));
  }

  /** The first difference that these gestures show, if it survives that many repeats. */
  async check(gestures: Gesture[], repeats: number): Promise<Difference | undefined> {
    return this.confirm(await this.play({ gestures }), repeats);
  }

  async confirm(runs: Run[], repeats: number): Promise<Difference | undefined> {
    let found = this.findDifference(runs);
    const steps = found ? runs[0].records.slice(0, found.step) : [];
    // A gesture that found no control still let a second pass, which a saved scenario would not.
    if (found && steps.length - firstGestureAt(runs[0]) > found.gestures.length)
      return this.check(found.gestures, repeats);

    for (let round = 0; found && round < repeats; round++) {
      const { step, gestures }: Difference = found;
      // The engines get the same random numbers, but one that renders more often draws further ones.
      const draws = new Set(runs.map(({ records }) => records[step]?.walk?.draws));
      const skewsRandom = round === 1 && draws.size > 1;
      const again = await this.play({ gestures, skewsTime: round === 0, skewsRandom });
      const isUnsteady = runs.map((run, engine) => this.learnNoise(run, again[engine], step)).includes(true);
      found = this.findDifference(runs);
      if (found?.step !== step) return this.confirm(runs, repeats);
      if (isUnsteady || (!skewsRandom && this.findDifference(again)?.step !== step)) {
        this.dismissed++;
        return undefined;
      }
    }
    return found;
  }

  findDifference(runs: Run[]): Difference | undefined {
    for (let step = 0; runs.every((run) => reaches(run, step)); step++) {
      const engine = runs.findIndex((run) =>
        compareAt(runs[0], run, step).some((place) => !this.noise.has(place)),
      );
      if (engine !== -1) return { gestures: gesturesOf(runs[0], step), runs, step, engine };
      if (!runs.every((run) => goOnAlike(runs[0], run, step))) break;
    }
    return undefined;
  }

  /** Gives true if the two runs of one engine did not even fail alike, or take the same gestures. */
  private learnNoise(run: Run, again: Run, lastStep: number): boolean {
    for (let step = 0; step <= lastStep; step++) {
      const places = reaches(again, step) ? compareAt(run, again, step) : [FAILURE];
      if (places.includes(FAILURE)) return true;
      places.forEach((place) => this.noise.add(place));
      if (step < lastStep && !goOnAlike(run, again, step)) return true;
    }
    return false;
  }
}

/** The gestures that led to a step. */
export function gesturesOf({ records }: Run, step = records.length): Gesture[] {
  return records.slice(0, step).flatMap(({ walk, error }) => (error === undefined && walk?.next) || []);
}

export function errorAt({ records, interruption }: Run, step: number): string | undefined {
  return step === records.length ? interruption : records[step]?.error;
}

function firstGestureAt({ records }: Run): number {
  return records.filter(({ walk }) => walk?.isPrelude).length;
}

function reaches(run: Run, step: number): boolean {
  return step < run.records.length || errorAt(run, step) !== undefined;
}

function goOnAlike(a: Run, b: Run, step: number): boolean {
  return !a.records[step]?.walk?.next === !b.records[step]?.walk?.next;
}

/** What is left after an error on both engines says nothing about migrating. */
function compareAt(a: Run, b: Run, step: number): string[] {
  const failures = [a, b].filter((run) => errorAt(run, step) !== undefined).length;
  if (failures > 0) return failures === 1 ? [FAILURE] : [];
  return differingPlaces(a.records[step], b.records[step]);
}
