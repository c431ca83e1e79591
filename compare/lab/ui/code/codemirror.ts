/**
 * What the editor and the source viewer have in common. The colours are in page/code.css.
 */
import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';

export function codeView(label: string, { jsx }: { jsx: boolean }): Extension {
  return [
    lineNumbers(),
    highlightActiveLine(),
    javascript({ jsx, typescript: true }),
    syntaxHighlighting(classHighlighter),
    EditorView.contentAttributes.of({ 'aria-label': label }),
  ];
}
