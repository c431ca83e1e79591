/**
 * The report on one scenario, step by step.
 */
import { OPERATION_KINDS } from '../record/operations';
import { firstDivergence, formatColumns } from './columns';
import { formatPageDiff } from './diff';
import { samePage } from './judge';
import type { ScenarioReport, StepRecord, StepReport } from './report';
import { titleOf } from './summary';
import { clip, count, printable, wrap, type Terminal } from './text';
import { formatTrace } from './trace';
import { formatFailure, formatVerdict } from './verdict';

const MOST_CONSOLE_MESSAGES = 5;
const LONGEST_CONSOLE_MESSAGE = 400;

type Column = [engine: string, record: StepRecord];

export function formatScenario(scenario: ScenarioReport, terminal: Terminal): string[] {
  const { paint, width } = terminal;
  return [
    paint('bold', clip(titleOf(scenario), width)),
    ...(scenario.about ? wrap(scenario.about, width) : []),
    ...scenario.steps.flatMap((step, index) => ['', ...formatStep(step, index + 1, terminal)]),
    '',
    ...scenario.failures.flatMap((failure) => formatFailure(failure, terminal)),
    ...formatVerdict(scenario, terminal),
  ];
}

function formatStep(step: StepReport, number: number, terminal: Terminal): string[] {
  const columns = Object.entries(step.engines);
  const body = [
    ...formatPage(step, columns, terminal),
    ...formatOperations(columns, terminal),
    ...formatLifecycle(columns, terminal),
    ...formatConsole(columns, terminal),
    ...formatRefusals(columns, terminal),
    ...columns.flatMap(([engine, { trace }]) => (trace ? formatTrace(engine, trace, terminal) : [])),
  ];
  return [terminal.paint('cyan', clip(`Step ${number}: ${step.label}`, terminal.width)), ...indent(body)];
}

function formatPage(step: StepReport, columns: Column[], terminal: Terminal): string[] {
  const { paint, width } = terminal;
  const [[firstEngine, first], ...others] = columns;
  const failed = columns.filter(([, { error }]) => error !== undefined);
  if (failed.length > 0)
    return failed.map(([engine]) => paint('red', `✗ Failed on ${printable(engine)}: see below`));
  if (step.same)
    return [`${paint('green', '✓ Same DOM')}  ${paint('dim', clip(first.html || '(empty)', width - 14))}`];

  const diffs = others
    .filter(([, record]) => !samePage(first, record))
    .flatMap(([engine, record]) => [
      `${paint('red', '✗ Different DOM')}  (- ${printable(firstEngine)}, + ${printable(engine)})`,
      ...indent(formatPageDiff(first, record, terminal)),
    ]);
  const hasTimers = columns.some(([, record]) => record.pendingTimers > 0);
  return hasTimers
    ? [
        ...diffs,
        ...wrap('A timer had not fired yet. If the page depends on it, await it in a step.', width - 2),
      ]
    : diffs;
}

function formatRefusals(columns: Column[], { paint, width }: Terminal): string[] {
  const requests = new Set(columns.flatMap(([, { refused }]) => refused ?? []));
  if (requests.size === 0) return [];
  return [
    `${paint('bold', 'Refused requests')}  ${paint('dim', 'see "responses" and --allow')}`,
    ...indent(Array.from(requests, (request) => clip(request, width - 4))),
  ];
}

function formatOperations(columns: Column[], terminal: Terminal): string[] {
  const { paint } = terminal;
  const logs = columns.map(([, { operationLog }]) => operationLog.map(({ kind, text }) => `${kind} ${text}`));
  if (logs.every((log) => log.length === 0)) return [`${paint('bold', 'DOM operations')}  none`];

  const title = 'DOM operations';
  const names = columns.map(([engine]) => `  ${clip(engine, 22)}`);
  const nameWidth = Math.max(title.length, ...names.map((name) => name.length));
  const cell = (text: string | number, kind: string) => String(text).padStart(Math.max(kind.length, 5) + 2);
  const rows = columns.map(
    ([, { operations }], index) =>
      names[index].padEnd(nameWidth) +
      OPERATION_KINDS.map((kind) =>
        operations[kind] === 0 ? paint('dim', cell(0, kind)) : cell(operations[kind], kind),
      ).join(''),
  );
  const heading =
    paint('bold', title.padEnd(nameWidth)) +
    paint('dim', OPERATION_KINDS.map((kind) => cell(kind, kind)).join(''));

  // The counts say enough about making nodes. What is worth reading is what happened to the page.
  const changes = logs.map((log) => log.filter((line) => !line.startsWith('create')));
  if (changes.every((list) => list.length === 0)) return [heading, ...rows];
  return [
    heading,
    ...rows,
    paint('bold', 'Changes to the page'),
    ...formatColumns(
      columns.map(([engine]) => engine),
      changes,
      terminal,
      false,
    ),
  ];
}

function formatLifecycle(columns: Column[], terminal: Terminal): string[] {
  const title = terminal.paint('bold', 'Lifecycle calls');
  const lists = columns.map(([, { lifecycle }]) => lifecycle);
  if (lists.every((list) => list.length === 0)) return [];
  const divergence = firstDivergence(lists);
  const note = divergence === -1 ? 'the same' : `differ from call ${divergence + 1} (>)`;
  return [
    `${title}  ${note}`,
    ...formatColumns(
      columns.map(([engine]) => engine),
      lists,
      terminal,
      true,
    ),
  ];
}

/** A message that every engine printed is shown once. */
function formatConsole(columns: Column[], { paint, width }: Terminal): string[] {
  const messages = [...new Set(columns.flatMap(([, record]) => record.console))];
  if (messages.length === 0) return [];
  const lines = messages.slice(0, MOST_CONSOLE_MESSAGES).flatMap((message) => {
    const engines = columns
      .filter(([, record]) => record.console.includes(message))
      .map(([engine]) => engine);
    const text = clip(withoutStacks(message).replace(/\s*\n\s*/g, ' '), LONGEST_CONSOLE_MESSAGE);
    return wrap(`[${engines.join(', ')}] ${text}`, width - 2, '  ');
  });
  const more = messages.length - MOST_CONSOLE_MESSAGES;
  return [
    paint('bold', 'Console'),
    ...lines,
    ...(more > 0 ? [paint('dim', `  … ${count(more, 'more message')}`)] : []),
  ];
}

/** A message can go on after a component stack, with the error that it is about. */
function withoutStacks(message: string): string {
  return message
    .split(/(?:\n\s+at .*)+/)
    .filter((part) => part.trim() !== '')
    .join(':');
}

function indent(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
