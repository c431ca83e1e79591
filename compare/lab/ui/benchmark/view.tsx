/**
 * The benchmark view: its settings, its progress and a card for each workload.
 */
import type { Moves } from '../../../../lib/engine';
import type { Outcome } from '../../../bench/runner';
import { WORKLOADS } from '../../../bench/workloads/catalog';
import type { PerEngine } from '../../model/moments';
import { runBenchmark } from '../../session/benchmark';
import { React } from '../../twinfold';
import { Button, Message, MovesSwitch, Switch } from '../controls';
import { Summary, WorkloadCard } from './results';

/** Server rendering has one implementation, and 10,000 rows would keep a phone busy for minutes. */
const SHOWN = WORKLOADS.filter(({ id }) => id !== 'server' && id !== 'create-10k');
const LENGTHS: [number, string][] = [
  [1, 'quick'],
  [4, 'thorough'],
];

export function BenchmarkView({ isShown }: { isShown: boolean }) {
  const [moves, setMoves] = React.useState<Moves>('forward');
  const [seconds, setSeconds] = React.useState(LENGTHS[0][0]);
  const [results, setResults] = React.useState<Record<string, PerEngine<Outcome> | undefined>>({});
  const [progress, setProgress] = React.useState<{ workload: string; fraction: number } | null>(null);
  const [error, setError] = React.useState<string | null>(null);
  const host = React.useRef<HTMLDivElement>(null);
  const running = React.useRef<AbortController | null>(null);

  // Whatever the visitor did in another view would end up in the figures.
  React.useEffect(() => (isShown ? undefined : running.current?.abort()), [isShown]);

  function start() {
    running.current = new AbortController();
    setResults({});
    setError(null);
    runBenchmark({
      workloads: SHOWN.map(({ id }) => id),
      moves,
      seconds,
      host: host.current!,
      signal: running.current.signal,
      onProgress: (workload, fraction) => setProgress({ workload, fraction }),
      onResult: (workload, outcomes) => setResults((earlier) => ({ ...earlier, [workload]: outcomes })),
    })
      .catch((failure) => setError(String(failure)))
      .finally(() => setProgress(null));
  }

  return (
    <div className="view benchmark" hidden={!isShown}>
      <section className="intro">
        <h2>Which engine is faster in your browser?</h2>
        <p>
          benchmark.js times the production builds on the same components, taking turns. Bars are script time
          for one operation, so shorter is faster, and whiskers are the 95% margin of error.
        </p>
        <div className="toolbar">
          {progress ? (
            <Button icon="close" onClick={() => running.current!.abort()}>
              Cancel
            </Button>
          ) : (
            <Button className="primary" icon="play" onClick={start}>
              Run the benchmark
            </Button>
          )}
          <MovesSwitch
            value={moves}
            disabled={progress !== null}
            onChange={(next) => {
              setMoves(next);
              setResults({});
            }}
          />
          <Switch
            label="Length"
            options={LENGTHS}
            value={seconds}
            disabled={progress !== null}
            onChange={setSeconds}
          />
          {progress && <progress aria-label="Benchmark progress" value={progress.fraction} />}
        </div>
      </section>
      {error && <Message kind="error">The benchmark stopped. {error}</Message>}
      <div className="workloads">
        {SHOWN.map(({ id, title }) => (
          <WorkloadCard key={id} title={title} outcomes={results[id]} isRunning={progress?.workload === id} />
        ))}
      </div>
      <Summary results={SHOWN.flatMap(({ id }) => results[id] ?? [])} total={SHOWN.length} />
      <div className="backstage" ref={host} aria-hidden="true" />
    </div>
  );
}
