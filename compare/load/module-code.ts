/**
 * Gives the CommonJS code for any file that a scenario can import.
 */
import { basename } from 'node:path';
import { compileFunction } from 'node:vm';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { checkClosingTags } from './closing-tags';
import { compile, CompileError } from './compile';
import { displayPath, readSource } from './source';

const STYLE_SHEET = /\.(?:css|scss|sass|less)$/i;
const ASSET = /\.(?:svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|mp3|mp4|webm)$/i;
const PUBLISHED_SCRIPT = /[/\\](?:node_modules|dist)[/\\].*\.c?js$/;

/** A variable that stands for `import.meta`, which only a real module may use. */
export const IMPORT_META = 'import_meta';

/** Only the scenario file itself, the entry, may use `await` outside a function. */
export function moduleCode(file: string, isEntry = false): string {
  // Style sheets are not applied. A CSS module gives each class its own name.
  if (STYLE_SHEET.test(file)) {
    return `module.exports = new Proxy({}, { get: (_, name) => (name === '__esModule' ? false : name) });`;
  }
  if (ASSET.test(file)) return `module.exports = ${JSON.stringify(basename(file))};`;

  const name = displayPath(file);
  const source = readSource(file, isEntry ? LIMITS.scenarioBytes : LIMITS.importBytes);
  if (/\.json$/i.test(file)) return jsonCode(source, name);
  if (
    !isEntry &&
    PUBLISHED_SCRIPT.test(file) &&
    !source.includes('import(') &&
    !findSyntaxError(source, false)
  )
    return source;

  let code = compile(source, name);
  checkClosingTags(source, name);
  let error = findSyntaxError(code, isEntry);
  if (error?.message.includes('import.meta')) {
    code = code.replace(/(?<!['"`])\bimport\.meta\b/g, IMPORT_META);
    error = findSyntaxError(code, isEntry);
  }
  if (error) throw locate(error, source, name);
  return code;
}

function jsonCode(source: string, name: string): string {
  try {
    JSON.parse(source);
  } catch (error) {
    throw new InputError(`${name} is not valid JSON: ${(error as Error).message}`);
  }
  return `module.exports = JSON.parse(${JSON.stringify(source)});`;
}

/** The compiler lets some mistakes through, such as a name that is declared twice. V8 finds them. */
function findSyntaxError(code: string, allowAwait: boolean): Error | undefined {
  try {
    compileFunction(allowAwait ? `async () => {${code}\n}` : code, [], { filename: 'module' });
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

/** V8 starts the stack with the line number, the compiled line, and carets under the mistake. */
function locate(error: Error, source: string, name: string): CompileError {
  const [, number = '1', compiled = '', indent = '', carets = ''] =
    /^module:(\d+)\n(.*)\n(\s*)(\^*)/.exec(error.stack ?? '') ?? [];
  const line = source.split(/\r\n?|\n/)[Number(number) - 1] ?? '';
  const mistake = compiled.slice(indent.length, indent.length + carets.length);
  const column = line === compiled ? indent.length : Math.max(line.lastIndexOf(mistake, indent.length), 0);
  const reason = error.message.startsWith('await is only valid')
    ? '"await" needs an async function here. Only the scenario file itself may use it at the top level.'
    : error.message;
  return new CompileError(name, Number(number), column + 1, reason);
}
