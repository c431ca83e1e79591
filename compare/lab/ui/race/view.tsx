/**
 * The race: the same heavy update on each engine in turn, while a script types into a text field.
 */
import { scripts } from 'lab:assets';
import type { RaceResult, ToRace } from '../../frames/protocol';
import { ENGINE_TITLES, ENGINES, type EngineName, type PerEngine } from '../../model/moments';
import { Sandbox } from '../../session/sandbox';
import { React } from '../../twinfold';
import { Button, EngineCard, Switch } from '../controls';
import { RaceCharts } from './charts';

const WEIGHTS: [number, string][] = [
  [200, '200 ms'],
  [400, '400 ms'],
  [800, '800 ms'],
];

const ACCENTS = { legacy: 'light-dark(#c2610a, #f5a352)', fiber: 'light-dark(#1f6ad1, #6fb1ff)' };
const PAGE_CSS = `
  body { margin: 14px 16px; overflow: hidden; }
  .race { display: grid; gap: 12px; }
  .track { height: 18px; padding-right: 18px; border-radius: 9px; background: #8882; }
  .ball { width: 18px; height: 18px; margin-left: calc(var(--along, 0) * 100%); border-radius: 50%; background: var(--accent); }
  input { min-width: 0; padding: 6px 10px; border: 1px solid #8886; border-radius: 7px; background: none; }
  .grid { display: grid; grid-template-columns: repeat(50, 1fr); gap: 1px; height: 52px; }
  .grid i { border-radius: 1px; background: var(--accent); }`;

export function RaceView({ isShown }: { isShown: boolean }) {
  const [cells, setCells] = React.useState(400);
  const [racing, setRacing] = React.useState<EngineName | null>(null);
  const [results, setResults] = React.useState<Partial<PerEngine<RaceResult>>>({});

  function start(first: EngineName | null, weight = cells) {
    setResults({});
    setCells(weight);
    setRacing(first);
  }
  function finish(engine: EngineName, result: RaceResult) {
    setResults((earlier) => ({ ...earlier, [engine]: result }));
    setRacing(ENGINES[ENGINES.indexOf(engine) + 1] ?? null);
  }
  // Leaving the view removes its frames, so that nothing here takes time from a benchmark.
  if (!isShown && racing) start(null);
  if (!isShown) return null;

  return (
    <div className="view race">
      <section className="intro">
        <h2>Who answers the keyboard?</h2>
        <p>
          Each engine gets the same heavy update, as a transition, while a ball moves and a script types a
          word. They go one at a time, on the production builds. Afterwards, type in the fields and feel it
          for yourself.
        </p>
        <div className="toolbar">
          <Button className="primary" icon="play" disabled={racing !== null} onClick={() => start('legacy')}>
            Start the race
          </Button>
          <Switch
            label="Work to render"
            options={WEIGHTS}
            value={cells}
            disabled={racing !== null}
            onChange={(weight) => start(null, weight)}
          />
        </div>
      </section>
      <div className="twins">
        {ENGINES.map((engine) => (
          <EngineCard
            key={engine}
            engine={engine}
            status={racing && (racing === engine ? 'Racing…' : 'Waiting')}
          >
            <RacePage engine={engine} cells={cells} isRacing={racing === engine} finish={finish} />
            <RaceCharts result={results[engine]} all={Object.values(results)} cells={cells} />
          </EngineCard>
        ))}
      </div>
      <p className="footnote">
        The stack engine cannot pause, so every key waits for the whole update. Fiber yields about every 5 ms
        and lets each key go first. The price is that a key restarts the render, so the update itself arrives
        later.
      </p>
    </div>
  );
}

interface RacePageProps {
  engine: EngineName;
  cells: number;
  isRacing: boolean;
  finish(engine: EngineName, result: RaceResult): void;
}

function RacePage({ engine, cells, isRacing, finish }: RacePageProps) {
  const host = React.useRef<HTMLDivElement>(null);
  const page = React.useRef<Sandbox<ToRace, RaceResult> | null>(null);
  React.useEffect(() => {
    const sandbox = (page.current = new Sandbox<ToRace, RaceResult>(host.current!, {
      title: `Race on the ${ENGINE_TITLES[engine].toLowerCase()} engine`,
      scripts: [scripts[engine], scripts.race],
      css: `${PAGE_CSS} :root { --accent: ${ACCENTS[engine]}; }`,
      receive: (result) => finish(engine, result),
    }));
    return () => sandbox.remove();
  }, [engine]);
  React.useEffect(() => page.current!.send({ type: 'prepare', cells }), [cells]);
  React.useEffect(() => (isRacing ? page.current!.send({ type: 'race', cells }) : undefined), [isRacing]);
  return <div className="live" ref={host} />;
}
