/**
 * The report as one page, with no script and nothing to fetch. All that comes from a scenario is written as text.
 */
import { escapeHtml as escape } from '../bench/report/chart';
import { markPages } from './marks';
import type { Report, ScenarioReport, StepRecord, StepReport } from './report';
import { count, createTerminal, listInWords } from './text';
import { formatVerdict } from './verdict';

export const GENERATOR = '<meta name="generator" content="twinfold compare">';
const MOST_ITEMS = 200;

const STYLE = `
:root { color-scheme: light dark; --page: #f6f8fa; --paper: #fff; --ink: #1f2328; --soft: #59636e; --line: #d8dee4; --good: #1a7f37; --bad: #cf222e; --mark: #fff1c2; --word: #ffcf4d }
@media (prefers-color-scheme: dark) { :root { --page: #0d1117; --paper: #161b22; --ink: #e6edf3; --soft: #9ba5b0; --line: #30363d; --good: #56d364; --bad: #ff7b72; --mark: #3a2f0b; --word: #7a5c00 } }
body { max-width: 1360px; margin: 0 auto; padding: 24px 16px 64px; font: 15px/1.5 system-ui, sans-serif; background: var(--page); color: var(--ink); overflow-wrap: anywhere }
h1 { margin: 0 } h2 { margin: 32px 0 4px; font-size: 19px } h3 { margin: 0 0 4px; font-size: 15px }
p { margin: 4px 0 12px; color: var(--soft) } .good { color: var(--good) } .bad { color: var(--bad) }
summary { cursor: pointer } .step > summary { padding: 8px 12px }
.step, .finding { margin: 8px 0; border: 1px solid var(--line); border-radius: 8px; background: var(--paper) }
.finding { padding: 12px }
.engines { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr)); gap: 16px; padding: 12px; border-top: 1px solid var(--line) }
pre, ol { margin: 4px 0 8px; font: 13px/1.5 ui-monospace, monospace; white-space: pre-wrap }
.page { padding: 8px; border-radius: 6px; background: var(--page) } .page i { color: var(--soft) }
mark { display: inline-block; width: 100%; color: inherit; background: var(--mark) } mark b { background: var(--word) }`;

/** `finding` is what exploring printed, as plain text. */
export function formatHtmlReport({ engines, scenarios }: Report, finding?: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
${GENERATOR}
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Twinfold comparison</title>
<style>${STYLE}</style>
<h1>Twinfold comparison</h1>
<p>The DOM after each step on ${escape(listInWords(engines))}. Nodes that differ are marked.</p>
${finding ? `<pre class="finding">${escapeLines(finding)}</pre>` : ''}
${scenarios.map(formatScenario).join('\n')}
</html>\n`;
}

function formatScenario(scenario: ScenarioReport): string {
  const { about, ok, same, differs, failures, steps } = scenario;
  const verdict = formatVerdict({ ...scenario, differs: differs && ' ' }, createTerminal()).join(' ');
  const notes = [about, !same && differs].flatMap((note) => (note ? `<p>${escape(note)}</p>` : []));
  const loading = failures
    .filter(({ step }) => step === 0)
    .map(
      ({ engine, message }) => `<pre class="bad">${escape(`Loading failed on ${engine}: ${message}`)}</pre>`,
    );
  const heading = `<h2 class="${ok ? 'good' : 'bad'}">${escape(verdict)}</h2>`;
  return ['<section>', heading, ...notes, ...loading, ...steps.map(formatStep), '</section>'].join('\n');
}

function formatStep({ label, same, engines }: StepReport, index: number): string {
  const pages = markPages(Object.values(engines));
  const columns = Object.entries(engines).map(([name, record], at) => formatEngine(name, record, pages[at]));
  const hasFailed = Object.values(engines).some(({ error }) => error !== undefined);
  const outcome = `<b class="${same ? 'good' : 'bad'}">${same ? 'same' : hasFailed ? 'failed' : 'differs'}</b>`;
  return `<details class="step"${same ? '' : ' open'}><summary>Step ${index + 1}: ${escape(label)} · ${outcome}</summary>
<div class="engines">${columns.join('\n')}</div></details>`;
}

function formatEngine(name: string, record: StepRecord, page: string): string {
  const { error, lifecycle, operations, operationLog, refused = [], trace } = record;
  const total = Object.values(operations).reduce((sum, each) => sum + each, 0);
  const log = operationLog.map(({ kind, text }) => `${kind} ${text}`);
  return [
    `<div><h3>${escape(name)}</h3>`,
    error === undefined ? '' : `<pre class="bad">${escapeLines(error)}</pre>`,
    `<pre class="page">${page || '<i>The page is empty.</i>'}</pre>`,
    formatList('DOM operation', log, total),
    formatList('lifecycle call', lifecycle),
    formatList('console message', record.console),
    formatList('refused request', refused),
    formatList('trace line', trace?.lines.map(({ text }) => text) ?? []),
    '</div>',
  ].join('');
}

function formatList(noun: string, items: string[], total = items.length): string {
  if (total === 0) return '';
  const shown = items.slice(0, MOST_ITEMS).map((item) => `<li>${escape(item)}</li>`);
  const rest = total > shown.length ? `<p>… and ${total - shown.length} more</p>` : '';
  return `<details><summary>${count(total, noun)}</summary><ol>${shown.join('')}</ol>${rest}</details>`;
}

function escapeLines(text: string): string {
  return text.split('\n').map(escape).join('\n');
}
