/**
 * Writes a finding down as a scenario file. What can go wrong with the file is found out before exploring.
 */
import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  existsSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { InputError } from '../input-error';
import { displayPath } from '../load/source';

export function checkSavePath(file: string, explored: string, overwrites: boolean): void {
  const refuse = (problem: string) => new InputError(`Cannot save to ${displayPath(file)}: ${problem}`);
  if (!/\.(?:[jt]sx?|mjs)$/.test(file)) throw refuse('a scenario is a .js, .jsx, .ts or .tsx file.');
  let existing = file;
  while (!existsSync(existing)) existing = dirname(existing);
  if (statSync(existing).isDirectory() === (existing === file))
    throw refuse(`${displayPath(existing)} is ${existing === file ? 'a folder' : 'not a folder'}.`);
  if (realpathSync(existing) === realpathSync(explored) && existing === file)
    throw refuse('it is the file that is being explored.');
  if (!overwrites && lstatSync(file, { throwIfNoEntry: false }))
    throw refuse('it already exists. Name another file, or add --overwrite.');
  try {
    accessSync(existing, constants.W_OK);
  } catch {
    throw refuse(`${displayPath(existing)} is read-only.`);
  }
}

/** Gives the reason if it failed, so that the finding is still reported. */
export function saveScenario(file: string, source: string, overwrites: boolean): string | undefined {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, source, { flag: overwrites ? 'w' : 'wx' });
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** As an import is written. */
export function pathFrom(folder: string, target: string): string {
  const path = relative(folder, target).split(sep).join('/');
  return /^\.\.(?:\/|$)/.test(path) ? path : `./${path}`;
}
