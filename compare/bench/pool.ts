/**
 * Joins what one renderer did on one workload in several fresh realms.
 *
 * The turns of one realm share its luck with the optimiser and the collector, so however many there are, they
 * say little about the next realm. A realm therefore counts as one sample.
 */
import type { Outcome } from './runner';
import type { Timing } from './sampler';
import { acrossRealms } from './statistics';

/** A renderer that failed in any realm has no time. With one realm, the margin stays that of its turns. */
export function poolOutcomes(outcomes: Outcome[]): Outcome {
  const absence = outcomes.find(({ status }) => status !== 'measured');
  if (absence || outcomes.length === 1) return absence ?? outcomes[0];
  const all = outcomes.filter((outcome) => outcome.status === 'measured');
  return {
    status: 'measured',
    script: poolTimings(all.map(({ script }) => script)),
    withLayout: all[0].withLayout && poolTimings(all.map(({ withLayout }) => withLayout!)),
  };
}

function poolTimings(timings: Timing[]): Timing {
  const estimate = acrossRealms(timings.map(({ mean }) => mean));
  return {
    ...estimate,
    opsPerSecond: 1000 / estimate.mean,
    iterations: timings.reduce((sum, { iterations }) => sum + iterations, 0),
    samples: timings.flatMap(({ samples }) => samples),
  };
}
