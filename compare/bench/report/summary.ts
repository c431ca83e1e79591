/**
 * What follows from the measurements: the geometric means.
 */
import { geometricMean, type Estimate } from '../statistics';
import { measured, type Measurements, type WorkloadResult } from './report';
import { targetsOf, type Target } from './targets';

export type Metric = 'script' | 'withLayout';

export interface Report extends Measurements {
  /** By renderer id. Null unless the renderer has a time for every workload that counts. */
  means: Record<string, Record<Metric, Estimate | null>>;
  targets: Target[];
}

export function summarize(run: Measurements): Report {
  const counted = run.workloads.filter(({ inMean }) => inMean);
  const means: Report['means'] = {};
  for (const { id } of run.renderers) {
    means[id] = { script: meanOf(counted, id, 'script'), withLayout: meanOf(counted, id, 'withLayout') };
  }
  return { ...run, means, targets: targetsOf(run, means) };
}

export function timeOf({ results }: WorkloadResult, id: string, metric: Metric = 'script') {
  return measured(results[id])?.[metric] ?? undefined;
}

function meanOf(workloads: WorkloadResult[], id: string, metric: Metric): Estimate | null {
  const times = workloads.flatMap((workload) => timeOf(workload, id, metric) ?? []);
  return times.length > 0 && times.length === workloads.length ? geometricMean(times) : null;
}
