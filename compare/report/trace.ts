/**
 * One engine's story of one step: its own events, with the lifecycle calls and DOM operations in between.
 */
import { LIMITS } from '../limits';
import type { Trace } from './report';
import { count, printable, wrap, type Terminal } from './text';

const DEEPEST_INDENT = 16;

export function formatTrace(engine: string, { lines, omitted }: Trace, { paint, width }: Terminal): string[] {
  let lastSource: string | undefined;
  const story = lines.flatMap(({ kind, text, depth, source }) => {
    const rails = '│ '.repeat(Math.min(depth, DEEPEST_INDENT));
    const room = Math.max(width - rails.length - 6, 30);
    const margin = `  ${paint('dim', rails)}`;
    const prefix = { engine: '', lifecycle: 'call ', dom: 'DOM ' }[kind];
    const rows = wrap(prefix + text, room).map((row, index) => (index > 0 ? `  ${row}` : row));
    if (kind !== 'engine') return rows.map((row) => margin + paint(kind === 'dom' ? 'yellow' : 'cyan', row));

    // The file is named whenever the story moves to another one.
    if (source && source !== lastSource) {
      const note = printable(`[${source}]`);
      if (rows.at(-1)!.length + note.length < room) rows[rows.length - 1] += ` ${paint('dim', note)}`;
      else rows.push(`  ${paint('dim', note)}`);
    }
    lastSource = source;
    return rows.map((row) => margin + row);
  });

  if (lines.length === 0) story.push('  Nothing happened.');
  if (omitted > 0)
    story.push(
      paint('dim', `  … cut at ${LIMITS.traceLines} lines, with ${count(omitted, 'more line')} left out`),
    );
  return [paint('bold', `Trace of ${printable(engine)}`), ...story];
}
