/**
 * Runs scenarios on several engines and sets the results side by side.
 */
import { basename, extname, resolve } from 'node:path';
import type { Moves } from '../lib/engine';
import { InputError } from './input-error';
import { LIMITS } from './limits';
import { judgeScenario } from './report/judge';
import type { Report, ScenarioReport } from './report/report';
import { chooseEngines, type EngineChoice } from './run/engines';
import { hasLevel19, lacksLevel19 } from './run/level';
import { buildRenderer } from './run/renderer-code';
import { Supervisor, type Run } from './run/supervisor';
import { BUILT_INS, BUILT_IN_NAMES, findScenario } from './load/catalog';
import type { ScenarioBundle } from './load/bundle';
import { collectScenario } from './load/collect';

export interface CompareOptions {
  /** `legacy`, `fiber`, either with `@19`, the package name of an installed React, or the path of an Engine module. */
  engines?: readonly string[];
  moves?: Moves;
  /** Whether each step's record tells the whole story, in `trace`. */
  trace?: boolean;
  /** The seconds that one step may take. */
  timeout?: number;
  /** The origins that an app may really send requests to. */
  allow?: readonly string[];
  /** Leaves an app's `render` as it is. Otherwise it makes a `createRoot` root on fiber and on React 18. */
  keepRender?: boolean;
  /** Runs in Chromium, with styles and layout, and not in jsdom. */
  browser?: boolean;
  /** Where paths start and React is looked for. */
  cwd?: string;
  /** Called before each scenario. */
  onProgress?(done: number, total: number): void;
}

const LONGEST_TIMEOUT = 86_400;

/** `scenarios` are scenario files, apps or built-in names. With none, every built-in one runs. Bad input rejects with an `InputError`. */
export async function compare(
  scenarios: string | readonly string[] = [],
  options: CompareOptions = {},
): Promise<Report> {
  return withEngines([scenarios].flat(), options, async (bundles, supervisorsFor, heading) => {
    const reports: ScenarioReport[] = [];
    for (const bundle of bundles) {
      options.onProgress?.(reports.length, bundles.length);
      const runs = await Promise.all(
        (await supervisorsFor(bundle)).map((supervisor) => supervisor.run(bundle)),
      );
      refuseFailedStart(bundle.entry, runs);
      reports.push(judgeScenario(basename(bundle.entry, extname(bundle.entry)), runs));
    }
    return { ...heading, ok: reports.every(({ ok }) => ok), scenarios: reports };
  });
}

/** Checks the options, loads what is named, and keeps the engines for as long as `work` takes. */
export async function withEngines<T>(
  names: readonly string[],
  options: Omit<CompareOptions, 'onProgress'>,
  work: (
    bundles: ScenarioBundle[],
    supervisorsFor: (bundle: ScenarioBundle) => Promise<Supervisor[]>,
    heading: Omit<Report, 'scenarios'>,
  ) => Promise<T>,
): Promise<T> {
  const {
    moves = 'forward',
    trace = false,
    keepRender = false,
    browser = false,
    timeout = LIMITS.stepSeconds,
  } = options;
  const cwd = resolve(options.cwd ?? '.');
  if (moves !== 'forward' && moves !== 'minimal')
    throw new InputError(`Unknown moves "${moves}". Use "forward" or "minimal".`);
  if (!(timeout > 0 && timeout <= LONGEST_TIMEOUT)) {
    throw new InputError(`The timeout must be a number of seconds, above 0 and at most ${LONGEST_TIMEOUT}.`);
  }

  const named = options.engines && chooseEngines(options.engines, cwd);
  const older = named?.find((engine) => !hasLevel19(engine));
  const builtIns = older ? BUILT_IN_NAMES : Object.keys(BUILT_INS);
  const files = (names.length > 0 ? names : builtIns).map((name) => findScenario(name, cwd));
  // A mistake in the last file should not have to wait for all the others to run.
  const bundles: ScenarioBundle[] = [];
  for (const file of files) bundles.push(await collectScenario(file));
  const demanding = bundles.find(({ needs19 }) => needs19);
  if (demanding && older) throw new InputError(lacksLevel19(demanding.entry, older));

  // A report has one list of engines, so among scenarios of both levels they keep their plain names.
  const suffix = bundles.every(({ needs19 }) => needs19) ? '@19' : '';
  const choices = named ?? chooseEngines([`legacy${suffix}`, `fiber${suffix}`], cwd);
  const allow = (options.allow ?? []).map(readOrigin);
  const started = new Map<boolean, Supervisor[]>();
  const supervise = async (engine: EngineChoice) =>
    new Supervisor(
      { engine, code: await buildRenderer(engine), moves, trace, allow, keepRender, browser },
      timeout,
    );

  async function supervisorsFor({ needs19 = false }: ScenarioBundle): Promise<Supervisor[]> {
    const isRaised = needs19 && !named;
    const engines = isRaised ? choices.map((engine) => ({ ...engine, level: 19 as const })) : choices;
    if (!started.has(isRaised)) started.set(isRaised, await Promise.all(engines.map(supervise)));
    return started.get(isRaised)!;
  }

  try {
    const engines = choices.map(({ label }) => label);
    return await work(bundles, supervisorsFor, { version: 1, ok: true, engines, moves });
  } finally {
    await Promise.all([...started.values()].flat().map((supervisor) => supervisor.stop()));
  }
}

export function refuseFailedStart(entry: string, runs: Run[]): void {
  if (runs.every(({ outline }) => !outline))
    throw new InputError(`${entry} failed to load. ${runs[0].interruption}`);
  if (runs.every(({ outline, records }) => outline?.app && records[0]?.error))
    throw cannotStart(entry, runs[0]);
}

/** An app that starts on no engine says nothing about the engines. */
function cannotStart(entry: string, { outline, records: [{ error, refused }] }: Run): InputError {
  const requests = refused
    ? `\nThese requests were refused: ${refused.join(', ')}. Answer them with "responses", or use --allow.`
    : '';
  if (!outline!.app!.isComponent)
    return new InputError(
      (error!.includes(`${entry}: `) ? error : `${entry} failed to load. ${error}`) + requests,
    );
  return new InputError(`${entry} failed when it was rendered alone. ${error}${requests}
If it needs props or a provider, give them in a scenario file beside it, and name that file:

  import Component from './${basename(entry)}';
  const element = <Component /* props */ />; // inside its providers
  export default { steps: [element] };`);
}

function readOrigin(text: string): string {
  const origin = URL.canParse(text) ? new URL(text).origin.replace(/^ws/, 'http') : '';
  if (!origin.startsWith('http'))
    throw new InputError(`"${text}" is not an origin to allow. Write one like http://localhost:3000.`);
  return origin;
}
