/**
 * Turns one source file into plain JavaScript: JSX in any file, TypeScript, Flow and legacy decorators.
 */
import { transform, type Message, type TransformOptions } from 'esbuild';
import { transform as sucrase } from 'sucrase';
import { CompileError } from './compile';

const DECORATOR = /(?:^|[;{}]|\bexport|\bdefault)\s*@[a-z_$]/im;
const JSX_PRAGMA = /^\s*(?:\/\*+|\/\/|\*)\s*@jsx\s/m;

/** `name` is the file's name for messages, and its extension chooses the syntax. */
export async function toJavaScript(source: string, name: string, options: TransformOptions) {
  const isTypeScript = /\.(?:[cm]?ts|tsx)$/i.test(name);
  const hasDecorators = DECORATOR.test(source);
  const attempt = (text: string) =>
    transform(text, {
      // In a .ts file, "<T>value" is a cast. Only the TypeScript loaders know legacy decorators.
      loader: /\.[cm]?ts$/i.test(name) ? 'ts' : isTypeScript || hasDecorators ? 'tsx' : 'jsx',
      jsx: JSX_PRAGMA.test(source) ? 'transform' : 'automatic',
      tsconfigRaw: {
        compilerOptions: {
          experimentalDecorators: true,
          useDefineForClassFields: !hasDecorators,
          verbatimModuleSyntax: !isTypeScript,
        },
      },
      sourcesContent: false,
      ...options,
    });

  // Flow's "f<T>(x)" is valid JavaScript with another meaning, so a marked file cannot wait for an error.
  const isMarkedFlow = !isTypeScript && /@flow\b/.test(source);
  try {
    return await attempt((isMarkedFlow && withoutFlow(source)) || source);
  } catch (error) {
    const stripped = isTypeScript ? undefined : withoutFlow(source);
    const result = stripped && (await attempt(stripped).catch(() => undefined));
    if (result) return result;
    throw syntaxError((error as { errors: Message[] }).errors[0], name);
  }
}

export function syntaxError({ text, location }: Message, name: string): CompileError {
  const before = Buffer.from(location?.lineText ?? '').subarray(0, location?.column);
  return new CompileError(name, location?.line ?? 1, before.toString().length + 1, text);
}

/** Every line keeps its number. */
function withoutFlow(source: string): string | undefined {
  try {
    return sucrase(source, {
      transforms: ['flow', 'jsx'],
      jsxRuntime: 'preserve',
      disableESTransforms: true,
      keepUnusedImports: true,
    }).code;
  } catch {
    return undefined;
  }
}
