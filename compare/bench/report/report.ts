/**
 * What a run measured. With the summary of summary.ts, this is what `--json` prints.
 */
import type { Absence, Outcome } from '../runner';
import type { WorkloadInfo } from '../workloads/workload';

/** Goes up when a field is removed or changes its meaning. */
export const FORMAT_VERSION = 1;

/** The id of the hand-written DOM code. */
export const FLOOR = 'dom';

export interface RendererInfo {
  id: string;
  label: string;
  kind: 'legacy' | 'fiber' | 'peer' | 'floor';
  version: string | null;
  /** In a control, the id of the renderer that this one repeats. */
  copyOf?: string;
}

/** By renderer id. */
export type Results<Figures> = Record<string, ({ status: 'measured' } & Figures) | Absence>;

export interface WorkloadResult extends WorkloadInfo {
  results: Record<string, Outcome>;
}

/** All in milliseconds. */
export interface Responsiveness {
  longestTask: number;
  longestSlice: number;
  duration: number;
  /** Null in jsdom. */
  inputDelay: number | null;
}

export interface Measurements {
  version: typeof FORMAT_VERSION;
  date: string;
  environment: {
    host: 'jsdom' | 'Chromium';
    hostVersion: string;
    node: string;
    cpu: string;
    cores: number;
    system: string;
  };
  seconds: number;
  /** Absent in older reports, which had one. */
  realms?: number;
  renderers: RendererInfo[];
  workloads: WorkloadResult[];
  heap: Results<{ bytes: number }> | null;
  transition: Results<Responsiveness> | null;
}

export interface Problem {
  renderer: RendererInfo;
  title: string;
  error: string;
}

/** The figures of a result, if it has any. */
export function measured<Result extends { status: string }>(result: Result | undefined) {
  return result?.status === 'measured' ? (result as Extract<Result, { status: 'measured' }>) : undefined;
}

export function problemsOf({ renderers, workloads, heap, transition }: Measurements): Problem[] {
  const parts = [
    ...workloads,
    { title: 'heap', results: heap },
    { title: 'transition', results: transition },
  ];
  return parts.flatMap(({ title, results }) =>
    renderers.flatMap((renderer) => {
      const result = results?.[renderer.id];
      return result && 'error' in result ? [{ renderer, title, error: result.error }] : [];
    }),
  );
}
