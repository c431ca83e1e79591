/**
 * Reads a command's arguments, and words the mistakes for the person who typed them.
 */
import { parseArgs } from 'node:util';
import { InputError } from '../input-error';

type Options = Record<string, { type: 'string' | 'boolean'; short?: string; multiple?: boolean }>;
type Parsed<T extends Options> = ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>>;

export function readArguments<const T extends Options>(
  command: string,
  args: string[],
  options: T,
): Parsed<T> {
  for (const token of parseArgs({ args, options: options as Options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const type = Object.hasOwn(options, token.name) ? options[token.name].type : undefined;
    const hasValue = token.value !== undefined && (token.inlineValue || !token.value.startsWith('-'));
    const help = `See "twinfold ${command} --help".`;
    if (!type) {
      const known = Object.keys(options).map((name) => `--${name}`);
      throw new InputError(
        `Unknown option "${token.rawName}". The options of ${command} are ${known.join(', ')}.`,
      );
    }
    if (type === 'string' && !hasValue) throw new InputError(`${token.rawName} needs a value. ${help}`);
    if (type === 'boolean' && hasValue) throw new InputError(`${token.rawName} takes no value. ${help}`);
  }
  return parseArgs({ args, options, allowPositionals: true });
}
