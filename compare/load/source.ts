/**
 * Reads a source file as people save it: UTF-8 or UTF-16, with or without a byte-order mark.
 */
import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { InputError } from '../input-error';
import { LIMITS, megabytes } from '../limits';

export function readSource(file: string, limit: number = LIMITS.scenarioBytes): string {
  const name = displayPath(file);
  let bytes: Buffer;
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new InputError(`${name} is not a file.`);
    if (stats.size > limit) {
      throw new InputError(
        `${name} is too large: ${megabytes(stats.size)}, and the limit is ${megabytes(limit)}.`,
      );
    }
    bytes = readFileSync(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`Cannot read ${name}: ${(error as Error).message}`);
  }
  return decode(bytes, name);
}

/** A path as the user would type it. */
export function displayPath(file: string): string {
  const path = relative(process.cwd(), file);
  return path === '' || path.startsWith('..') || isAbsolute(path) ? file : path;
}

function decode(bytes: Buffer, name: string): string {
  const encoding = (/\.html?$/i.test(name) && declaredCodePage(bytes)) || detectEncoding(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.startsWith('\0') && !text.includes('\0\0')) return text;
  } catch {
    // A code page cannot be told from the bytes, and a wrong guess would change the scenario's text.
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd')[0].split('\n').length;
    throw new InputError(
      `${name}:${line}: this line is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`,
    );
  }
  throw new InputError(`${name} is not UTF-8 or UTF-16 text. Save the file as UTF-8.`);
}

/** A page may name its code page. A byte-order mark overrules that, as it does in a browser. */
function declaredCodePage(bytes: Buffer): string | undefined {
  const label = /<meta[^>]+charset=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 1024))?.[1];
  try {
    return label && bytes[0] !== 0xef && !/^utf/i.test(label) ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined; // No encoding has that name.
  }
}

/** Source code starts with an ASCII character, so UTF-16 without a mark shows in a zero byte. */
function detectEncoding([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}
