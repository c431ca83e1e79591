/**
 * A walk through an app, from inside its page: gestures that are given, and then gestures that it chooses.
 *
 * Each gesture is settled on at the end of the step before it, so it is known even if it hangs the engine.
 */
import type { PageWindow } from '../app/patches';
import type { Api } from '../load/bindings';
import type { Step } from '../load/scenario';
import type { Script } from '../load/script';
import type { CallDetail } from '../record/lifecycle';
import { createChooser, type Wandering } from './choose';
import { describeControl, findControl, spellOut, textOf } from './controls';
import { performGesture, type Gesture } from './gestures';
import { surveyPage, withoutNumbers } from './survey';
import { Witness, type Note } from './witness';

export interface Walk {
  gestures: Gesture[];
  /** How to go on after those. */
  wandering?: Wandering;
  /** Makes `performance.now` plainly different, so that whatever shows it differs from an ordinary run. */
  skewsTime?: boolean;
  /** The same for `Math.random`. */
  skewsRandom?: boolean;
  takesNotes?: boolean;
}

/** What a walk adds to the record of each step. */
export interface Footprint {
  /** The gesture of the next step. Missing where the page has no control for it. */
  next?: Gesture;
  /** Whether the next step is still one of the scenario's own. */
  isPrelude: boolean;
  /** While wandering: where the step ended, the controls there, and which of them comes next. */
  visit?: { screen: string; controls: string[]; chosen?: string; chosenControl?: string };
  /** How many random numbers the app has drawn. */
  draws: number;
  notes?: Note[];
}

export interface Walker {
  /** For when the page is sealed, and no script of the app has run. */
  start(api: Api): void;
  hear(call: string, detail?: CallDetail): void;
  /** Adds the walk's steps to the scenario's. */
  extend(steps: Step[]): Step[];
  finishStep(): Footprint;
}

export function createWalker(walk: Walk, window: PageWindow, scripts: Script[]): Walker {
  const { document } = window;
  const { gestures, wandering } = walk;
  const witness = walk.takesNotes ? new Witness(scripts) : undefined;
  const chooser = wandering && createChooser(wandering, document);
  const length = gestures.length + (wandering?.length ?? 0);
  /** Negative during the scenario's own steps. */
  let position = 0;
  let next: Gesture | undefined;
  let draws = 0;

  function plan(): Pick<Footprint, 'next' | 'visit'> {
    if (position < 0) return {};
    if (position < gestures.length) return { next: adapt(gestures[position], document) };
    if (!chooser) return {};
    const { screen, offers } = surveyPage(document);
    const onControls = offers.filter(({ element }) => element !== document.body);
    const controls = [...new Set(onControls.map(({ control }) => control))];
    const choice = position < length ? chooser(screen, offers) : undefined;
    return {
      next: choice?.gesture,
      visit: { screen, controls, chosen: choice?.offer.key, chosenControl: choice?.offer.control },
    };
  }

  return {
    start(api) {
      witness?.watchHooks(api);
      const { random } = window.Math;
      window.Math.random = () => (draws++, (random() + (walk.skewsRandom ? 0.382 : 0)) % 1);
      const now = window.performance.now.bind(window.performance);
      if (walk.skewsTime) window.performance.now = () => now() * 7.31 + 98_765.432;
    },
    hear: (call, detail) => witness?.hear(call, detail),
    extend(steps) {
      position = -steps.length;
      return [...steps, ...Array<Step>(length).fill(() => next && performGesture(document, next))];
    },
    finishStep() {
      position++;
      const planned = plan();
      ({ next } = planned);
      return { ...planned, isPrelude: position < 0, draws, notes: witness?.takeNotes() };
    },
  };
}

/** With earlier gestures left out, "Cart (3)" may be "Cart (1)", and the third row may be the only one. */
function adapt(gesture: Gesture, document: Document): Gesture | undefined {
  const { css, text, nth } = spellOut(gesture.control);
  const isAlike = (element: Element) =>
    text === undefined || withoutNumbers(textOf(element)) === withoutNumbers(text);
  const element =
    findControl(document, gesture.control) ??
    [...document.querySelectorAll(css)].filter(isAlike).slice(0, nth).at(-1);
  return element && { ...gesture, control: describeControl(element) };
}
