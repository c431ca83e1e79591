/**
 * Where `--html` writes. It replaces an earlier report, and never anything else.
 */
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../input-error';
import { GENERATOR } from '../report/html';

/** Called before the run too, so that a wrong name does not cost the wait. */
export function checkHtmlFile(file: string): void {
  if (!/\.html?$/i.test(file))
    throw new InputError(
      `--html takes the file to write, as in --html report.html, and "${file}" is not one.`,
    );
  if (!existsSync(file)) return;
  const text = statSync(file).isFile() ? readFileSync(file, 'utf8') : undefined;
  if (text !== '' && !text?.slice(0, 200).includes(GENERATOR))
    throw new InputError(
      `${file} exists and is not an earlier report, so --html leaves it alone. Name another file.`,
    );
}

export function writeHtmlFile(file: string, html: string): void {
  checkHtmlFile(file);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, html);
  } catch (error) {
    throw new InputError(`Cannot write ${file}: ${(error as Error).message}`);
  }
}
