/**
 * The scenario's code, in an editor that marks errors at their line.
 */
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorView, keymap } from '@codemirror/view';
import { CompileError } from '../../../load/compile';
import type { Lab } from '../../session/lab';
import { compileScenario, runsAsBuilt } from '../../session/prepare';
import { React } from '../../twinfold';
import { Button } from '../controls';
import { codeView } from './codemirror';

const CHECK_DELAY = 400;

export function CodePanel({ lab }: { lab: Lab }) {
  const { scenario, text, problems, syntaxError } = lab;
  const host = React.useRef<HTMLDivElement>(null);
  const editor = React.useRef<EditorView | null>(null);

  React.useLayoutEffect(() => {
    const view = (editor.current = createEditor(lab, host.current!));
    return () => view.destroy();
  }, [lab]);

  React.useEffect(() => {
    const view = editor.current!;
    const timer = setTimeout(
      () => view.dispatch(setDiagnostics(view.state, diagnose(lab, view))),
      CHECK_DELAY,
    );
    return () => clearTimeout(timer);
  }, [lab, text, problems.length, lab.run]);

  const line = problems[0]?.line;
  React.useEffect(() => {
    const view = editor.current!;
    if (line) view.dispatch({ effects: EditorView.scrollIntoView(lineAt(view, line).from, { yMargin: 60 }) });
  }, [line, syntaxError]);

  function reset() {
    const view = editor.current!;
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: scenario.source } });
    view.focus();
    if (scenario.origin === 'built-in' || scenario.origin === 'file') lab.start();
  }

  return (
    <section className="card code" aria-label="Code">
      <header className={lab.run || syntaxError ? undefined : 'waiting'}>
        <Button className="primary" icon="play" title="Ctrl+Enter" onClick={() => lab.start()}>
          Run
        </Button>
        <p>{advise(lab)}</p>
        <Button
          title="Go back to the original text. Undo brings your edit back."
          disabled={text === scenario.source}
          onClick={reset}
        >
          Reset
        </Button>
      </header>
      <div className="editor" ref={host} />
    </section>
  );
}

function advise({ run, isStale, scenario, text, syntaxError }: Lab): string {
  if (run && isStale) return 'The code has changed since it ran. Run it again, or press Ctrl+Enter.';
  if (run && scenario.bundle?.app) return 'An edit runs here, and leaves your file alone.';
  if (run?.isApp) return 'The app starts first. Each step is a function that acts on its page.';
  if (run || syntaxError)
    return 'JSX and TypeScript. Each step is an element to render, or a function that acts on the page.';
  if (scenario.origin === 'link' && text === scenario.source) {
    return 'This code came from a link, and has not run. Read it, then run it in the sandbox.';
  }
  return 'Your edit was kept. It runs when you say so.';
}

function createEditor(lab: Lab, parent: HTMLElement): EditorView {
  const run = () => {
    lab.start();
    return true;
  };
  return new EditorView({
    parent,
    doc: lab.text,
    extensions: [
      codeView('Scenario code', { jsx: true }),
      history(),
      indentOnInput(),
      bracketMatching(),
      lintGutter(),
      keymap.of([{ key: 'Mod-Enter', run }, { key: 'Ctrl-Enter', run }, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && lab.edit(state.doc.toString())),
    ],
  });
}

/** A syntax error is found as the visitor types. What was thrown is shown until the text changes. */
function diagnose(lab: Lab, view: EditorView): Diagnostic[] {
  const mark = (line: number, column: number, message: string): Diagnostic => {
    const { from, to, text } = lineAt(view, line);
    const start = Math.min(from + Math.max(column - 1, text.search(/\S|$/)), to);
    return { from: start, to, severity: 'error', message };
  };
  try {
    if (!runsAsBuilt(lab.scenario, lab.text)) compileScenario(lab.scenario, lab.text);
  } catch (error) {
    if (error instanceof CompileError) return [mark(error.line, error.column, error.reason)];
  }
  const thrown = lab.isStale ? [] : (lab.run?.problems ?? []);
  return thrown.flatMap(({ line, message }) => (line ? [mark(line, 1, message)] : []));
}

function lineAt({ state: { doc } }: EditorView, line: number) {
  return doc.line(Math.max(1, Math.min(Math.floor(line), doc.lines)));
}
