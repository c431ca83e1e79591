/**
 * `twinfold bench`
 */
import { join } from 'node:path';
import type { Moves } from '../../lib/engine';
import { readArguments } from '../cli/arguments';
import { print, showStatus, terminalOptions } from '../cli/output';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { packageRoot } from '../paths';
import { createTerminal, listInWords, printable, printableJson, type Terminal } from '../report/text';
import { bench } from './bench';
import { startChromium } from './hosts/chromium';
import { startJsdom } from './hosts/jsdom';
import { againstItself, chooseRenderers, RENDERER_NAMES } from './renderers';
import { chooseOutputs, readReport } from './report/files';
import { problemsOf, type Measurements } from './report/report';
import { summarize, type Report } from './report/summary';
import { formatOpening, formatProgress, formatSummary, formatWorkload } from './report/terminal';
import { PARTS, select } from './selection';

/** jsdom is slow, and is for a quick look. */
const DEFAULT_SECONDS = { jsdom: 0.3, browser: 1.2 };
const DEFAULT_REALMS = { jsdom: 1, browser: 5 };
const FEED_CARDS = { jsdom: 60, browser: 300 };
const MOST_REALMS = 100;
/** A scenario may never end, and growth may be quadratic. The rest only has to suit a slow machine. */
const DEFAULT_TIMEOUT = { openEnded: LIMITS.stepSeconds, standard: 60 };
const MOST_SECONDS = 3600;
const DEFAULT_PAGE = 'twinfold-bench.html';

const HELP = `Usage: twinfold bench [file or built-in scenario…] [options]

Times the same updates on both engines, with benchmark.js and the production builds.
With no scenario, it runs the standard workloads, in about a minute.

  --browser          Run in Chromium instead of jsdom, and add layout and input delay
  --peers            Add the installed React 15, 18 and 19, Preact and Inferno, and DOM code by hand
  --engines a,b      Any of ${RENDERER_NAMES.join(', ')}
  --moves mode       forward, minimal or both (default: forward, or both with --peers)
  --filter a,b       Only these workloads or groups; "growth" is 1,000 to 100,000 items
  --list             List the workloads and their groups
  --seconds n        Time for each renderer on each workload (default: ${DEFAULT_SECONDS.jsdom}, or ${DEFAULT_SECONDS.browser} with --browser)
  --realms n         Fresh realms to spread that time over (default: ${DEFAULT_REALMS.jsdom}, or ${DEFAULT_REALMS.browser} with --browser)
  --no-layout        Time script alone, which is quicker in Chromium
  --control          Run one renderer (default: fiber) against itself, and count the false differences
  --timeout seconds  The limit for one iteration (default: ${DEFAULT_TIMEOUT.standard}, or ${DEFAULT_TIMEOUT.openEnded} with scenarios or growth)

  --json             Print the whole report as JSON
  --html [file]      Write a page with charts (default: ${DEFAULT_PAGE})
  --svg file         Write the headline chart
  --markdown file    Put the tables into a Markdown page, and keep its other text
  --from file        Measure nothing, and report what an earlier --json printed

Exit codes: 0 done; 1 legacy or fiber failed a workload; 2 bad input.`;

const RUN_OPTIONS = {
  browser: { type: 'boolean' },
  peers: { type: 'boolean' },
  engines: { type: 'string', multiple: true },
  moves: { type: 'string' },
  filter: { type: 'string', multiple: true },
  seconds: { type: 'string' },
  realms: { type: 'string' },
  'no-layout': { type: 'boolean' },
  control: { type: 'boolean' },
  timeout: { type: 'string' },
} as const;

const OPTIONS = {
  ...RUN_OPTIONS,
  list: { type: 'boolean' },
  json: { type: 'boolean' },
  html: { type: 'string' },
  svg: { type: 'string' },
  markdown: { type: 'string' },
  from: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

type Arguments = ReturnType<typeof readArguments<typeof OPTIONS>>;

export async function runBenchCommand(argv: string[]): Promise<number> {
  const args = readArguments('bench', withDefaultPage(argv), OPTIONS);
  const { values } = args;
  if (values.help || values.list) {
    print(values.help ? HELP : formatList());
    return 0;
  }

  const outputs = chooseOutputs(values);
  const { width, color } = terminalOptions();
  const terminal = createTerminal(width, color);
  const show = (text: string) => {
    showStatus('');
    if (!values.json && text) print(text);
  };
  const report =
    values.from === undefined ? await measure(args, terminal, show) : replay(args, terminal, show);
  show(formatSummary(report, terminal));
  if (values.json) print(printableJson(report));
  for (const { path, write } of outputs) {
    write(report);
    note(`Wrote ${path}`);
  }
  return problemsOf(report).some(({ renderer }) => ['legacy', 'fiber'].includes(renderer.kind)) ? 1 : 0;
}

async function measure({ values, positionals }: Arguments, terminal: Terminal, show: (text: string) => void) {
  const { browser = false, peers = false, control = false } = values;
  const place = { cwd: process.cwd(), dist: join(packageRoot, 'dist') };
  const engines = splitLists(values.engines) ?? (control ? ['fiber'] : ['legacy', 'fiber']);
  const moves = readMoves(values.moves ?? (peers ? 'both' : 'forward'));
  const host = browser ? 'browser' : 'jsdom';
  const seconds = readSeconds('--seconds', values.seconds ?? DEFAULT_SECONDS[host]);
  const realms = readRealms(values.realms ?? DEFAULT_REALMS[host]);
  const { renderers: chosen, missing } = chooseRenderers({ engines, moves, peers, ...place });
  const renderers = control ? againstItself(chosen) : chosen;
  const selection = await select(positionals, splitLists(values.filter), place.cwd);
  const isOpenEnded = selection.workloads.some(({ group }) => group === 'scenario' || group === 'growth');
  const timeout = readSeconds(
    '--timeout',
    values.timeout ?? DEFAULT_TIMEOUT[isOpenEnded ? 'openEnded' : 'standard'],
  );
  if (missing.length > 0) note(`Not installed, and so left out: ${listInWords(missing)}.`);

  let run: Measurements;
  showStatus('Starting…');
  const finished = await bench({
    startHost: browser ? startChromium : startJsdom,
    renderers,
    selection,
    seconds,
    realms,
    cards: FEED_CARDS[host],
    layout: browser && !values['no-layout'],
    timeout,
    ...place,
    onStart: (started) => show(formatOpening((run = started), selection.workloads.length > 0, terminal)),
    onProgress: (title, fraction) => showStatus(formatProgress(title, fraction)),
    onWorkload: (workload) => show(formatWorkload(run, workload, terminal)),
  }).finally(() => showStatus(''));
  return summarize(finished);
}

function replay(
  { values, positionals }: Arguments,
  terminal: Terminal,
  show: (text: string) => void,
): Report {
  const idle = Object.keys(RUN_OPTIONS).find((name) => name in values);
  if (idle || positionals.length > 0) {
    throw new InputError(`--from measures nothing, so it cannot take ${idle ? `--${idle}` : 'a scenario'}.`);
  }
  const report = readReport(values.from!);
  show(formatOpening(report, report.workloads.length > 0, terminal));
  for (const workload of report.workloads) show(formatWorkload(report, workload, terminal));
  return report;
}

/** `parseArgs` has no options whose value may be left out. */
function withDefaultPage(argv: string[]): string[] {
  const isBare = (index: number) => argv[index] === '--html' && (argv[index + 1] ?? '-').startsWith('-');
  return argv.map((argument, index) => (isBare(index) ? `--html=${DEFAULT_PAGE}` : argument));
}

/** A comma that separates thousands, as in "create 1,000 rows", does not separate names. */
function splitLists(lists: string[] | undefined): string[] | undefined {
  return lists
    ?.flatMap((list) => list.split(/,(?!000)/))
    .map((name) => name.trim())
    .filter(Boolean);
}

function readMoves(mode: string): Moves[] {
  if (mode === 'both') return ['forward', 'minimal'];
  if (mode === 'forward' || mode === 'minimal') return [mode];
  throw new InputError(`Unknown moves "${mode}". Use "forward", "minimal" or "both".`);
}

function readSeconds(option: string, text: string | number): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= MOST_SECONDS) return seconds;
  throw new InputError(
    `${option} takes a number of seconds above 0 and up to ${MOST_SECONDS}, not "${text}".`,
  );
}

function readRealms(text: string | number): number {
  const realms = Number(text);
  if (Number.isInteger(realms) && realms >= 1 && realms <= MOST_REALMS) return realms;
  throw new InputError(`--realms takes a whole number from 1 to ${MOST_REALMS}, not "${text}".`);
}

function formatList(): string {
  const rows = [
    ['Name', 'Groups', 'What it measures'],
    ...PARTS.map(({ id, groups, title }) => [id, groups.join(', '), title]),
  ];
  return rows.map(([id, groups, title]) => id.padEnd(20) + groups.padEnd(14) + title).join('\n');
}

/** Standard output is kept for the report. */
function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}
