/**
 * The choice of scenario, what it is about, and what went wrong with it.
 */
import { toChromeTrace } from '../model/chrome-trace';
import type { Scenario } from '../model/drafts';
import { ENGINE_TITLES, MAX_RUN_MOMENTS, MAX_UPDATE_MOMENTS } from '../model/moments';
import { saveAsScenario } from '../model/saving';
import { count } from '../model/scene';
import { choose, linkTo } from '../session/address';
import type { Lab } from '../session/lab';
import { listScenarios } from '../session/scenarios';
import { React } from '../twinfold';
import { Button, LevelSwitch, Message, MovesSwitch } from './controls';

const GROUPS: [Scenario['origin'], string][] = [
  ['file', 'Your file'],
  ['link', 'From a link'],
  ['draft', 'Your earlier edits'],
  ['built-in', 'Built in'],
];

export function ScenarioBar({ lab }: { lab: Lab }) {
  const { scenario, text, opened, run } = lab;
  const isEdited = text !== scenario.source;
  const scenarios = React.useMemo(() => listScenarios(opened), [scenario, isEdited]);
  return (
    <section className="scenario" aria-label="Scenario">
      <div className="toolbar">
        <label className="field">
          <span className="label">Scenario</span>
          <select
            value={scenario.id}
            onChange={({ target }) =>
              choose(
                lab,
                scenarios.find(({ id }) => id === target.value)!,
              )
            }
          >
            {GROUPS.filter(([origin]) => scenarios.some((each) => each.origin === origin)).map(
              ([origin, label]) => (
                <optgroup key={origin} label={label}>
                  {scenarios
                    .filter((each) => each.origin === origin)
                    .map(({ id, name, isEdited }) => (
                      <option key={id} value={id}>
                        {isEdited ? `${name} (edited)` : name}
                      </option>
                    ))}
                </optgroup>
              ),
            )}
          </select>
        </label>
        <Button
          icon="code"
          aria-expanded={lab.isEditing}
          onClick={() => lab.set({ isEditing: !lab.isEditing })}
        >
          {lab.isEditing ? 'Hide code' : 'Edit code'}
        </Button>
        <MovesSwitch value={lab.moves} onChange={(moves) => lab.setMoves(moves)} />
        <LevelSwitch
          value={run?.options.level ?? lab.level}
          disabled={run?.needs19}
          onChange={(level) => lab.setLevel(level)}
        />
        <div className="actions">
          {run?.gestures.some(({ act }) => act) && (
            <Button
              icon="download"
              title="Save what you did in the live pages, for twinfold compare"
              onClick={() => saveScenario(lab)}
            >
              Save scenario
            </Button>
          )}
          <CopyLink lab={lab} title="A link to this scenario, at this moment" />
          <Button
            icon="download"
            title="Save the trace for Perfetto or Chrome’s performance panel"
            disabled={!run?.isReady}
            onClick={() => exportTrace(lab)}
          >
            Export trace
          </Button>
        </div>
      </div>
      {run && (run.about || !run.isReady) && <p className="about">{run.about}</p>}
    </section>
  );
}

export function Problems({ lab }: { lab: Lab }) {
  const { problems, spans, run } = lab;
  return (
    <>
      {problems.map(({ during, engines, message, line }, index) => (
        <Message key={index} kind="error">
          <strong>
            {during}
            {engines.length === 1 && ` on ${ENGINE_TITLES[engines[0]].toLowerCase()}`}
            {engines.length === 2 && ' on both engines'}
            {line !== null && `, line ${line}`}:
          </strong>{' '}
          {message}
        </Message>
      ))}
      {run?.isReady && run.parting !== -1 && lab.scenario.origin !== 'built-in' && (
        <Message kind="info">
          <strong>The engines part</strong> at “{run.updates[run.parting].label}”, which leaves their pages
          different.
        </Message>
      )}
      {run && run.refused.length > 0 && (
        <Message kind="info">
          <strong>Refused:</strong> {run.refused.join(', ')}. A scenario’s <code>responses</code> can answer
          requests.
        </Message>
      )}
      {(spans?.legacy.cut || spans?.fiber.cut) && (
        <Message kind="info">
          <strong>This trace is cut.</strong> The lab keeps up to {count(MAX_UPDATE_MOMENTS, 'event')} of an
          update for each engine, and fewer for very long lists. The engines were not interrupted.
        </Message>
      )}
      {run?.isFull && (
        <Message kind="info">
          <strong>Recording has stopped</strong> at {count(MAX_RUN_MOMENTS, 'event')}. The pages are still
          live. Run the scenario again to record more.
        </Message>
      )}
    </>
  );
}

/** The link also goes into the address bar, for a browser that keeps the clipboard to itself. */
export function CopyLink({ lab, title }: { lab: Lab; title: string }) {
  const [outcome, setOutcome] = React.useState<string | null>(null);
  React.useEffect(() => {
    const timer = outcome && setTimeout(() => setOutcome(null), 2500);
    return () => clearTimeout(timer || undefined);
  }, [outcome]);

  async function copy() {
    try {
      const link = await linkTo(lab);
      history.replaceState(history.state, '', link);
      const copied = navigator.clipboard?.writeText(link).then(
        () => 'Copied',
        () => null,
      );
      setOutcome((await copied) ?? 'In the address bar');
    } catch (error) {
      lab.set({ notice: (error as Error).message });
    }
  }
  return (
    <Button icon={outcome ? 'check' : 'link'} title={title} onClick={copy}>
      {outcome ?? 'Copy link'}
    </Button>
  );
}

function exportTrace({ scenario, run }: Lab): void {
  const trace = JSON.stringify(toChromeTrace(scenario.name, run!.updates, run!.timelines));
  saveFile(scenario, 'trace.json', trace, 'application/json');
}

function saveScenario({ scenario, ranText, run }: Lab): void {
  // An edit may hold TypeScript, and in a .ts file it holds no JSX.
  const isEdited = ranText !== scenario.source || scenario.origin === 'link';
  const extension = /\.([cm]?ts|tsx)$/i.exec(scenario.name)?.[1] ?? (isEdited ? 'tsx' : 'jsx');
  saveFile(scenario, `scenario.${extension}`, saveAsScenario(scenario, ranText!, run!.gestures));
}

function saveFile({ name }: Scenario, ending: string, text: string, type = 'application/octet-stream'): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  const download = `${name.replace(/\.\w+$/, '').replace(/[^\w-]+/g, '-')}.${ending}`;
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
