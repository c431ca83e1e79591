/**
 * `twinfold compare`
 */
import type { Moves } from '../../lib/engine';
import { compare, type CompareOptions } from '../compare';
import { DEFAULT_BUDGET, explore, type ExploreOptions } from '../explore/explore';
import { formatExploration } from '../explore/format';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { formatReport } from '../report/format';
import { formatHtmlReport } from '../report/html';
import type { Report } from '../report/report';
import { createTerminal, printableJson } from '../report/text';
import { readArguments } from './arguments';
import { checkHtmlFile, writeHtmlFile } from './html-file';
import { createProgress, print, showStatus, terminalOptions } from './output';

const HELP = `Usage: twinfold compare [app, scenario file or built-in name…] [options]

Runs each scenario on each engine, and compares the DOM after every step.
With no scenario, it runs the built-in ones and prints a summary.
An app is a component file, an entry file, an HTML page or a project folder.

  --engines a,b      What to compare (default: legacy,fiber). Each is one of:
                       legacy, fiber     Twinfold's engines
                       fiber@19          either of them with React 19's API and rules
                       react             a React 15 to 19 in this project, by package name or alias
                       ./my-engine.js    a module that exports an Engine
  --moves minimal    Reorder lists with the fewest moves (default: forward, as React does)
  --trace            Tell what each engine did, event by event
  --allow origin     Let an app send requests there (default: all are refused and listed)
  --keep-render      Do not turn an app's ReactDOM.render into createRoot on fiber and React 18
  --browser          Run in Chromium, with styles and layout (default: jsdom)
  --html file        Also write the report as one page, with the differing nodes marked
  --json             Print the whole report as JSON
  --timeout seconds  The time that one step may take (default: ${LIMITS.stepSeconds})

  --explore          Click and type through one app, to find the fewest gestures after which the engines differ
  --save file        Write those gestures as a scenario (--overwrite replaces a file that exists)
  --seed n           Another number makes other gestures (default: 1)
  --gestures n       Stop looking after this many gestures (default: ${DEFAULT_BUDGET.gestures})
  --seconds n        or after this long (default: ${DEFAULT_BUDGET.seconds})

A scenario file (.js, .jsx, .ts or .tsx):

  export default {
    steps: [
      <App />,                                                       // is rendered
      ({ container }) => container.querySelector('button').click(),  // acts on the page
    ],
  };

Exit codes: 0 the DOM agrees, or differs where a scenario's "differs" says so;
1 the DOM differs, or a step failed; 2 bad input.`;

const EXPLORE_OPTIONS = {
  save: { type: 'string' },
  overwrite: { type: 'boolean' },
  seed: { type: 'string' },
  gestures: { type: 'string' },
  seconds: { type: 'string' },
} as const;

const OPTIONS = {
  engines: { type: 'string', multiple: true },
  moves: { type: 'string' },
  trace: { type: 'boolean' },
  allow: { type: 'string', multiple: true },
  'keep-render': { type: 'boolean' },
  browser: { type: 'boolean' },
  html: { type: 'string' },
  json: { type: 'boolean' },
  timeout: { type: 'string' },
  explore: { type: 'boolean' },
  ...EXPLORE_OPTIONS,
  help: { type: 'boolean', short: 'h' },
} as const;

const NEXT = [
  ['compare replace-component', 'one scenario, step by step'],
  ['compare swap --trace', 'everything each engine does'],
  ['compare my-scenario.jsx', 'your own components (see --help)'],
  ['compare --engines fiber,fiber@19', 'what React 19 changes'],
  ['list', 'what each scenario shows'],
  ['lab', 'watch both engines in a browser'],
  ['bench', 'which one is faster'],
];

export async function runCompareCommand(argv: string[]): Promise<number> {
  const { values, positionals } = readArguments('compare', argv, OPTIONS);
  if (values.help) {
    print(HELP);
    return 0;
  }

  const stray = Object.keys(EXPLORE_OPTIONS).find((name) => name in values);
  if (stray && !values.explore) throw new InputError(`--${stray} goes with --explore.`);
  if (values.html !== undefined) checkHtmlFile(values.html);
  const options = {
    engines: values.engines
      ?.flatMap((list) => list.split(','))
      .map((name) => name.trim())
      .filter(Boolean),
    moves: values.moves as Moves | undefined,
    trace: values.trace,
    allow: values.allow?.flatMap((list) => list.split(',')),
    browser: values.browser,
    keepRender: values['keep-render'],
    timeout: readNumber(values.timeout),
  };
  const { report, format, finding } = await (
    values.explore
      ? runExploration(positionals, {
          ...options,
          save: values.save,
          overwrite: values.overwrite,
          seed: readNumber(values.seed),
          gestures: readNumber(values.gestures),
          seconds: readNumber(values.seconds),
        })
      : runComparison(positionals, options)
  ).finally(() => showStatus(''));

  print(values.json ? printableJson(report) : format());
  if (values.html) writeHtmlFile(values.html, formatHtmlReport(report, finding));
  return report.ok ? 0 : 1;
}

interface Result {
  report: Report;
  format(): string;
  /** What exploring found, without colour. */
  finding?: string;
}

async function runComparison(names: string[], options: CompareOptions): Promise<Result> {
  const onProgress = (done: number, total: number) => showStatus(`Running scenario ${done + 1} of ${total}…`);
  const report = await compare(names, { ...options, onProgress });
  const summary = names.length === 0 && !options.trace;
  const format = () =>
    formatReport(report, { ...terminalOptions(), summary }) + (summary ? `\n\n${formatNext()}` : '');
  return { report, format };
}

async function runExploration(names: string[], options: ExploreOptions): Promise<Result> {
  if (names.length !== 1)
    throw new InputError('--explore takes one app, as in: twinfold compare ./my-app --explore');
  const report = await explore(names[0], { ...options, onProgress: createProgress() });
  const trace = options.trace ? `${formatReport(report, terminalOptions())}\n\n` : '';
  return {
    report,
    format: () => trace + formatExploration(report, terminalOptions()),
    finding: formatExploration(report),
  };
}

function readNumber(text: string | undefined): number | undefined {
  return text === undefined ? undefined : Number(text.trim() || NaN);
}

function formatNext(): string {
  const { width, color } = terminalOptions();
  const { paint } = createTerminal(width, color);
  const commandWidth = Math.max(...NEXT.map(([command]) => command.length)) + 3;
  const lines = NEXT.map(
    ([command, purpose]) => `  ${paint('cyan', `npx twinfold ${command.padEnd(commandWidth)}`)}${purpose}`,
  );
  return [paint('bold', 'What to try next'), ...lines].join('\n');
}
