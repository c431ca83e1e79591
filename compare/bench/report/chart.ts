/**
 * Bar charts as SVG. Each stands alone, with its own colours for light and dark, so it also works as an image.
 */
import type { Estimate } from '../statistics';
import { ABSENCES, duration, durationWithMargin, kilobytes } from './figures';
import { measured, type RendererInfo, type Responsiveness, type WorkloadResult } from './report';
import { timeOf, type Means, type Metric, type Report } from './summary';

interface Bar extends Estimate {
  renderer: RendererInfo;
  text: string;
}

export interface Panel {
  title: string;
  bars: Bar[];
}

const WIDTH = 440;
const PADDING = 16;
const TITLE_HEIGHT = 44;
const ROW_HEIGHT = 22;
const BAR_HEIGHT = 14;
const BAR_START = 124;
/** Leaves room for the figure after the longest bar. */
const LONGEST_BAR = 196;

const STYLE = `
.chart { font: 12px system-ui, sans-serif; --paper: #fff; --ink: #1f2328; --legacy: #d9730d; --fiber: #2f6fde; --peer: #9aa3ad; --floor: #d5d9de }
@media (prefers-color-scheme: dark) { .chart { --paper: #161b22; --ink: #e6edf3; --legacy: #e08a2e; --fiber: #5590f0; --peer: #6e7781; --floor: #3d444d } }
.chart .paper { fill: var(--paper) }
.chart text { fill: var(--ink); white-space: pre }
.chart .title { font-size: 14px; font-weight: 600 }
.chart .ours { font-weight: 600 }
.chart .whisker { stroke: var(--ink); fill: none }
.chart .legacy { fill: var(--legacy) } .chart .fiber { fill: var(--fiber) }
.chart .peer { fill: var(--peer) } .chart .floor { fill: var(--floor) }`;

/** What `--svg` writes: the headline figures, or the workloads if the run has none of those. */
export function formatSvg(report: Report): string {
  const panels = headlinePanels(report);
  return drawChart(
    panels.length > 0 ? panels : report.workloads.map((each) => workloadPanel(report, each)),
    2,
  );
}

/** The panels in a grid. Each has its own scale, which starts at zero. */
export function drawChart(panels: Panel[], columns = 1): string {
  const height =
    TITLE_HEIGHT + ROW_HEIGHT * Math.max(0, ...panels.map(({ bars }) => bars.length)) + PADDING / 2;
  const width = WIDTH * Math.min(columns, panels.length);
  const fullHeight = height * Math.ceil(panels.length / columns);
  const groups = panels.map((panel, index) => {
    const offset = `${WIDTH * (index % columns)} ${height * Math.floor(index / columns)}`;
    return `<g transform="translate(${offset})">\n${drawPanel(panel)}\n</g>`;
  });
  const description = panels
    .map(
      ({ title, bars }) => `${title}: ${bars.map((bar) => `${bar.renderer.label} ${bar.text}`).join('; ')}.`,
    )
    .join(' ');
  return `<svg xmlns="http://www.w3.org/2000/svg" class="chart" width="${width}" height="${fullHeight}" viewBox="0 0 ${width} ${fullHeight}" role="img" aria-label="${escapeHtml(description)}">
<style>${STYLE}</style>
<rect class="paper" width="100%" height="100%" rx="8"/>
${groups.join('\n')}
</svg>\n`;
}

/** The means, the heap and the transition: whichever of them the run has. */
export function headlinePanels(report: Report): Panel[] {
  const mean = (title: string, means: Means, metric: Metric) =>
    timePanel(report, title, (id) => means[id][metric]);
  const figure = (title: string, read: (id: string) => number | null | undefined, format = duration) =>
    panelOf(report, title, (id) => {
      const value = read(id);
      return typeof value === 'number' ? { mean: value, margin: 0, text: format(value) } : undefined;
    });
  const transition = (name: keyof Responsiveness) => (id: string) =>
    measured(report.transition?.[id])?.[name];
  return [
    mean('Apps: script time, geometric mean', report.appMeans, 'script'),
    mean('Table: script time, geometric mean', report.means, 'script'),
    mean('Apps: script plus layout, geometric mean', report.appMeans, 'withLayout'),
    mean('Table: script plus layout, geometric mean', report.means, 'withLayout'),
    figure('Heap per 1,000 rows', (id) => measured(report.heap?.[id])?.bytes, kilobytes),
    report.environment.host === 'jsdom'
      ? figure('Longest task in a transition', transition('longestTask'))
      : figure('Input delay in a transition', transition('inputDelay')),
  ].filter(({ bars }) => bars.length > 0);
}

export function workloadPanel(report: Report, workload: WorkloadResult): Panel {
  const panel = timePanel(report, workload.title, (id) => timeOf(workload, id));
  for (const renderer of report.renderers) {
    const { status } = workload.results[renderer.id];
    if (status !== 'measured') panel.bars.push({ renderer, mean: 0, margin: 0, text: ABSENCES[status] });
  }
  return panel;
}

function timePanel(report: Report, title: string, read: (id: string) => Estimate | null | undefined): Panel {
  return panelOf(report, title, (id) => {
    const time = read(id);
    return time ? { mean: time.mean, margin: time.margin, text: durationWithMargin(time) } : undefined;
  });
}

function panelOf(
  { renderers }: Report,
  title: string,
  read: (id: string) => Omit<Bar, 'renderer'> | undefined,
): Panel {
  const bars = renderers.flatMap((renderer) => {
    const bar = read(renderer.id);
    return bar ? [{ renderer, ...bar }] : [];
  });
  return { title, bars: bars.sort((a, b) => a.mean - b.mean) };
}

function drawPanel({ title, bars }: Panel): string {
  const largest = Math.max(...bars.map(({ mean, margin }) => mean + margin)) || 1;
  const x = (value: number) => BAR_START + Math.round((LONGEST_BAR * Math.max(value, 0)) / largest);
  const rows = bars.map(({ renderer: { kind, label }, mean, margin, text }, index) => {
    const y = TITLE_HEIGHT + ROW_HEIGHT * index + BAR_HEIGHT / 2;
    const weight = kind === 'legacy' || kind === 'fiber' ? ' class="ours"' : '';
    const [low, high] = [x(mean - margin), x(mean + margin)];
    return [
      `<text${weight} x="${BAR_START - 8}" y="${y + 4}" text-anchor="end">${escapeHtml(label)}</text>`,
      mean > 0 &&
        `<rect class="${escapeHtml(kind)}" x="${BAR_START}" y="${y - BAR_HEIGHT / 2}" width="${Math.max(x(mean) - BAR_START, 1)}" height="${BAR_HEIGHT}" rx="2"/>`,
      high - low > 1 && `<path class="whisker" d="M${low} ${y - 3}v6m0 -3H${high}m0 -3v6"/>`,
      `<text x="${high + 6}" y="${y + 4}">${escapeHtml(text)}</text>`,
    ]
      .filter(Boolean)
      .join('');
  });
  return [`<text class="title" x="${PADDING}" y="${PADDING + 12}">${escapeHtml(title)}</text>`, ...rows].join(
    '\n',
  );
}

export function escapeHtml(text: string): string {
  // XML has no way to hold a control character.
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ');
}
