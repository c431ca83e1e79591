/**
 * The result of exploring, as text.
 */
import { join } from 'node:path';
import { displayPath } from '../load/source';
import { packageRoot } from '../paths';
import { formatPageDiff } from '../report/diff';
import { withoutEchoes } from '../report/echoes';
import type { FormatOptions } from '../report/format';
import type { ScenarioReport } from '../report/report';
import { clip, count, createTerminal, listInWords, printable, wrap, type Terminal } from '../report/text';
import type { Exploration, ExploreReport, Finding } from './explore';
import { gestureInWords } from './gestures';

const MOST_LISTED = 20;

export function formatExploration(report: ExploreReport, { width, color }: FormatOptions = {}): string {
  const terminal = createTerminal(width, color);
  const { exploration, scenarios, engines } = report;
  const { finding, refused, errors, isNoisy } = exploration;
  const say = (text: string) => wrap(text, terminal.width);
  const list = (heading: string, items: string[]) =>
    items.length === 0
      ? []
      : [
          ...say(heading),
          ...items.slice(0, MOST_LISTED).flatMap((item) => wrap(item, terminal.width, '  ')),
          ...(items.length > MOST_LISTED
            ? [`  … and ${items.length - MOST_LISTED} more, which --json lists`]
            : []),
        ];

  const paragraphs = [
    ...(finding
      ? formatFinding(finding, scenarios[0], terminal)
      : [say(`No difference found between ${listInWords(engines)} in ${scenarios[0].name}.`)]),
    say(describeReach(exploration)),
    isNoisy ? say(NOISE + (finding ? ' A plain compare does not leave them out.' : '')) : [],
    list('Every engine had these errors, so they are no difference:', errors),
    list('These requests were refused. Answer them with a scenario\'s "responses", or use --allow:', refused),
    finding ? formatSaving(finding, engines, terminal) : [],
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}

const NOISE = 'Some things differed between two runs of one engine, and were left out as noise.';

function formatFinding(
  finding: Finding,
  { name, steps, failures }: ScenarioReport,
  terminal: Terminal,
): string[][] {
  const { paint, width } = terminal;
  const { gestures, engines, causes, isShortest } = finding;
  const when = gestures.length === 0 ? 'before any gesture.' : `after ${count(gestures.length, 'gesture')}:`;
  const [a, b] = engines.map((engine) => steps.at(-1)?.engines[engine]);
  return [
    wrap(`✗ ${name}: ${listInWords(engines)} differ ${when}`, width).map((line) => paint('red', line)),
    gestures.map((gesture, index) => clip(`  ${index + 1}. ${gestureInWords(gesture)}`, width)),
    isShortest ? [] : ['Shrinking was cut short, so fewer may do. --seconds gives it longer.'],
    failures.length > 0 || !a || !b
      ? failures.flatMap(({ engine, message }) => [
          printable(`It fails on ${engine}:`),
          ...wrap(message, width, '  '),
        ])
      : [
          `  ${paint('red', `- ${printable(engines[0])}`)}  ${paint('green', `+ ${printable(engines[1])}`)}`,
          ...formatPageDiff(withoutEchoes(a), withoutEchoes(b), terminal).map((line) => `  ${line}`),
        ],
    ...causes.map(({ message, lesson }, index) => [
      paint('bold', index === 0 ? 'Likely cause' : 'Or'),
      ...wrap(message, width, '  '),
      `  Lesson: ${paint('cyan', printable(displayPath(join(packageRoot, lesson))))}`,
    ]),
    causes.length > 0
      ? []
      : ['The record shows no known cause. A saved scenario with --trace tells all that ran.'],
  ];
}

function describeReach({ reached, seed, budget, finding }: Exploration): string {
  const { gestures, controls, controlsSeen, screens } = reached;
  if (controlsSeen === 0)
    return finding ? '' : `It saw 0 controls on ${count(screens, 'screen')}, so the app was only watched.`;
  const reach = `With seed ${seed}, ${count(gestures, 'gesture')} used ${controls} of the ${count(controlsSeen, 'control')} seen, on ${count(screens, 'screen')}.`;
  if (finding) return reach;
  const spent = gestures >= budget.gestures ? count(budget.gestures, 'gesture') : `${budget.seconds} s`;
  return `${reach} The budget of ${spent} is spent. Other gestures may still show a difference: try another --seed, or more --gestures and --seconds.`;
}

function formatSaving(
  { saved, saveError, scenario }: Finding,
  engines: string[],
  { width }: Terminal,
): string[] {
  if (saveError) return [...wrap(`It could not be saved: ${saveError}`, width), '', scenario];
  if (!saved) return ['Add --save found.js to keep this as a scenario.'];
  const path = /^[\w./-]+$/.test(saved) ? saved : JSON.stringify(saved);
  const option = engines.join() === 'legacy,fiber' ? '' : ` --engines ${engines.join()}`;
  return ['Saved. To see it again:', printable(`  npx twinfold compare ${path}${option}`)];
}
