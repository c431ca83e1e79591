/**
 * Turns the editor's text into something that a frame can run. Nothing is evaluated here.
 */
import type { ScenarioBundle } from '../../load/bundle';
import { compile } from '../../load/compile';
import { SCENARIO_URL } from '../frames/protocol';
import type { Scenario } from '../model/drafts';
import { guardLoops } from '../model/loop-guard';

export function prepare(scenario: Scenario, text: string): ScenarioBundle {
  const code = `${guardLoops(compileScenario(scenario, text))}\n//# sourceURL=${SCENARIO_URL}`;
  return { entry: scenario.name || 'scenario', ...scenario.bundle, edited: code };
}

/** The editor takes JSX and TypeScript together, except in a `.ts` file, where `<T>x` is a cast. */
export function compileScenario({ name }: Scenario, text: string): string {
  return compile(text, /\.[cm]?ts$/i.test(name) ? name : 'scenario.tsx');
}
