/**
 * The lessons, and the run behind one. That run is the lesson's own, so the visitor's edits do not change it.
 */
import { tour } from 'lab:assets';
import { CUES, findAnswer, type Answer } from '../model/cues';
import { perEngine, type PerEngine } from '../model/moments';
import { sceneAt, spanOf, type Scene } from '../model/scene';
import { readTour, type Lesson } from '../model/tour';
import { prepare } from './prepare';
import { Run } from './run';
import { builtIn } from './scenarios';

export const LESSONS = readTour(tour);

/** One engine's answer, with the engine as it stood at the question and at the answer. */
export type Outcome = Answer & { scenes: Record<'asked' | 'answered', Scene> };

/** The frames go in `host`, and are removed when the run is over. Returns a function that cancels it. */
export function runLesson(
  lesson: Lesson,
  host: HTMLElement,
  finish: (result: PerEngine<Outcome> | Error) => void,
): () => void {
  const scenario = builtIn(lesson.scenario);
  const hosts = perEngine(() => document.createElement('div'));
  host.replaceChildren(hosts.legacy, hosts.fiber);
  const run: Run = new Run({
    hosts,
    bundle: prepare(scenario, scenario.source),
    level: lesson.level,
    moves: 'forward',
    gestures: [],
    onChange(change) {
      if (change !== 'ready') return;
      run.stop();
      finish(outcomesOf(lesson, run));
    },
  });
  return () => run.stop();
}

function outcomesOf({ id, step }: Lesson, { timelines, updates, problems }: Run): PerEngine<Outcome> | Error {
  const { legacy, fiber } = perEngine((engine) => {
    const timeline = timelines[engine];
    const span = spanOf(timeline, updates, step - 1);
    const answer = findAnswer(CUES[id], timeline, span);
    const at = (position: number) => sceneAt(timeline, span, position);
    return answer && { ...answer, scenes: { asked: at(answer.asked), answered: at(answer.answered) } };
  });
  if (legacy && fiber) return { legacy, fiber };
  return new Error(problems[0]?.message ?? 'The trace holds none of the choices.');
}
