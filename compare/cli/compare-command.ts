/**
 * `twinfold compare`
 */
import type { Moves } from '../../lib/engine';
import { compare } from '../compare';
import { LIMITS } from '../limits';
import { formatReport } from '../report/format';
import { formatHtmlReport } from '../report/html';
import { createTerminal, printableJson } from '../report/text';
import { readArguments } from './arguments';
import { checkHtmlFile, writeHtmlFile } from './html-file';
import { print, showStatus, terminalOptions } from './output';

const HELP = `Usage: twinfold compare [app, scenario file or built-in name…] [options]

Runs each scenario on each engine, and compares the DOM after every step.
With no scenario, it runs the built-in ones and prints a summary.
An app is a component file, an entry file, an HTML page or a project folder.

  --engines a,b      What to compare (default: legacy,fiber). Each is one of:
                       legacy, fiber     Twinfold's engines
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

A scenario file (.js, .jsx, .ts or .tsx):

  export default {
    steps: [
      <App />,                                                       // is rendered
      ({ container }) => container.querySelector('button').click(),  // acts on the page
    ],
  };

Exit codes: 0 the DOM agrees, or differs where a scenario's "differs" says so;
1 the DOM differs, or a step failed; 2 bad input.`;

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
  help: { type: 'boolean', short: 'h' },
} as const;

const NEXT = [
  ['compare replace-component', 'one scenario, step by step'],
  ['compare swap --trace', 'everything each engine does'],
  ['compare my-scenario.jsx', 'your own components (see --help)'],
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

  if (values.html !== undefined) checkHtmlFile(values.html);
  const report = await compare(positionals, {
    engines: values.engines
      ?.flatMap((list) => list.split(','))
      .map((name) => name.trim())
      .filter(Boolean),
    moves: values.moves as Moves | undefined,
    trace: values.trace,
    allow: values.allow?.flatMap((list) => list.split(',')),
    browser: values.browser,
    keepRender: values['keep-render'],
    timeout: values.timeout === undefined ? undefined : Number(values.timeout),
    onProgress: (done, total) => showStatus(`Running scenario ${done + 1} of ${total}…`),
  }).finally(() => showStatus(''));

  const summary = positionals.length === 0 && !values.trace;
  if (values.json) print(printableJson(report));
  else
    print(formatReport(report, { ...terminalOptions(), summary }) + (summary ? `\n\n${formatNext()}` : ''));
  if (values.html) writeHtmlFile(values.html, formatHtmlReport(report));
  return report.ok ? 0 : 1;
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
