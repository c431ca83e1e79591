/**
 * The `twinfold` command: picks a subcommand, and turns bad input into a message and exit code 2.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input-error';
import { packageRoot } from '../paths';
import { printable } from '../report/text';

const HELP = `Twinfold renders React components with two engines, a stack reconciler and Fiber.

Usage: twinfold <command> [options]

  compare [scenario…]   Run scenarios on both engines, and compare what they do
  list                  List the built-in scenarios
  bench                 Time the same updates on both engines
  lab [scenario]        Step through an update in the browser
  stand-in              Write packages that install Twinfold as react and react-dom

  -h, --help            Show this text, or a command's options: twinfold compare --help
  -v, --version         Show the version

A scenario is a built-in name or your own .js, .jsx, .ts or .tsx file.
Start with: twinfold compare`;

/** Each command is loaded only when it is used. */
const COMMANDS = new Map<string, (argv: string[]) => Promise<number>>([
  ['compare', async (argv) => (await import('./compare-command')).runCompareCommand(argv)],
  ['list', async (argv) => (await import('./list-command')).runListCommand(argv)],
  ['bench', async (argv) => (await import('../bench/command')).runBenchCommand(argv)],
  ['lab', async (argv) => (await import('../lab/command')).runLabCommand(argv)],
  ['stand-in', async (argv) => (await import('./stand-in-command')).runStandInCommand(argv)],
]);

/** Resolves to the exit code. */
export async function main(argv: string[]): Promise<number> {
  try {
    return await dispatch(argv);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    process.stderr.write(`twinfold: ${printable(error.message)}\n`);
    return 2;
  }
}

async function dispatch([name = '--help', ...rest]: string[]): Promise<number> {
  const command = COMMANDS.get(name);
  if (command) return command(rest);
  if (name === 'help' && COMMANDS.has(rest[0])) return dispatch([rest[0], '--help']);

  if (['--help', '-h', 'help'].includes(name)) process.stdout.write(`${HELP}\n`);
  else if (['--version', '-v'].includes(name)) {
    process.stdout.write(`${JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')).version}\n`);
  } else if (/\.[jt]sx?$/i.test(name))
    throw new InputError(`Unknown command "${name}". To run that file: twinfold compare ${name}`);
  else
    throw new InputError(
      `Unknown ${name.startsWith('-') ? 'option' : 'command'} "${name}". Start with compare, list, bench or lab, or see --help.`,
    );
  return 0;
}
