/**
 * `twinfold list`
 */
import { InputError } from '../input-error';
import { scenariosFolder } from '../paths';
import { createTerminal, printable, printableJson } from '../report/text';
import { listScenarios } from '../load/catalog';
import { displayPath } from '../load/source';
import { readArguments } from './arguments';
import { print, terminalOptions } from './output';

const HELP = `Usage: twinfold list [--json]

Lists the built-in scenarios.

  --json   Print each one's name, summary and file as JSON`;

export function runListCommand(argv: string[]): number {
  const { values, positionals } = readArguments('list', argv, {
    json: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
  });
  if (positionals.length > 0)
    throw new InputError(`list takes no arguments. To run a scenario: twinfold compare ${positionals[0]}`);
  print(values.help ? HELP : values.json ? printableJson(listScenarios()) : formatList());
  return 0;
}

function formatList(): string {
  const { width, color } = terminalOptions();
  const { paint } = createTerminal(width, color);
  const scenarios = listScenarios();
  const nameWidth = Math.max(...scenarios.map(({ name }) => name.length)) + 2;
  return [
    ...scenarios.map(({ name, summary }) => paint('bold', name.padEnd(nameWidth)) + summary),
    '',
    'Run one with: npx twinfold compare <name>',
    `To write your own, copy one from ${printable(displayPath(scenariosFolder))}`,
  ].join('\n');
}
