/**
 * Compares two logs, and shows the first line on which they differ with the lines that led to it.
 */
import { AssertionError } from 'chai';

const LINES_BEFORE = 8;
const LINES_AFTER = 4;

/** The argument has two entries, each a renderer's name and its log. */
export function expectSameLog(logs) {
  const [expected, actual] = Object.values(logs);
  let index = 0;
  while (index < expected.length && expected[index] === actual[index]) index++;
  if (index === expected.length && index === actual.length) return;

  const show = (log, from, to) => log.slice(Math.max(from, 0), to).map((line) => `    ${line}`);
  const step = expected.slice(0, index).filter((line) => line.startsWith('STEP')).length;
  const lines = [`The logs differ in step ${step}, after:`, ...show(expected, index - LINES_BEFORE, index)];
  for (const [name, log] of Object.entries(logs))
    lines.push(`  ${name}:`, ...show(log, index, index + LINES_AFTER));
  throw new AssertionError(lines.join('\n'));
}

export const isOperation = (line) => line.startsWith('DOM ');
export const isRenderPhase = (name) =>
  /^(render|constructor|updater|reducer|consume|useMemo|getDerivedState\w+|shouldComponentUpdate|componentWill(Mount|ReceiveProps|Update))$/.test(
    name,
  );
export const isRenderCall = (line) =>
  (line.startsWith('#') && isRenderPhase(line.split(' ')[1])) || line.startsWith('ERROR derived state');
export const isOutcome = (line) => line.startsWith('STEP ') || line.startsWith('HTML ');
