/**
 * Turns JSX, TypeScript and `import` into the body of a CommonJS function. Every line keeps its number.
 */
import { transform, type Options, type Transform } from 'sucrase';
import { InputError } from '../input-error';

/** Lines and columns count from 1. */
export class CompileError extends InputError {
  constructor(
    readonly file: string,
    readonly line: number,
    readonly column: number,
    readonly reason: string,
  ) {
    super(`${file}:${line}:${column}: syntax error: ${reason}`);
  }
}

/** Sucrase would drop it without a word. */
const VALUE_NAMESPACE =
  /^[ \t]*(?:export )?namespace [\w.]+\s*\{[^}]*\bexport (?:const|let|var|function|class|enum)\b/m;
/** Sucrase makes the names from `export *` read-only, so that a module's own export of one would be lost. */
const STAR_EXPORT = /(?<=function _createStarExport.*)get: \(\) => obj\[key\]/;
const REPLACEABLE = 'set(value) { Object.defineProperty(exports, key, { value, writable: true }); }';

/** The extension of `file` chooses the syntax. `.tsx` takes both JSX and TypeScript. */
export function compile(source: string, file: string): string {
  const text = source.replace(/^#!/, '//').replace(/\r\n?/g, '\n');
  const namespace = VALUE_NAMESPACE.exec(text);
  if (namespace) {
    const line = text.slice(0, namespace.index).split('\n').length;
    throw new CompileError(
      file,
      line,
      1,
      'The editor cannot compile a namespace. Edit the file itself, and reload.',
    );
  }
  try {
    const options = { transforms: transformsFor(file), disableESTransforms: true, production: true };
    return transform(text, { ...options, ...jsxOptions(text) }).code.replace(
      STAR_EXPORT,
      `$&, ${REPLACEABLE}`,
    );
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    throw new CompileError(file, loc?.line ?? 1, loc?.column ?? 1, message.replace(/ \(\d+:\d+\)$/, ''));
  }
}

function transformsFor(file: string): Transform[] {
  // In a .ts file, "<T>value" is a cast and not a tag.
  if (/\.[cm]?ts$/i.test(file)) return ['typescript', 'imports'];
  return /\.tsx$/i.test(file) ? ['typescript', 'jsx', 'imports'] : ['jsx', 'imports'];
}

/** The automatic runtime needs no `React` in scope. A pragma comment can ask for something else. */
function jsxOptions(source: string): Partial<Options> {
  const pragma = (name: string) =>
    new RegExp(`^\\s*(?:/\\*+|//|\\*)\\s*@${name}\\s+([^\\s*]+)`, 'm').exec(source)?.[1];
  const jsxPragma = pragma('jsx');
  if (jsxPragma) return { jsxRuntime: 'classic', jsxPragma, jsxFragmentPragma: pragma('jsxFrag') };
  return { jsxRuntime: 'automatic', jsxImportSource: pragma('jsxImportSource') };
}
