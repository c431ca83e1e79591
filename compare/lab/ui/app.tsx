/**
 * The page: a header with the views, and the one that is chosen.
 */
import type { ReactNode } from 'react';
import { VIEWS, type View } from '../model/link';
import type { SourcePlace } from '../model/source-place';
import { showView } from '../session/address';
import type { Lab } from '../session/lab';
import { React } from '../twinfold';
import { BenchmarkView } from './benchmark/view';
import { CodePanel } from './code/code-panel';
import { SourceDialog } from './code/source-dialog';
import { Button, Message } from './controls';
import { LessonsView } from './lessons/view';
import { ListsView } from './lists/view';
import { RaceView } from './race/view';
import { Problems, ScenarioBar } from './scenario-bar';
import { ServerView } from './server/view';
import { StepsView } from './steps/view';
import { switchTheme } from './theme';

const TABS: Record<View, string> = {
  lessons: 'Lessons',
  steps: 'Step through',
  lists: 'Keyed lists',
  server: 'Server',
  race: 'Race',
  benchmark: 'Benchmark',
};

export function App({ lab }: { lab: Lab }) {
  React.useSyncExternalStore(lab.subscribe, lab.getVersion);
  const [source, setSource] = React.useState<SourcePlace | null>(null);
  const { view } = lab;
  return (
    <>
      <header className="top">
        <h1>
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path className="legacy" d="M2 3l9 4v14l-9-4z" />
            <path className="fiber" d="M22 3l-9 4v14l9-4z" />
          </svg>
          Twinfold <span>lab</span>
        </h1>
        <nav aria-label="Views">
          {VIEWS.map((each) => (
            <button key={each} aria-current={each === view} onClick={() => showView(lab, each)}>
              {TABS[each]}
            </button>
          ))}
        </nav>
        <Button className="quiet" icon="theme" title="Switch between light and dark" onClick={switchTheme} />
      </header>
      <main>
        {lab.notice && (
          <Message kind="error" onClose={() => lab.set({ notice: null })}>
            {lab.notice}
          </Message>
        )}
        {/* Views are hidden and not removed, because a frame that leaves the page loses its state. */}
        <div className="view" hidden={view !== 'steps' && view !== 'lists'}>
          <Headline view={view} />
          <ScenarioBar lab={lab} />
          {lab.isEditing && <CodePanel key={lab.scenario.id} lab={lab} />}
          <Problems lab={lab} />
          <Guard resetKey={lab.run}>
            <StepsView lab={lab} showSource={setSource} />
            {view === 'lists' && lab.run && <ListsView lab={lab} run={lab.run} showSource={setSource} />}
          </Guard>
        </div>
        {view === 'lessons' && <LessonsView lab={lab} showSource={setSource} />}
        {view === 'server' && <ServerView lab={lab} showSource={setSource} />}
        <RaceView isShown={view === 'race'} />
        <BenchmarkView isShown={view === 'benchmark'} />
      </main>
      {source && <SourceDialog place={source} show={setSource} />}
    </>
  );
}

function Headline({ view }: { view: View }) {
  const [title, text] =
    view === 'lists'
      ? ['Which rows have to move?', 'Each engine matches old children with new ones by key, and decides.']
      : [
          'One update, two ways to render it',
          'React’s old and new architectures run the same code, and report every step they take.',
        ];
  return (
    <section className="intro headline">
      <h2>{title}</h2>
      <p>{text}</p>
    </section>
  );
}

interface GuardProps {
  resetKey: unknown;
  children: ReactNode;
}

/** A scenario shares its frame with the recorder and can spoil the trace. The editor must outlive that. */
class Guard extends React.Component<GuardProps, { error: Error | null }> {
  override state: { error: Error | null } = { error: null };

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override componentDidUpdate({ resetKey }: GuardProps) {
    if (this.state.error && resetKey !== this.props.resetKey) this.setState({ error: null });
  }

  override render() {
    const { error } = this.state;
    return error ? (
      <Message kind="error">This run cannot be drawn: {error.message}</Message>
    ) : (
      this.props.children
    );
  }
}
