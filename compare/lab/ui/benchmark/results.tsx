/**
 * Benchmark results as bars with their margins of error, and in words.
 */
import type { Outcome } from '../../../bench/runner';
import { geometricMean, overlap, type Estimate } from '../../../bench/statistics';
import { ENGINE_TITLES, ENGINES, perEngine, type PerEngine } from '../../model/moments';
import { React } from '../../twinfold';

interface CardProps {
  title: string;
  outcomes: PerEngine<Outcome> | undefined;
  isRunning: boolean;
}

/** Each card has its own scale, because workloads differ by a factor of thousands. */
export const WorkloadCard = React.memo(({ title, outcomes, isRunning }: CardProps) => {
  const times = outcomes && timesOf(outcomes);
  const scale = times ? Math.max(...ENGINES.map((engine) => times[engine].mean + times[engine].margin)) : 1;
  const share = (time: number) => `${(100 * time) / scale}%`;
  const verdict = times ? compare(times) : isRunning && 'Measuring…';
  return (
    <section className="card workload" aria-label={title} aria-current={isRunning || undefined}>
      <header>
        <h3>{title}</h3>
        <span className="verdict">{verdict}</span>
      </header>
      {ENGINES.map((engine) => {
        const outcome = outcomes?.[engine];
        const { mean = 0, margin = 0 } = times?.[engine] ?? {};
        const lowest = Math.max(0, mean - margin);
        return (
          <div key={engine} className={`result ${engine}`}>
            <b>{ENGINE_TITLES[engine]}</b>
            {outcome?.status === 'failed' ? (
              <span role="alert">Failed: {outcome.error}</span>
            ) : (
              <span className="bar">
                <i style={{ width: share(mean) }} />
                {times && (
                  <i
                    className="whisker"
                    style={{ left: share(lowest), width: share(mean + margin - lowest) }}
                  />
                )}
              </span>
            )}
            <span className="time">
              {times && `${Number(mean.toPrecision(3))} ms `}
              <span className="none">{times ? `±${Math.round((100 * margin) / mean)}%` : '–'}</span>
            </span>
          </div>
        );
      })}
    </section>
  );
});

export function Summary({ results, total }: { results: PerEngine<Outcome>[]; total: number }) {
  const times = results.flatMap((outcomes) => timesOf(outcomes) ?? []);
  if (times.length === 0) return null;
  const means = perEngine((engine) => geometricMean(times.map((each) => each[engine])));
  return (
    <p className="footnote" role="status">
      <strong>
        Over {times.length} of {total} workloads: {compare(means).toLowerCase()}
      </strong>{' '}
      (geometric mean). To compare with React, Preact and Inferno, run{' '}
      <code>twinfold bench --browser --peers</code>.
    </p>
  );
}

function timesOf({ legacy, fiber }: PerEngine<Outcome>): PerEngine<Estimate> | undefined {
  if (legacy.status === 'measured' && fiber.status === 'measured')
    return { legacy: legacy.script, fiber: fiber.script };
}

function compare({ legacy, fiber }: PerEngine<Estimate>): string {
  if (overlap(legacy, fiber)) return 'No clear difference';
  const factor = Math.max(legacy.mean / fiber.mean, fiber.mean / legacy.mean);
  return `${ENGINE_TITLES[legacy.mean < fiber.mean ? 'legacy' : 'fiber']} ${factor.toFixed(2)}× as fast`;
}
