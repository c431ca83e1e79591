/**
 * A report as text.
 */
import { formatScenario } from './detail';
import type { Report } from './report';
import { formatSummary, formatTotals } from './summary';
import { createTerminal } from './text';

export interface FormatOptions {
  /** One line for each scenario, instead of every step. */
  summary?: boolean;
  /** In characters, from 60 to 120. */
  width?: number;
  color?: boolean;
}

export function formatReport(report: Report, { summary, width, color }: FormatOptions = {}): string {
  const terminal = createTerminal(width, color);
  if (summary) return formatSummary(report, terminal).join('\n');
  const parts = report.scenarios.map((scenario) => formatScenario(scenario, terminal).join('\n'));
  if (parts.length > 1) parts.push(formatTotals(report, terminal));
  return parts.join(`\n\n${terminal.paint('dim', '─'.repeat(terminal.width))}\n\n`);
}
