/**
 * Text for a terminal. Whatever came from a scenario goes through `printable` before it is coloured.
 */
import { styleText } from 'node:util';

export type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

export interface Terminal {
  width: number;
  paint(style: Style, text: string): string;
}

/** Control characters, and the marks that break lines or turn the direction of text round. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;

export function createTerminal(width = 100, color = false): Terminal {
  return {
    width: Math.min(Math.max(width, 60), 120),
    paint: (style, text) => (color ? styleText(style, text, { validateStream: false }) : text),
  };
}

/** Spells out every character that could move the cursor, start a line or change the terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character === '\n' ? '\\n' : unicodeEscape(character)));
}

/** `JSON.stringify` escapes only some of those characters. The parsed value is the same. */
export function printableJson(value: unknown): string {
  const json = JSON.stringify(value, null, 2);
  return json.replace(UNPRINTABLE, (character) =>
    character === '\n' ? character : unicodeEscape(character),
  );
}

/** One printable line of at most `width` characters. */
export function clip(text: string, width: number): string {
  const line = printable(text.slice(0, width + 1));
  return line.length > width ? `${line.slice(0, width - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

/** Printable lines, broken between words, each starting with `indent`. */
export function wrap(text: string, width: number, indent = ''): string[] {
  const lines: string[] = [];
  for (const word of text
    .trim()
    .split(/[ \t\n]+/)
    .map(printable)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(indent + word);
  }
  return lines;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function listInWords(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
