/**
 * The report as one HTML file, with no script and nothing to fetch.
 */
import { drawChart, escapeHtml, headlinePanels, workloadPanel, type Panel } from './chart';
import { describeRun } from './figures';
import { problemsOf } from './report';
import type { Report } from './summary';
import { summaryTables, timeTables, type Table } from './tables';

const STYLE = `
:root { color-scheme: light dark; --page: #f6f8fa; --paper: #fff; --ink: #1f2328; --soft: #59636e; --line: #d8dee4 }
@media (prefers-color-scheme: dark) { :root { --page: #0d1117; --paper: #161b22; --ink: #e6edf3; --soft: #9ba5b0; --line: #30363d } }
body { max-width: 1360px; margin: 0 auto; padding: 24px 16px 64px; font: 15px/1.5 system-ui, sans-serif; background: var(--page); color: var(--ink) }
h1 { margin: 0 } h2 { margin: 40px 0 0; font-size: 19px }
p { max-width: 1100px; margin: 4px 0 12px; color: var(--soft) }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 400px), 1fr)); gap: 12px; align-items: start }
.charts.headline { grid-template-columns: repeat(auto-fill, minmax(min(100%, 480px), 1fr)); max-width: 1100px }
.chart, .sheet { box-sizing: border-box; border: 1px solid var(--line); border-radius: 8px; background: var(--paper) }
.chart { width: 100%; height: auto }
.sheet { width: fit-content; max-width: 100%; overflow-x: auto }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; white-space: nowrap }
th, td { padding: 5px 8px } td { border-top: 1px solid var(--line) }
.words { text-align: left } .figures { text-align: right }`;

export function formatHtml(report: Report): string {
  const problems = problemsOf(report).map(
    ({ renderer, title, error }) => `<li>${escapeHtml(`${title}, on ${renderer.label}: ${error}`)}</li>`,
  );
  const workloads = report.workloads.map((workload) => workloadPanel(report, workload));
  const sections = [
    `<h1>Twinfold benchmark</h1>\n<p>${escapeHtml(describeRun(report))}</p>`,
    '<p>Shorter bars are better. A whisker is the 95% margin of error: where two overlap, there is no clear difference.</p>',
    charts(headlinePanels(report), 'charts headline'),
    problems.length > 0 && `<h2>Not measured</h2>\n<ul>${problems.join('\n')}</ul>`,
    ...summaryTables(report).map(formatTable),
    workloads.length > 0 &&
      `<h2>Each workload</h2>\n<p>Script time. Each chart has its own scale.</p>\n${charts(workloads)}`,
    ...timeTables(report).map(formatTable),
  ];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Twinfold benchmark</title>
<style>${STYLE}</style>
${sections.filter(Boolean).join('\n')}
</html>\n`;
}

function charts(panels: Panel[], className = 'charts'): string {
  return `<div class="${className}">${panels.map((panel) => drawChart([panel])).join('')}</div>`;
}

function formatTable({ title, note, columns, rows }: Table): string {
  const headings = columns.map(({ heading, holds }) => `<th class="${holds}">${escapeHtml(heading)}</th>`);
  const lines = rows.map((row) =>
    row.map(({ text, strong }, index) => {
      const content = strong ? `<strong>${escapeHtml(text)}</strong>` : escapeHtml(text);
      return `<td class="${columns[index].holds}">${content}</td>`;
    }),
  );
  const body = [headings, ...lines].map((cells) => `<tr>${cells.join('')}</tr>`).join('\n');
  return `<h2>${title}</h2>\n<p>${note}</p>\n<div class="sheet" tabindex="0"><table>\n${body}\n</table></div>`;
}
