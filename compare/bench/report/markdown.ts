/**
 * The report's tables as Markdown, between two marks, so that a page of prose can be refreshed in place.
 */
import { printable } from '../../report/text';
import { describeRun } from './figures';
import { problemsOf } from './report';
import type { Report } from './summary';
import { align, controlTable, summaryTables, timeTables, type Table } from './tables';

/** Replaces the tables that an earlier run put in `page`, or else adds them at its end. */
export function formatMarkdown(report: Report, page = '', spell = (text: string) => text): string {
  // Growth and a control are runs of their own, so each has its own place beside the standard tables.
  const isGrowth = report.workloads.length > 0 && report.workloads.every(({ group }) => group === 'growth');
  const name = report.control ? 'bench control' : isGrowth ? 'bench growth' : 'bench';
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const problems = problemsOf(report).map(
    ({ renderer, title, error }) => `- ${escape(`${title}, on ${renderer.label}: ${error}`)}`,
  );
  const tables = report.control
    ? [controlTable(report)]
    : [...summaryTables(report), ...timeTables(report, ['script'])];
  const block = spell(
    [open, escape(describeRun(report)), ...tables.map(formatTable), problems.join('\n'), close]
      .filter(Boolean)
      .join('\n\n'),
  );

  const end = page.lastIndexOf(close);
  const start = page.lastIndexOf(open, end);
  if (end !== -1 && start !== -1) return page.slice(0, start) + block + page.slice(end + close.length);
  // Not `trimEnd`: in some code pages, the byte of a no-break space is part of a letter.
  const prose = page.replace(/(?<![ \t\r\n])[ \t\r\n]+$/, '');
  return `${prose}${/[^\uFEFF]/.test(prose) ? '\n\n' : ''}${block}\n`;
}

function formatTable({ title, note, columns, rows }: Table): string {
  const texts = rows.map((row) =>
    row.map(({ text, strong }) => (strong ? `**${escape(text)}**` : escape(text))),
  );
  const [headings, ...body] = align([columns.map(({ heading }) => escape(heading)), ...texts], columns);
  const rule = headings.map(
    ({ length }, index) => '-'.repeat(length - 1) + (columns[index].holds === 'words' ? '-' : ':'),
  );
  const lines = [headings, rule, ...body].map((cells) => `| ${cells.join(' | ')} |`);
  return `### ${title}\n\n${note}\n\n${lines.join('\n')}`;
}

function escape(text: string): string {
  return printable(text).replace(/[\\`*_[\]<|&~]/g, '\\$&');
}
