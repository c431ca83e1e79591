/**
 * Makes an endless loop throw instead of freezing the tab.
 *
 * Not every browser gives a sandboxed frame a process of its own, so a frame that never returns can take
 * the editor with it. Each loop body therefore starts with a call that checks the clock. The call goes
 * on the same line, which keeps the line numbers in errors right.
 */
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { LOOP_GUARD } from '../frames/protocol';

const LOOPS = ['ForStatement', 'WhileStatement', 'DoStatement'];

/** `code` is compiled JavaScript. */
export function guardLoops(code: string): string {
  const insertions: { at: number; text: string }[] = [];
  javascriptLanguage.parser.parse(code).iterate({
    enter({ name, node }) {
      if (!LOOPS.includes(name)) return;
      const body = node.getChild('Statement');
      if (!body) return;
      insertions.push({ at: body.from, text: `{${LOOP_GUARD}();` }, { at: body.to, text: '}' });
    },
  });

  let guarded = '';
  let copied = 0;
  for (const { at, text } of insertions.sort((a, b) => a.at - b.at)) {
    guarded += code.slice(copied, at) + text;
    copied = at;
  }
  return guarded + code.slice(copied);
}
