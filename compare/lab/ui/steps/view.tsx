/**
 * The step view: both engines at the same position in one update, each with its live page.
 */
import { countUpTo } from '../../model/history';
import { ENGINES, perEngine, type EngineName, type Moment } from '../../model/moments';
import { count, sceneAt, tell, type Scene } from '../../model/scene';
import { emptySpan } from '../../model/timeline';
import type { Lab } from '../../session/lab';
import type { Run } from '../../session/run';
import { React } from '../../twinfold';
import { SourceLink, type ShowSource } from '../code/source-dialog';
import { EngineCard, Panel } from '../controls';
import { Scrubber, type Mark } from '../scrubber';
import { Transport } from '../transport';
import { FiberInternals } from './fiber';
import { DomTree, Logs } from './page';
import { StackInternals } from './stack';

const LEGEND = { low: 'engine work', middle: 'your code', tall: 'page change' };

export function StepsView({ lab, showSource }: { lab: Lab; showSource: ShowSource }) {
  const { run } = lab;
  const isShown = lab.view === 'steps';
  if (!run) return null;
  return (
    <div className="view steps" hidden={!isShown} aria-busy={!run.isReady}>
      {isShown && <StepControls lab={lab} run={run} />}
      <div className="twins">
        {ENGINES.map((engine) => (
          <EngineSteps key={engine} engine={engine} lab={lab} run={run} showSource={showSource} />
        ))}
      </div>
    </div>
  );
}

function StepControls({ lab, run }: { lab: Lab; run: Run }) {
  const { spans, position, length } = lab;
  const lanes = React.useMemo(
    () =>
      perEngine((engine) =>
        (spans?.[engine].stops ?? []).map((stop) => markOf(run.timelines[engine].moments[stop])),
      ),
    [run, run.isReady, lab.update, spans?.legacy.last, spans?.fiber.last],
  );
  function nextPageChange(direction: 1 | -1): number {
    let next = position + direction;
    const changesPage = () => ENGINES.some((engine) => lanes[engine][next - 1] === 'tall');
    while (next > 0 && next < length && !changesPage()) next += direction;
    return next;
  }
  const playback = { position, length, goTo: (to: number) => lab.goTo(to) };
  const hint = (
    <>
      <kbd>←</kbd> <kbd>→</kbd> step, with <kbd>Shift</kbd> to the next page change
    </>
  );
  return (
    <Transport lab={lab} skip={nextPageChange} {...playback}>
      <Scrubber lanes={lanes} legend={LEGEND} hint={hint} {...playback} />
    </Transport>
  );
}

function EngineSteps(props: { engine: EngineName; lab: Lab; run: Run; showSource: ShowSource }) {
  const { engine, lab, run, showSource } = props;
  const scene = sceneAt(run.timelines[engine], lab.spans?.[engine] ?? emptySpan(0), lab.position);
  const { moment, state } = scene;
  const host = lab.hosts[engine];
  const attach = React.useCallback((slot: HTMLElement | null) => slot?.append(host), [host]);
  const warnings = run.warnings[engine];
  return (
    <EngineCard engine={engine} status={run.isReady && describePage(scene)}>
      <div className="story">
        <p aria-live="polite">{run.isReady ? tell(scene) : 'Running the scenario…'}</p>
        {moment && state.source && (
          <SourceLink place={{ path: state.source, name: functionAtWork(scene) }} show={showSource} />
        )}
      </div>
      <div className="panels">
        {engine === 'legacy' ? <StackInternals scene={scene} /> : <FiberInternals scene={scene} />}
        <DomTree scene={scene} />
        <Panel title="Live page" note="use it to record an update">
          <div className="live" ref={attach} />
        </Panel>
        <Logs scene={scene} />
      </div>
      {warnings.length > 0 && (
        <details className="warnings">
          <summary>{count(warnings.length, 'console message')}</summary>
          <pre>{warnings.join('\n\n')}</pre>
        </details>
      )}
    </EngineCard>
  );
}

function markOf(moment: Moment): Mark {
  if (moment.type === 'dom' && moment.onPage) return 'tall';
  return moment.type === 'lifecycle' ? 'middle' : 'low';
}

function describePage({ span, index }: Scene): string {
  const done = countUpTo(span.writes, index);
  if (done === 0) return '○ Page untouched';
  return done < span.writes.length
    ? `◐ Page half updated: ${done} of ${span.writes.length}`
    : '● Page updated';
}

function functionAtWork({ moment, state }: Scene): string | undefined {
  return state.calls?.value.method ?? (moment?.type === 'trace' ? moment.event.kind : undefined);
}
