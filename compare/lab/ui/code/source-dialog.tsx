/**
 * One of the engines' source files, opened at the function that was at work, or a lesson's scenario.
 */
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { sources } from 'lab:assets';
import { findDefinition, type SourcePlace } from '../../model/source-place';
import { React } from '../../twinfold';
import { Button } from '../controls';
import { codeView } from './codemirror';

export type ShowSource = (place: SourcePlace | null) => void;

export function SourceLink({ place, show }: { place: SourcePlace; show: ShowSource }) {
  if (!Object.hasOwn(sources, place.path)) return null;
  return (
    <Button className="source" icon="file" title="Read this file" onClick={() => show(place)}>
      {place.path}
    </Button>
  );
}

export function SourceDialog({ place, show }: { place: SourcePlace; show: ShowSource }) {
  const dialog = React.useRef<HTMLDialogElement>(null);
  const host = React.useRef<HTMLDivElement>(null);
  const doc = sources[place.path];

  React.useLayoutEffect(() => {
    if (!dialog.current!.open) dialog.current!.showModal();
    const anchor = Math.max(0, findDefinition(doc, place.name));
    const view = new EditorView({
      parent: host.current!,
      doc,
      selection: { anchor },
      scrollTo: EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 120 }),
      extensions: [codeView(place.path, { jsx: place.path.endsWith('x') }), EditorState.readOnly.of(true)],
    });
    return () => view.destroy();
  }, [doc, place]);

  const close = () => dialog.current!.close();
  const related = findRelated(place.path);
  return (
    <dialog
      className="card code"
      ref={dialog}
      aria-label={place.path}
      onClose={() => show(null)}
      onClick={(event) => event.target === event.currentTarget && close()}
    >
      <header>
        <h2>{place.path}</h2>
        <Button className="quiet" icon="close" title="Close" onClick={close} />
      </header>
      <div className="editor" ref={host} />
      {related.length > 0 && (
        <footer>
          <span className="label">Read beside it</span>
          {related.map((path) => (
            <SourceLink key={path} place={{ path }} show={show} />
          ))}
        </footer>
      )}
    </dialog>
  );
}

/** A file's opening comment names its counterpart in the other engine. */
function findRelated(path: string): string[] {
  const named = sources[path].split('*/')[0].match(/\b(?:legacy|fiber|lib)\/[\w/-]+\.ts/g) ?? [];
  return [...new Set(named)].filter((other) => other !== path && Object.hasOwn(sources, other));
}
