/**
 * The report for a terminal. Its first table has fixed columns, so that each workload is printed as it ends.
 */
import { clip, printable, wrap, type Terminal } from '../../report/text';
import { ABSENCES, describeRun, describeStanding, digits, duration, durationWithMargin } from './figures';
import { relativeMargin, standings } from './figures';
import { problemsOf, type Measurements, type WorkloadResult } from './report';
import { timeOf, type Report } from './summary';
import { align, summaryTables, type Table } from './tables';

const TITLE_WIDTH = 24;
const BAR_WIDTH = 20;
const HEADINGS = ['Workload', 'Renderer', 'Script', 'Margin', 'ops/s', 'With layout', 'Script ratio'];

export function formatOpening(run: Measurements, hasWorkloads: boolean, { width, paint }: Terminal): string {
  const setting = wrap(describeRun(run), width).map((text) => paint('dim', text));
  return [...setting, ...(hasWorkloads ? ['', paint('bold', line(run, HEADINGS))] : [])].join('\n');
}

export function formatWorkload(run: Measurements, workload: WorkloadResult, { paint }: Terminal): string {
  const places = standings(Object.fromEntries(run.renderers.map(({ id }) => [id, timeOf(workload, id)])));
  const lines = run.renderers.map(({ id, label }, index) => {
    const title = index === 0 ? clip(workload.title, TITLE_WIDTH) : '';
    const result = workload.results[id];
    if (result.status !== 'measured') {
      const absence = line(run, [title, printable(label), ABSENCES[result.status], '', '', '', '']);
      return result.status === 'unsupported' ? absence : paint('red', absence);
    }
    const { script, withLayout } = result;
    const figures = [duration(script.mean), relativeMargin(script), digits(script.opsPerSecond)];
    const standing = describeStanding(places[id]);
    const verdict = places[id].place === 'fastest' ? paint('green', standing) : standing;
    return line(run, [
      title,
      printable(label),
      ...figures,
      withLayout ? durationWithMargin(withLayout) : '',
      verdict,
    ]);
  });
  return lines.join('\n') + (run.renderers.length > 2 ? '\n' : '');
}

export function formatSummary(report: Report, terminal: Terminal): string {
  const { width, paint } = terminal;
  const problems = problemsOf(report).flatMap(({ renderer, title, error }) => [
    paint('red', printable(`✗ ${title}, on ${renderer.label}`)),
    ...wrap(error, width, '  '),
  ]);
  const blocks = [...summaryTables(report).map((table) => formatTable(table, terminal)), problems.join('\n')];
  return blocks
    .filter(Boolean)
    .map((block) => `\n${block}`)
    .join('\n');
}

export function formatProgress(title: string, fraction: number): string {
  const bar = '█'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
  return `${bar} ${Math.floor(fraction * 100)}%  ${clip(title, TITLE_WIDTH)}`;
}

function line({ renderers, environment }: Measurements, cells: string[]): string {
  const [title, label, time, margin, rate, withLayout, verdict] = cells;
  const labelWidth = Math.max('Renderer'.length, ...renderers.map((renderer) => renderer.label.length));
  const layout = environment.host === 'jsdom' ? '' : withLayout.padStart(16);
  const figures = time.padStart(10) + margin.padStart(7) + rate.padStart(10) + layout;
  return `${title.padEnd(TITLE_WIDTH)} ${label.padEnd(labelWidth)}${figures}  ${verdict}`.trimEnd();
}

function formatTable({ title, note, columns, rows }: Table, { width, paint }: Terminal): string {
  const texts = [columns.map(({ heading }) => heading), ...rows.map((row) => row.map(({ text }) => text))];
  const [headings, ...body] = align(
    texts.map((row) => row.map(printable)),
    columns,
  ).map((cells) => cells.join('   ').trimEnd());
  return [
    paint('bold', title),
    ...wrap(note, width).map((text) => paint('dim', text)),
    paint('bold', headings),
    ...body,
  ].join('\n');
}
