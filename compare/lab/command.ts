/**
 * `twinfold lab`: serves the lab until it is interrupted.
 */
import { once } from 'node:events';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { InputError } from '../input-error';
import { packageRoot } from '../paths';
import { printable } from '../report/text';
import { findScenario } from '../load/catalog';
import { readSource } from '../load/source';
import { isPageOrFolder, readScenario } from './served';
import { serveLab } from './server';

export { readScenario };

const DEFAULT_PORT = 4815;

const HELP = `Usage: twinfold lab [scenario or app] [--port number]

Serves the lab, where you step through an update on both engines side by side.

  scenario    A built-in name (see "twinfold list"), or a .js, .jsx, .ts or .tsx file.
  app         A component file, an entry file, an HTML page or a project folder.
              Files are read again whenever you reload the page.
  --port      The port on 127.0.0.1 (default ${DEFAULT_PORT}). 0 takes any free one.
`;

export async function runLabCommand(argv: string[]): Promise<number> {
  const { values, positionals } = parseCommand(argv);
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  if (positionals.length > 1) {
    throw new InputError(`The lab opens one scenario at a time, and ${positionals.length} were named.`);
  }
  const port = parsePort(values.port);
  const file = positionals.length === 0 ? null : findScenario(positionals[0]);
  // What the editor cannot mend is refused now, and not in the browser.
  if (file) await (isPageOrFolder(file) ? readScenario(file) : readSource(file));

  const folder = join(packageRoot, 'dist', 'lab');
  const { server, url } = await serveLab({
    folder,
    port,
    readScenario: file ? () => readScenario(file) : undefined,
  });
  const opening = file ? ` with ${printable(basename(file))}` : '';
  process.stdout.write(`The lab is running${opening} at ${url}\nPress Ctrl+C to stop it.\n`);
  await once(server, 'close');
  return 0;
}

function parseCommand(args: string[]) {
  const options = { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } } as const;
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const problem = (error as Error).message.split(/\.\s/)[0];
    throw new InputError(`${problem}. Run "twinfold lab --help" to see the options.`);
  }
}

function parsePort(text: string | undefined): number {
  if (text === undefined) return DEFAULT_PORT;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InputError(`"${text}" is not a port. Use a number from 0 to 65535.`);
}
