/**
 * The report on many scenarios, a line each.
 */
import { firstDivergence } from './columns';
import type { Report, ScenarioReport } from './report';
import { clip, count, listInWords, wrap, type Terminal } from './text';
import { formatFailure, formatVerdict } from './verdict';

const INTRODUCTIONS = new Map([
  ['legacy', 'legacy (a stack reconciler, like React 15)'],
  ['fiber', 'fiber (like React 18)'],
  ['fiber@19', 'fiber@19 (like React 19)'],
]);

export function formatSummary(report: Report, terminal: Terminal): string[] {
  const { engines, scenarios, moves } = report;
  const introductions = listInWords(engines.map((engine) => INTRODUCTIONS.get(engine) ?? engine));
  const notes = scenarios
    .filter(({ same }) => !same)
    .flatMap((scenario) => [
      ...formatVerdict(scenario, terminal),
      ...scenario.failures
        .flatMap((failure) => formatFailure(failure, { ...terminal, width: terminal.width - 2 }))
        .map((line) => `  ${line}`),
    ]);
  return [
    ...wrap(
      `Twinfold ran ${count(scenarios.length, 'scenario')} on ${introductions}${moves === 'minimal' ? ', with minimal moves' : ''}, and compared the DOM after every step.`,
      terminal.width,
    ),
    '',
    ...formatTable(report, terminal),
    ...(notes.length > 0 ? ['', ...notes] : []),
    '',
    formatTotals(report, terminal),
  ];
}

export function formatTotals({ scenarios, ok }: Report, { paint }: Terminal): string {
  const outcomes = scenarios.map(outcomeOf);
  const parts = Object.entries(OUTCOMES).flatMap(([outcome, { total }]) => {
    const amount = outcomes.filter((each) => each === outcome).length;
    return amount > 0 ? `${amount} ${total}` : [];
  });
  return paint(ok ? 'green' : 'red', `${count(scenarios.length, 'scenario')}: ${parts.join(', ')}.`);
}

export function titleOf({ name, level }: ScenarioReport): string {
  return level === 19 ? `${name} (level 19)` : name;
}

const OUTCOMES = {
  same: { cell: '✓ same', style: 'green', total: 'with the same DOM' },
  intended: { cell: '≠ differs', style: 'yellow', total: 'different as intended' },
  different: { cell: '✗ differs', style: 'red', total: 'different' },
  failed: { cell: '✗ failed', style: 'red', total: 'failed' },
} as const;

function outcomeOf({ same, ok, failures }: ScenarioReport): keyof typeof OUTCOMES {
  if (failures.length > 0) return 'failed';
  return same ? 'same' : ok ? 'intended' : 'different';
}

function formatTable({ engines, scenarios }: Report, { paint }: Terminal): string[] {
  const nameWidth = Math.max(8, ...scenarios.map((scenario) => clip(titleOf(scenario), 30).length)) + 2;
  const labels = engines.map((engine) => clip(engine, 16));
  const numbers = (cells: (string | number)[]) =>
    cells.map((cell, index) => String(cell).padStart(Math.max(labels[index].length, 6))).join('  ');
  const [domWidth, numbersWidth] = [12, numbers(labels).length + 4];

  const rows = scenarios.map((scenario) => {
    const { cell, style } = OUTCOMES[outcomeOf(scenario)];
    const start = clip(titleOf(scenario), 30).padEnd(nameWidth);
    if (scenario.failures.length > 0) return start + paint(style, cell);
    const totals = engines.map((engine) =>
      scenario.steps
        .flatMap((step) => Object.values(step.engines[engine].operations))
        .reduce((a, b) => a + b, 0),
    );
    return (
      start +
      paint(style, cell.padEnd(domWidth)) +
      numbers(totals).padEnd(numbersWidth) +
      describeCalls(scenario, paint)
    );
  });
  return [
    paint('bold', `${''.padEnd(nameWidth + domWidth)}DOM operations`),
    paint(
      'bold',
      `${'Scenario'.padEnd(nameWidth)}${'DOM'.padEnd(domWidth)}${numbers(labels).padEnd(numbersWidth)}Lifecycle calls`,
    ),
    ...rows,
  ];
}

function describeCalls({ steps }: ScenarioReport, paint: Terminal['paint']): string {
  const calls = steps.map((step) => Object.values(step.engines).map(({ lifecycle }) => lifecycle));
  const index = calls.findIndex((lists) => firstDivergence(lists) !== -1);
  if (index !== -1) return `differ in step ${index + 1}`;
  return paint('dim', calls.some(([first]) => first.length > 0) ? 'same' : 'none');
}
