/**
 * Runs scenarios on several engines and sets the results side by side.
 */
import { basename, extname, resolve } from 'node:path';
import type { Moves } from '../lib/engine';
import { InputError } from './input-error';
import { LIMITS } from './limits';
import { judgeScenario } from './report/judge';
import type { Report, ScenarioReport } from './report/report';
import { chooseEngines } from './run/engines';
import { Supervisor } from './run/supervisor';
import { BUILT_IN_NAMES, findScenario } from './load/catalog';
import { moduleCode } from './load/module-code';
import { displayPath } from './load/source';

export interface CompareOptions {
  /** `legacy`, `fiber`, the package name of an installed React, or the path of an Engine module. */
  engines?: readonly string[];
  moves?: Moves;
  /** Whether each step's record tells the whole story, in `trace`. */
  trace?: boolean;
  /** The seconds that one step may take. */
  timeout?: number;
  /** Where paths start and React is looked for. */
  cwd?: string;
  /** Called before each scenario. */
  onProgress?(done: number, total: number): void;
}

const LONGEST_TIMEOUT = 86_400;

/** `scenarios` are files or built-in names. With none, every built-in one runs. Bad input rejects with an `InputError`. */
export async function compare(
  scenarios: string | readonly string[] = [],
  options: CompareOptions = {},
): Promise<Report> {
  const {
    engines = ['legacy', 'fiber'],
    moves = 'forward',
    trace = false,
    timeout = LIMITS.stepSeconds,
  } = options;
  const cwd = resolve(options.cwd ?? '.');
  if (moves !== 'forward' && moves !== 'minimal')
    throw new InputError(`Unknown moves "${moves}". Use "forward" or "minimal".`);
  if (!(timeout > 0 && timeout <= LONGEST_TIMEOUT)) {
    throw new InputError(`The timeout must be a number of seconds, above 0 and at most ${LONGEST_TIMEOUT}.`);
  }

  const choices = chooseEngines(engines, cwd);
  const names = [scenarios].flat();
  const files = (names.length > 0 ? names : BUILT_IN_NAMES).map((name) => findScenario(name, cwd));
  // A mistake in the last file should not have to wait for all the others to run.
  for (const file of files) moduleCode(file, true);

  const supervisors = choices.map((engine) => new Supervisor({ engine, moves, trace }, timeout));
  const reports: ScenarioReport[] = [];
  try {
    for (const file of files) {
      options.onProgress?.(reports.length, files.length);
      reports.push(await compareFile(file, supervisors));
    }
  } finally {
    await Promise.all(supervisors.map((supervisor) => supervisor.stop()));
  }
  return { version: 1, ok: reports.every(({ ok }) => ok), engines: [...engines], moves, scenarios: reports };
}

async function compareFile(file: string, supervisors: Supervisor[]): Promise<ScenarioReport> {
  const runs = await Promise.all(supervisors.map((supervisor) => supervisor.run(file)));
  if (runs.every(({ outline }) => !outline)) {
    throw new InputError(`${displayPath(file)} failed to load. ${runs[0].interruption}`);
  }
  return judgeScenario(basename(file, extname(file)), runs);
}
