/**
 * The report as tables of text, which the terminal, Markdown and HTML each lay out in their own way.
 */
import { ratio } from '../statistics';
import { APP_GROUP } from '../workloads/app-group';
import { WORKLOADS } from '../workloads/catalog';
import {
  ABSENCES,
  describeStanding,
  digits,
  duration,
  durationWithMargin,
  kilobytes,
  standings,
} from './figures';
import {
  measured,
  type RendererInfo,
  type Responsiveness,
  type Results,
  type WorkloadResult,
} from './report';
import { countedApps, timeOf, type Means, type Metric, type Report } from './summary';

export interface Cell {
  text: string;
  /** Marks the best of a row or a column. */
  strong?: boolean;
}

export interface Table {
  title: string;
  note: string;
  /** Words are aligned to the left, and figures to the right. */
  columns: { heading: string; holds: 'words' | 'figures' }[];
  rows: Cell[][];
}

/** Gives nothing for a renderer that has no such figure. */
type Column = [heading: string, cell: (id: string) => string | undefined, holds?: 'words'];

const METRICS = { script: 'Script time', withLayout: 'Script plus layout' };

/** The tables with a row for each renderer, narrow enough for a terminal. */
export function summaryTables(report: Report): Table[] {
  return [
    controlTable(report),
    ...groupTables(report, 'Apps', report.appMeans, describeAppMean(report)),
    ...groupTables(report, 'Table', report.means, describeMean(report)),
    costsTable(report),
    growthTable(report),
  ].filter(hasFigures);
}

/** The tables with a row for each workload and a column for each renderer. */
export function timeTables(report: Report, metrics: Metric[] = ['script', 'withLayout']): Table[] {
  return metrics.map((metric) => timesTable(report, metric, METRICS[metric])).filter(hasFigures);
}

function describeMean({ workloads }: Report): string {
  const count = workloads.filter(({ inMean }) => inMean).length;
  const all = WORKLOADS.filter(({ inMean }) => inMean).length;
  const set = 'the 1,000-row table operations and the deep tree';
  return count === all ? `Over ${set}.` : `Over ${count} of the ${all} workloads that count (${set}).`;
}

function describeAppMean(report: Report): string {
  const [count, all] = [countedApps(report).length, APP_GROUP.length];
  return `Over ${count === all ? '' : `${count} of `}the ${all} workloads of the app group.`;
}

export function controlTable({ control, renderers }: Report): Table {
  const note = 'One renderer ran against itself, so every difference that was claimed is a false one.';
  return byRenderer({ renderers: control ? renderers.slice(0, 1) : [] }, 'Control', note, [
    ['Workloads', () => String(control!.compared)],
    ['Differences claimed', () => String(control!.differing.length)],
    ['On', () => control!.differing.join(', ') || undefined, 'words'],
  ]);
}

function groupTables(report: Report, group: string, means: Means, note: string): Table[] {
  const renderers = report.renderers.filter(({ id }) => means[id].script);
  const against = (metric: Metric) =>
    ratiosTable(renderers, means, metric, `${group}: ${METRICS[metric].toLowerCase()}`);
  return [
    meansTable(renderers, means, `${group}: geometric mean`, note),
    against('script'),
    against('withLayout'),
  ];
}

function meansTable(renderers: RendererInfo[], means: Means, title: string, note: string): Table {
  const columns = (heading: string, metric: Metric): Column[] => {
    const times = Object.fromEntries(renderers.map(({ id }) => [id, means[id][metric]]));
    const places = standings(times);
    return [
      [heading, (id) => (times[id] ? durationWithMargin(times[id]) : undefined)],
      ['Ratio', (id) => places[id] && describeStanding(places[id]), 'words'],
    ];
  };
  const both = [...columns('Script', 'script'), ...columns('With layout', 'withLayout')];
  return byRenderer({ renderers }, title, note, both);
}

function ratiosTable(renderers: RendererInfo[], means: Means, metric: Metric, title: string): Table {
  const columns = renderers
    .filter(({ kind }) => kind === 'peer')
    .map((peer): Column => [
      peer.label,
      (id) => {
        const [ours, theirs] = [means[id][metric], means[peer.id][metric]];
        if (!ours || !theirs) return undefined;
        const { mean, margin } = ratio(ours, theirs);
        return `${mean.toFixed(2)} ±${margin.toFixed(2)}`;
      },
    ]);
  const engines = renderers.filter(({ kind }) => kind === 'legacy' || kind === 'fiber');
  const note = "Each engine's geometric mean over that of the renderer in the column. Below 1 is faster.";
  return byRenderer({ renderers: engines }, `${title}, against others`, note, columns);
}

function costsTable(report: Report): Table {
  const { heap, transition, environment } = report;
  const time = (heading: string, figure: keyof Responsiveness): Column => [
    heading,
    (id) => {
      const value = measured(transition?.[id])?.[figure];
      return typeof value === 'number' ? duration(value) : undefined;
    },
  ];
  const notes = [
    heap &&
      `Heap is for 1,000 mounted rows${environment.host === 'jsdom' ? ", most of it jsdom's own nodes" : ''}.`,
    transition && 'The times are for a transition of 2,000 components that take 0.05 ms each.',
  ];
  return byRenderer(report, 'Memory and responsiveness', notes.filter(Boolean).join(' '), [
    ['Heap', (id) => (heap ? figureOr(heap[id], ({ bytes }) => kilobytes(bytes)) : undefined)],
    time('Longest task', 'longestTask'),
    time('Longest render slice', 'longestSlice'),
    time('Input delay', 'inputDelay'),
    time('Whole update', 'duration'),
  ]);
}

function growthTable(report: Report): Table {
  const columns = report.workloads.flatMap((small): Column[] => {
    const edit = /^grow-(\w+)-1k$/.exec(small.id)?.[1];
    const large = report.workloads.find(({ id }) => id === `grow-${edit}-100k`);
    if (!edit || !large) return [];
    const factor = (id: string) => {
      const base = timeOf(small, id);
      return base && figureOr(large.results[id], ({ script }) => `${digits(script.mean / base.mean)}×`);
    };
    return [[edit, factor]];
  });
  const note = 'The time for 100,000 items over the time for 1,000. Linear is 100×, and quadratic 10,000×.';
  return byRenderer(report, 'Growth', note, columns);
}

function timesTable({ renderers, workloads }: Report, metric: Metric, title: string): Table {
  function row(workload: WorkloadResult): Cell[] {
    const places = standings(
      Object.fromEntries(renderers.map(({ id }) => [id, timeOf(workload, id, metric)])),
    );
    const cells = renderers.map(({ id }) => ({
      text: figureOr(workload.results[id], (times) => durationWithMargin(times[metric]!)),
      strong: ['fastest', 'level'].includes(places[id]?.place),
    }));
    return [{ text: workload.title }, ...cells];
  }
  const isShown = (workload: WorkloadResult) =>
    metric === 'script' || renderers.some(({ id }) => timeOf(workload, id, metric));
  return {
    title,
    note: 'The mean of one operation, with its 95% margin of error. Bold marks the fastest renderer, and those with no clear difference from it.',
    columns: [words('Workload'), ...renderers.map(({ label }) => figures(label))],
    rows: workloads.filter(isShown).map(row),
  };
}

/** Leaves out the columns that would be empty. */
function byRenderer(
  { renderers }: Pick<Report, 'renderers'>,
  title: string,
  note: string,
  all: Column[],
): Table {
  const columns = all.filter(([, cell]) => renderers.some(({ id }) => cell(id) !== undefined));
  return {
    title,
    note,
    columns: [words('Renderer'), ...columns.map(([heading, , holds]) => (holds ? words : figures)(heading))],
    rows: renderers.map(({ id, label }) => [
      { text: label },
      ...columns.map(([, cell]) => ({ text: cell(id) ?? '–' })),
    ]),
  };
}

function figureOr<Figures>(result: Results<Figures>[string], format: (figures: Figures) => string): string {
  return result.status === 'measured' ? format(result) : ABSENCES[result.status];
}

function hasFigures({ columns, rows }: Table): boolean {
  return columns.length > 1 && rows.length > 0;
}

function words(heading: string): Table['columns'][number] {
  return { heading, holds: 'words' };
}

function figures(heading: string): Table['columns'][number] {
  return { heading, holds: 'figures' };
}

/** Pads each column of `lines` to its widest text. */
export function align(lines: string[][], columns: Table['columns']): string[][] {
  const widths = columns.map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  return lines.map((line) =>
    line.map((text, column) =>
      text[columns[column].holds === 'words' ? 'padEnd' : 'padStart'](widths[column]),
    ),
  );
}
