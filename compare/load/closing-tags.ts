/**
 * Checks that each JSX closing tag names the element that it closes. Sucrase takes any name there, so a
 * scenario with a misplaced tag would run as a different tree.
 */
import { createRequire } from 'node:module';
import type * as Parser from 'sucrase/dist/types/parser';
import { CompileError } from './compile';

// Sucrase's main entry has the tokens only as a printed table.
const require = createRequire(import.meta.url);

const TAG_NAME = /[^\s<>/{]*/y;

/** `source` has already compiled. */
export function checkClosingTags(source: string, file: string): void {
  if (/\.[cm]?ts$/i.test(file) || !source.includes('</')) return;
  const { parse }: typeof Parser = require('sucrase/dist/parser');
  const { TokenType } = require('sucrase/dist/parser/tokenizer/types');
  const text = source.replace(/^#!/, '//');
  const { tokens } = parse(text, true, /\.tsx$/i.test(file), false);
  const open: string[] = [];

  tokens.forEach(({ type, start }, index) => {
    if (type === TokenType.jsxTagEnd && tokens[index - 1].type === TokenType.slash) {
      // The slash of "</>" follows the start of the tag. Any other one closes its own element.
      if (tokens[index - 2].type !== TokenType.jsxTagStart) open.pop();
    } else if (type === TokenType.jsxTagStart) {
      const closes = tokens[index + 1].type === TokenType.slash;
      TAG_NAME.lastIndex = tokens[index + (closes ? 2 : 1)].start;
      const name = TAG_NAME.exec(text)![0];
      if (!closes) open.push(name);
      else if (open.at(-1) === name) open.pop();
      else {
        const lines = text.slice(0, start).split(/\r\n?|\n/);
        throw new CompileError(
          file,
          lines.length,
          lines.at(-1)!.length + 1,
          `expected </${open.at(-1)}>, but found </${name}>`,
        );
      }
    }
  });
}
