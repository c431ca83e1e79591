/**
 * Finds the file that a name on the command line stands for: a built-in scenario, or the user's own
 * scenario or app.
 */
import { existsSync, statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { InputError } from '../input-error';
import { scenariosFolder } from '../paths';

/** In reading order: a first look, what the engines share, then lists, then where they part. */
const AT_ANY_LEVEL = {
  'first-look': 'Three scores are written one by one, or all at once',
  props: 'Attributes are added, changed and removed',
  styles: 'A style object is compared key by key',
  content: 'Text becomes children, then HTML, then nothing',
  'text-markers': 'The stack engine wraps text in comments',
  holes: 'A false child keeps its place in the list',
  'key-change': 'A new key replaces a child and its state',
  'type-change': 'A new type replaces a child and all below it',
  append: 'A row is added at the end',
  prepend: 'A row is added at the front, and nothing moves',
  reverse: 'Five rows are reversed',
  swap: 'Two rows change places',
  'last-to-first': 'One row goes to the front, and four move',
  'replace-component': 'Does the old one unmount before the new one starts?',
  'timer-set-state': 'setState in a timer: applied at once, or later',
  'mutated-style': 'A style object is changed in place',
  batching: 'Three updates make one render, or three',
  'effect-timing': 'useEffect runs with the update, or after it',
  'effect-dependency': 'An effect runs again when its dependency changes',
  'context-past-memo': 'A context reaches its reader past a memo component',
  hydration: 'A server’s HTML is adopted, and no element is made',
  'error-boundary': 'A boundary catches an error halfway through an update',
  suspense: 'A transition waits for data',
  'interrupted-render': 'A click interrupts a slow transition',
  todo: 'A whole to-do app, driven by typing and clicks',
};

const AT_LEVEL_19 = {
  'optimistic-action': 'A guess shows until its action ends (level 19)',
  use: 'A component reads a promise (level 19)',
  activity: 'Hidden content keeps its state (level 19)',
};

export const BUILT_INS: Readonly<Record<string, string>> = { ...AT_ANY_LEVEL, ...AT_LEVEL_19 };

/** Those that run at either level. */
export const BUILT_IN_NAMES: readonly string[] = Object.keys(AT_ANY_LEVEL);

const EXTENSION = /^\.(?:[cm]?[jt]s|[jt]sx|html?)$/i;

/** Returns an absolute path. A file in `cwd` wins over a built-in scenario of the same name. */
export function findScenario(name: string, cwd: string = process.cwd()): string {
  const path = resolve(cwd, name);
  const exists = name !== '' && existsSync(path);
  if (exists && EXTENSION.test(extname(path))) return path;

  const builtIn = name
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
  if (Object.hasOwn(BUILT_INS, builtIn)) return join(scenariosFolder, `${builtIn}.jsx`);

  if (exists && statSync(path).isDirectory()) return path;
  if (exists)
    throw new InputError(
      `${name} is not a scenario file or an app. Use .js, .jsx, .ts, .tsx, .html or a folder.`,
    );
  if (/[./\\]/.test(name)) throw new InputError(`Scenario file not found: ${name}`);
  const near =
    builtIn.length > 2 &&
    Object.keys(BUILT_INS).find((known) => known.includes(builtIn) || known.startsWith(builtIn.slice(0, 3)));
  const advice = near ? `Did you mean "${near}"?` : 'Run "twinfold list" to see the built-in ones.';
  throw new InputError(`Scenario not found: "${name}" is neither a file nor a built-in name. ${advice}`);
}

export function listScenarios(): { name: string; summary: string; file: string }[] {
  return Object.entries(BUILT_INS).map(([name, summary]) => ({
    name,
    summary,
    file: join(scenariosFolder, `${name}.jsx`),
  }));
}
