/**
 * The lessons view: a short text, both engines stopped where it matters, and a question that they then answer.
 */
import { ENGINES, type EngineName, type PerEngine } from '../../model/moments';
import { tell } from '../../model/scene';
import type { Lesson } from '../../model/tour';
import { choose, showLesson, showView } from '../../session/address';
import type { Lab } from '../../session/lab';
import { LESSONS, runLesson, type Outcome } from '../../session/lessons';
import { builtIn } from '../../session/scenarios';
import { React } from '../../twinfold';
import { SourceLink, type ShowSource } from '../code/source-dialog';
import { Button, EngineCard, Message } from '../controls';
import { CopyLink } from '../scenario-bar';
import { FiberInternals } from '../steps/fiber';
import { DomTree, Logs } from '../steps/page';
import { StackInternals } from '../steps/stack';
import { Prose } from './prose';
import { Question } from './question';

interface ViewProps {
  lab: Lab;
  showSource: ShowSource;
}

export function LessonsView({ lab, showSource }: ViewProps) {
  const index = LESSONS.indexOf(lab.lesson);
  const next: Lesson | undefined = LESSONS[index + 1];
  const list = React.useRef<HTMLSelectElement>(null);
  // The button that was pressed goes with its lesson, and the focus must not be lost with it.
  function goOn(lesson: Lesson) {
    showLesson(lab, lesson);
    list.current!.focus();
    window.scrollTo(0, 0);
  }
  return (
    <div className="view lessons">
      <div className="toolbar">
        <label className="field">
          <span className="label">Lesson</span>
          <select
            ref={list}
            value={index}
            onChange={({ target }) => showLesson(lab, LESSONS[Number(target.value)])}
          >
            {LESSONS.map(({ id, title }, each) => (
              <option key={id} value={each}>{`${each + 1}. ${title}`}</option>
            ))}
          </select>
        </label>
        <div className="actions">
          <CopyLink lab={lab} title="A link to this lesson" />
        </div>
      </div>
      <LessonPage key={index} lab={lab} showSource={showSource}>
        {next && (
          <Button className="primary" icon="forward" onClick={() => goOn(next)}>
            Next lesson
          </Button>
        )}
      </LessonPage>
    </div>
  );
}

/** `children` is the way on, which shows with the answer. */
function LessonPage({ lab, showSource, children }: React.PropsWithChildren<ViewProps>) {
  const { lesson } = lab;
  const host = React.useRef<HTMLDivElement>(null);
  const [result, setResult] = React.useState<PerEngine<Outcome> | Error | null>(null);
  const [isAnswered, setAnswered] = React.useState(false);
  React.useEffect(() => runLesson(lesson, host.current!, setResult), [lesson]);

  const outcomes = result instanceof Error ? null : result;
  const moment = isAnswered ? 'answered' : 'asked';
  const prose = (texts: string[], Tag: 'p' | 'li' = 'p') =>
    texts.map((text) => (
      <Tag key={text}>
        <Prose text={text} showSource={showSource} />
      </Tag>
    ));
  function stepFrom(engine: EngineName) {
    lab.level = lesson.level;
    lab.moves = 'forward';
    choose(lab, builtIn(lesson.scenario), { update: lesson.step, position: outcomes![engine][moment] });
    showView(lab, 'steps');
    window.scrollTo(0, 0);
  }
  return (
    <div className="view" aria-busy={result === null}>
      <article className="card lesson">
        <div className="prose">
          <h2>{lesson.title}</h2>
          <p className="label">
            Step {lesson.step}, at level {lesson.level}, of{' '}
            <SourceLink place={{ path: `compare/scenarios/${lesson.scenario}.jsx` }} show={showSource} />
          </p>
          {prose(lesson.before)}
        </div>
        <Question {...{ lesson, outcomes, isAnswered, setAnswered, showSource }} />
      </article>
      {result instanceof Error && <Message kind="error">This lesson could not run. {result.message}</Message>}
      {isAnswered && (
        <section className="card lesson" aria-label="Why">
          <div className="prose">
            <h3>Why</h3>
            {prose(lesson.after)}
          </div>
          <div className="reading">
            <h3>The code to read</h3>
            <ul>{prose(lesson.reading, 'li')}</ul>
            {children}
          </div>
        </section>
      )}
      <div className="twins">
        {ENGINES.map((engine) => {
          const scene = outcomes?.[engine].scenes[moment];
          const Internals = engine === 'legacy' ? StackInternals : FiberInternals;
          const status = scene && (isAnswered ? 'At the answer' : 'Stopped at the question');
          return (
            <EngineCard key={engine} engine={engine} status={status}>
              <div className="story">
                <p>{scene ? tell(scene, engine) : result ? 'Nothing to show.' : 'Running the scenario…'}</p>
                {scene && <Button onClick={() => stepFrom(engine)}>Step from here</Button>}
              </div>
              <div className="stopped">
                {scene && <DomTree scene={scene} />}
                {scene && <Logs scene={scene} />}
              </div>
              <div className="insides">{scene && <Internals scene={scene} isDrawn />}</div>
            </EngineCard>
          );
        })}
      </div>
      <div className="backstage" ref={host} aria-hidden="true" />
    </div>
  );
}
