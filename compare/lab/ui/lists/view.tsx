/**
 * The keyed-list view: each engine's decisions about one list of children, one at a time.
 */
import { narrate, nameNode } from '../../../story';
import { ENGINES, perEngine, type EngineName } from '../../model/moments';
import { count } from '../../model/scene';
import { placeOf } from '../../model/source-place';
import type { ListRecord, Timeline } from '../../model/timeline';
import { choose } from '../../session/address';
import type { Lab } from '../../session/lab';
import type { Run } from '../../session/run';
import { BUILT_IN } from '../../session/scenarios';
import { React } from '../../twinfold';
import { SourceLink, type ShowSource } from '../code/source-dialog';
import { Button, EngineCard } from '../controls';
import { Scrubber, type Mark } from '../scrubber';
import { Transport } from '../transport';
import { ACTIONS, ListDiagram, type Action } from './diagram';

interface ViewProps {
  lab: Lab;
  run: Run;
  showSource: ShowSource;
}

const MARKS: Record<Action, Mark> = { keep: 'low', create: 'middle', delete: 'middle', move: 'tall' };
const LEGEND = { low: 'stays', middle: 'created or deleted', tall: 'moves' };
const KEYED_SCENARIOS = ['prepend', 'swap', 'reverse', 'last-to-first'];
const MOST_CHOICES = 50;
const RULES = {
  forward:
    'Forward is React’s rule. Walk the new order, and remember the furthest old index that has stayed: the last placed index. A child from behind it has to move. One pass is enough, but sending the last child to the front moves all the others.',
  minimal:
    'Minimal finds the longest run of children that are already in order, leaves those where they are, and moves the rest. It takes a little more thought, and no other choice moves fewer nodes.',
};

export function ListsView(props: ViewProps) {
  const { lab, run } = props;
  // The choice of lists and the position belong to one update of one run.
  const [view, setView] = React.useState({
    run,
    update: lab.update,
    position: Infinity,
    legacy: 0,
    fiber: 0,
  });
  if (view.run !== run || view.update !== lab.update) {
    setView({ run, update: lab.update, position: Infinity, legacy: 0, fiber: 0 });
  }
  const { spans } = lab;
  const choices = React.useMemo(
    () => perEngine((engine) => mostEventful(spans?.[engine].lists ?? [])),
    [run, run.isReady, lab.update, spans?.legacy.last, spans?.fiber.last],
  );
  const lanes = React.useMemo(
    () =>
      perEngine(
        (engine) => choices[engine][view[engine]]?.decisions.map(({ action }) => MARKS[action]) ?? [],
      ),
    [choices, view.legacy, view.fiber],
  );
  const length = Math.max(lanes.legacy.length, lanes.fiber.length);
  const position = Math.min(view.position, length);
  const playback = { position, length, goTo: (to: number) => setView({ ...view, position: to }) };
  const hasKeys = ENGINES.some((engine) => choices[engine].some(isKeyed));
  const hint = (
    <>
      <kbd>←</kbd> <kbd>→</kbd> one decision at a time
    </>
  );
  return (
    <div className="view lists" aria-busy={!run.isReady}>
      <Transport lab={lab} {...playback}>
        <Scrubber lanes={lanes} legend={LEGEND} hint={hint} {...playback} />
      </Transport>
      {run.isReady && !hasKeys && (
        <p className="suggestions">
          <span className="label">No keyed list here. Try</span>
          {BUILT_IN.filter(({ id }) => KEYED_SCENARIOS.includes(id)).map((scenario) => (
            <Button key={scenario.id} onClick={() => choose(lab, scenario)}>
              {scenario.name}
            </Button>
          ))}
        </p>
      )}
      <div className="twins">
        {ENGINES.map((engine) => (
          <EngineList
            key={engine}
            engine={engine}
            choices={choices[engine]}
            chosen={view[engine]}
            onChoose={(chosen) => setView({ ...view, [engine]: chosen, position: Infinity })}
            position={position}
            {...props}
          />
        ))}
      </div>
      <p className="footnote">{RULES[lab.moves]} Switch “Moves” above to compare the two.</p>
    </div>
  );
}

interface EngineListProps extends ViewProps {
  engine: EngineName;
  choices: ListRecord[];
  chosen: number;
  onChoose(index: number): void;
  position: number;
}

function EngineList({ engine, choices, chosen, onChoose, position, run, showSource }: EngineListProps) {
  const record = choices[chosen];
  const timeline = run.timelines[engine];
  if (!record) {
    return (
      <EngineCard engine={engine}>
        <p className="empty">
          {run.isReady
            ? 'No list of children gained, lost or moved a child in this update.'
            : 'Running the scenario…'}
        </p>
      </EngineCard>
    );
  }
  const { list, moment } = record;
  const decisions = record.decisions.slice(0, position);
  const event = decisions.at(-1) ?? list;
  const status = (
    <select aria-label="List" value={chosen} onChange={({ target }) => onChoose(Number(target.value))}>
      {choices.map((choice, index) => (
        <option key={index} value={index}>
          {describeList(choice, timeline)}
        </option>
      ))}
    </select>
  );
  return (
    <EngineCard engine={engine} status={status}>
      <div className="story">
        <p aria-live="polite">{narrate(event, timeline.nodes.at(moment), list)}</p>
        <SourceLink place={placeOf(event)} show={showSource} />
      </div>
      <ListDiagram key={moment} list={list} decisions={decisions} />
      <dl className="figures">
        {(Object.keys(ACTIONS) as Action[]).map((action) => (
          <div key={action} className={action}>
            <dt>
              {ACTIONS[action].sign} {ACTIONS[action].total}
            </dt>
            <dd>{decisions.filter((decision) => decision.action === action).length.toLocaleString('en')}</dd>
          </div>
        ))}
      </dl>
    </EngineCard>
  );
}

/** Keyed lists come first, and among them the ones that changed most. */
function mostEventful(lists: ListRecord[]): ListRecord[] {
  const scored = lists.map((record) => ({
    record,
    keyed: Number(isKeyed(record)),
    changes: record.decisions.filter(({ action }) => action !== 'keep').length,
  }));
  scored.sort((a, b) => b.keyed - a.keyed || b.changes - a.changes);
  return scored.slice(0, MOST_CHOICES).map(({ record }) => record);
}

function isKeyed({ list }: ListRecord): boolean {
  return [...list.before, ...list.after].some(({ keyed }) => keyed);
}

function describeList({ list, moment }: ListRecord, timeline: Timeline): string {
  return `${nameNode(timeline.nodes.at(moment).get(list.list))}, ${count(list.after.length, 'item')}`;
}
