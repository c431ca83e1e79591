/**
 * The closing words on a scenario, which the summary and the detailed report share.
 */
import type { Failure, ScenarioReport } from './report';
import { listInWords, wrap, type Style, type Terminal } from './text';

const MOST_STEP_NUMBERS = 8;

export function formatVerdict(
  { name, same, differs, failures, steps }: ScenarioReport,
  { paint, width }: Terminal,
): string[] {
  const say = (style: Style, text: string) => wrap(text, width).map((line) => paint(style, line));
  if (failures.length > 0) return say('red', `✗ ${name}: failed.`);
  if (same) {
    const note = differs ? ' The scenario expects a difference, but these engines show none.' : '';
    return say('green', `✓ ${name}: the DOM is the same after every step.${note}`);
  }
  const numbers = steps.flatMap((step, index) => (step.same ? [] : String(index + 1)));
  const where =
    numbers.length > MOST_STEP_NUMBERS
      ? `${numbers.length} steps, from step ${numbers[0]}`
      : `${numbers.length > 1 ? 'steps' : 'step'} ${listInWords(numbers)}`;
  if (!differs) return say('red', `✗ ${name}: the DOM differs after ${where}.`);
  return [
    ...say('yellow', `≠ ${name}: the DOM differs after ${where}, as intended.`),
    ...wrap(differs, width, '  '),
  ];
}

export function formatFailure({ engine, step, message }: Failure, { paint, width }: Terminal): string[] {
  const heading = `${step === 0 ? 'Loading' : `Step ${step}`} failed on ${engine}:`;
  return [...wrap(heading, width).map((line) => paint('red', line)), ...wrap(message, width, '  ')];
}
