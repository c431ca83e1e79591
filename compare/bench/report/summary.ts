/**
 * What follows from the measurements: the geometric means, and the outcome of a control.
 */
import { geometricMean, overlap, type Estimate } from '../statistics';
import { measured, type Measurements, type WorkloadResult } from './report';
import { targetsOf, type Target } from './targets';

export type Metric = 'script' | 'withLayout';

/** By renderer id. Null unless the renderer has a time for every workload that counts. */
export type Means = Record<string, Record<Metric, Estimate | null>>;

export interface Control {
  /** How many workloads both copies have a time for. */
  compared: number;
  /** The ids of those on which the report claims a difference. */
  differing: string[];
}

export interface Report extends Measurements {
  appMeans: Means;
  /** Of the workloads that are `inMean`. */
  means: Means;
  control: Control | null;
  targets: Target[];
}

export function summarize(run: Measurements): Report {
  const means = meansOver(
    run.workloads.filter(({ inMean }) => inMean),
    run,
  );
  const appMeans = meansOver(countedApps(run), run);
  return { ...run, appMeans, means, control: controlOf(run), targets: targetsOf(run, means) };
}

/** A workload that nobody could run, for want of its component library, costs nobody their mean. */
export function countedApps({ workloads }: Measurements): WorkloadResult[] {
  return workloads.filter(
    ({ group, results }) =>
      group === 'app' && Object.values(results).some(({ status }) => status !== 'unsupported'),
  );
}

function meansOver(counted: WorkloadResult[], { renderers }: Measurements): Means {
  const both = (id: string) => ({
    script: meanOf(counted, id, 'script'),
    withLayout: meanOf(counted, id, 'withLayout'),
  });
  return Object.fromEntries(renderers.map(({ id }) => [id, both(id)]));
}

function controlOf({ renderers, workloads }: Measurements): Control | null {
  const copy = renderers.find(({ copyOf }) => copyOf);
  if (!copy) return null;
  const verdicts = workloads.flatMap((workload) => {
    const [first, second] = [timeOf(workload, copy.copyOf!), timeOf(workload, copy.id)];
    return first && second ? { id: workload.id, differs: !overlap(first, second) } : [];
  });
  return {
    compared: verdicts.length,
    differing: verdicts.filter(({ differs }) => differs).map(({ id }) => id),
  };
}

export function timeOf({ results }: WorkloadResult, id: string, metric: Metric = 'script') {
  return measured(results[id])?.[metric] ?? undefined;
}

function meanOf(workloads: WorkloadResult[], id: string, metric: Metric): Estimate | null {
  const times = workloads.flatMap((workload) => timeOf(workload, id, metric) ?? []);
  return times.length > 0 && times.length === workloads.length ? geometricMean(times) : null;
}
