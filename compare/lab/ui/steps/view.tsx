/**
 * The step view: both engines at the same position in one update, each with its live page.
 */
import { isWorking } from '../../model/engine-state';
import { countUpTo } from '../../model/history';
import { ENGINE_TITLES, ENGINES, perEngine, type EngineName, type Moment } from '../../model/moments';
import { count, sceneAt, tell, type Scene } from '../../model/scene';
import { emptySpan } from '../../model/timeline';
import type { Lab } from '../../session/lab';
import type { Run } from '../../session/run';
import { React } from '../../twinfold';
import { SourceLink, type ShowSource } from '../code/source-dialog';
import { EngineCard, Panel, Switch } from '../controls';
import { Scrubber, type Mark } from '../scrubber';
import { Transport } from '../transport';
import { FiberInternals } from './fiber';
import { DomTree, Logs } from './page';
import { StackInternals } from './stack';

const LEGEND = { low: 'engine work', middle: 'your code', tall: 'page change' };

export function StepsView({ lab, showSource }: { lab: Lab; showSource: ShowSource }) {
  const { run } = lab;
  const isShown = lab.view === 'steps';
  const [inside, setInside] = React.useState<EngineName>('legacy');
  const [isDrawn, setDrawn] = React.useState(true);
  if (!run) return null;
  return (
    <div className="view steps" hidden={!isShown} aria-busy={!run.isReady} data-app={run.isApp || undefined}>
      {isShown && <StepControls lab={lab} run={run} />}
      <div className="twins" data-inside={inside}>
        {ENGINES.map((engine) => (
          <EngineSteps
            key={engine}
            engine={engine}
            lab={lab}
            run={run}
            showSource={showSource}
            isDrawn={isDrawn}
          />
        ))}
        {/* A narrow screen shows both stories, and the panels of one engine. */}
        <Switch
          label="Look inside"
          options={ENGINES.map((engine) => [engine, ENGINE_TITLES[engine]])}
          value={inside}
          onChange={setInside}
        />
      </div>
      <Switch
        label="Trees"
        options={[
          [true, 'Drawn'],
          [false, 'Listed'],
        ]}
        value={isDrawn}
        onChange={setDrawn}
      />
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

function EngineSteps(props: {
  engine: EngineName;
  lab: Lab;
  run: Run;
  showSource: ShowSource;
  isDrawn: boolean;
}) {
  const { engine, lab, run, showSource, isDrawn } = props;
  const scene = sceneAt(run.timelines[engine], lab.spans?.[engine] ?? emptySpan(0), lab.position);
  const { moment, state } = scene;
  const place = moment && (moment.type === 'trace' || isWorking(state)) && state.place;
  const host = lab.hosts[engine];
  const attach = React.useCallback((slot: HTMLElement | null) => slot?.append(host), [host]);
  const Internals = engine === 'legacy' ? StackInternals : FiberInternals;
  const warnings = run.warnings[engine];
  return (
    <EngineCard engine={engine} status={run.isReady && describePage(scene)}>
      <div className="story">
        <p aria-live="polite">{run.isReady ? tell(scene, engine) : 'Running the scenario…'}</p>
        {place && <SourceLink place={place} show={showSource} />}
      </div>
      <div className="panels">
        <DomTree scene={scene} />
        <Panel title="Live page" note="the end result: try it">
          <div className="live" ref={attach} />
        </Panel>
        <Internals scene={scene} isDrawn={isDrawn} />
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

/** Only the stack engine can be caught with a page half updated: fiber's commit runs without a pause. */
function describePage({ span, index, state }: Scene): string {
  const done = countUpTo(span.writes, index);
  const share = `${done.toLocaleString('en')} of ${span.writes.length.toLocaleString('en')}`;
  if (span.cut && index === span.last) return '● Update over';
  if (done === 0) return '○ Page untouched';
  if (span.cut) return `◐ Changes so far: ${done.toLocaleString('en')}`; // The total was not recorded.
  if (done === span.writes.length) return '● Page updated';
  if (state.phase === 'mutation') return `◐ Committing: ${share}`;
  return state.calls ? `◐ Half updated: ${share}` : `◐ Changes so far: ${share}`;
}
