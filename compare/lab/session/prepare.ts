/**
 * Turns the editor's text into something that a frame can run. Nothing is evaluated here.
 */
import type { ScenarioBundle } from '../../load/bundle';
import { compile } from '../../load/compile';
import type { Script } from '../../load/script';
import { SCENARIO_URL } from '../frames/protocol';
import type { Scenario } from '../model/drafts';
import { guardLoops } from '../model/loop-guard';

/** A longer script is mostly libraries, and slow to parse. The frame's watchdog still ends a loop in it. */
const LONGEST_GUARDED = 200_000;

export function prepare(scenario: Scenario, text: string): ScenarioBundle {
  const { name, bundle, imports } = scenario;
  if (runsAsBuilt(scenario, text)) {
    const { script, app } = bundle!;
    return {
      ...bundle!,
      script: script && guard(script),
      app: app && { ...app, scripts: app.scripts.map(guard) },
    };
  }
  const edited = `${guardLoops(compileScenario(scenario, text))}\n//# sourceURL=${SCENARIO_URL}`;
  return { entry: name || 'scenario', ...bundle, script: imports, edited };
}

/** An unedited file runs as `twinfold compare` would build it, with syntax that the editor's compiler lacks. */
export function runsAsBuilt({ origin, bundle, source, isApp }: Scenario, text: string): boolean {
  return origin === 'file' && bundle !== undefined && !isApp && text === source;
}

/** The editor takes JSX and TypeScript together, except in a `.ts` file, where `<T>x` is a cast. */
export function compileScenario({ name }: Scenario, text: string): string {
  return compile(text, /\.[cm]?ts$/i.test(name) ? name : 'scenario.tsx');
}

function guard<T extends Script>(script: T): T {
  return script.code.length > LONGEST_GUARDED ? script : { ...script, code: guardLoops(script.code) };
}
