/**
 * Finds the file that a name on the command line stands for: a built-in scenario, or the user's own.
 */
import { existsSync, statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { InputError } from '../input-error';
import { scenariosFolder } from '../paths';

/** In reading order: what the engines share, then lists, then where they part. */
export const BUILT_IN_NAMES: readonly string[] = [
  'props',
  'styles',
  'content',
  'text-markers',
  'holes',
  'key-change',
  'type-change',
  'append',
  'prepend',
  'reverse',
  'swap',
  'last-to-first',
  'replace-component',
  'timer-set-state',
  'mutated-style',
  'batching',
  'effect-timing',
  'error-boundary',
  'suspense',
  'interrupted-render',
  'todo',
];

const EXTENSION = /^\.(?:[cm]?[jt]s|[jt]sx)$/i;

/** Returns an absolute path. A file in `cwd` wins over a built-in scenario of the same name. */
export function findScenario(name: string, cwd: string = process.cwd()): string {
  const path = resolve(cwd, name);
  const exists = name !== '' && existsSync(path);
  if (exists && EXTENSION.test(extname(path))) return path;

  const builtIn = name
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
  if (BUILT_IN_NAMES.includes(builtIn)) return join(scenariosFolder, `${builtIn}.jsx`);

  if (exists && statSync(path).isDirectory()) {
    throw new InputError(
      `${name} is a folder. Name the scenario files in it, such as ${join(name, '*.jsx')}.`,
    );
  }
  if (exists) throw new InputError(`${name} is not a scenario file. Use .js, .jsx, .ts or .tsx.`);
  if (/[./\\]/.test(name)) throw new InputError(`Scenario file not found: ${name}`);
  const near =
    builtIn.length > 2 &&
    BUILT_IN_NAMES.find((known) => known.includes(builtIn) || known.startsWith(builtIn.slice(0, 3)));
  const advice = near ? `Did you mean "${near}"?` : 'Run "twinfold list" to see the built-in ones.';
  throw new InputError(`Scenario not found: "${name}" is neither a file nor a built-in name. ${advice}`);
}
