/**
 * Sends walk after walk through the app, until the engines differ or the budget is spent.
 *
 * The first engine chooses the gestures and the others repeat them. Every other walk begins with the shortest
 * known way to a screen that has seen little use, so that the last page of a long form gets its share.
 */
import type { Run } from '../run/supervisor';
import { countTry, createRandom, pickWeighted, type Random } from './choose';
import type { Gesture } from './gestures';
import { errorAt, gesturesOf, type Difference, type Referee } from './referee';

export interface Budget {
  gestures: number;
  seconds: number;
}

export interface Coverage {
  gestures: number;
  /** The controls that were used, and those that were seen. */
  controls: number;
  controlsSeen: number;
  screens: number;
}

export const REPEATS = 3;
/** Most walks are short, which keeps shrinking quick. Some bugs need a long one. */
const WALK_LENGTHS = [15, 25, 25, 60];
/** Makes a gesture that ends the walk on every engine a rare choice. */
const TRIES_FOR_AN_ERROR = 20;

export class Search {
  /** Errors that every engine had. */
  readonly errors = new Set<string>();
  private readonly tries = new Map<string, number>();
  private readonly screens = new Map<string, { way: Gesture[]; uses: number }>();
  private readonly seen = new Set<string>();
  private readonly used = new Set<string>();
  private readonly random: Random;
  private gestures = 0;
  private walks = 0;

  constructor(
    private readonly referee: Referee,
    private readonly budget: Budget,
    seed: number,
  ) {
    this.random = createRandom(seed);
  }

  async run(onWalk: () => void): Promise<Difference | undefined> {
    const { referee, budget } = this;
    const deadline = Date.now() + budget.seconds * 1000;
    for (let lead: Run | undefined = await this.lead(); lead;) {
      this.remember(lead);
      onWalk();
      const gestures = gesturesOf(lead);
      const goesOn: boolean = this.seen.size > 0 && this.gestures < budget.gestures && Date.now() < deadline;
      // The first engine is already on its next walk while the others follow this one.
      const [next, ...others]: [Run | undefined, ...Run[]] = await Promise.all([
        goesOn ? this.lead() : undefined,
        ...referee.supervisors.slice(1).map((_, index) => referee.playOn(index + 1, { gestures })),
      ]);
      const found = await referee.confirm([lead, ...others], REPEATS);
      if (found) return found;
      const step = gestures.length + lead.records.filter(({ walk }) => walk?.isPrelude).length;
      const error = errorAt(lead, step);
      if (error !== undefined && others.every((run) => errorAt(run, step))) this.errors.add(error);
      lead = next;
    }
    return undefined;
  }

  coverage(): Coverage {
    const { gestures, used, seen, screens } = this;
    return { gestures, controls: used.size, controlsSeen: seen.size, screens: screens.size };
  }

  private lead(): Promise<Run> {
    const { random, tries } = this;
    const left = this.budget.gestures - this.gestures;
    const near = [...this.screens.values()].filter(({ way }) => way.length < left);
    const start =
      this.walks % 2 === 1 ? pickWeighted(near, ({ uses }) => 1 / (1 + uses) ** 2, random) : undefined;
    const gestures = start?.way ?? [];
    const length = Math.min(WALK_LENGTHS[this.walks++ % WALK_LENGTHS.length], left - gestures.length);
    return this.referee.playOn(0, {
      gestures,
      wandering: { seed: random() * 2 ** 32, length, tries: [...tries] },
    });
  }

  private remember(run: Run): void {
    this.gestures += gesturesOf(run).length;
    run.records.forEach(({ walk, error }, step) => {
      if (!walk?.visit || error !== undefined) return;
      const { screen, controls, chosen, chosenControl } = walk.visit;
      const way = gesturesOf(run, step);
      const known = this.screens.get(screen) ?? { way, uses: 0 };
      this.screens.set(screen, {
        way: way.length < known.way.length ? way : known.way,
        uses: known.uses + 1,
      });
      controls.forEach((control) => this.seen.add(control));
      if (chosenControl !== undefined && controls.includes(chosenControl)) this.used.add(chosenControl);
      const times = errorAt(run, step + 1) === undefined ? 1 : TRIES_FOR_AN_ERROR;
      if (chosen !== undefined) countTry(this.tries, screen, chosen, times);
    });
  }
}
