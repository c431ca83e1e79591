/**
 * `Profiler`. As in React, it reports in development builds only.
 */
import type { Props } from '../element/types';

export interface Timing {
  startTime: number;
  /** The time that this commit spent rendering below the profiler. */
  duration: number;
  /** The same for its mount, which stands in for the cost of rendering everything. */
  baseDuration: number | null;
}

export function createTiming(): Timing {
  return { startTime: 0, duration: 0, baseDuration: null };
}

export function reportTiming(props: Props, timing: Timing): void {
  const { duration, startTime } = timing;
  const phase = timing.baseDuration === null ? 'mount' : 'update';
  timing.baseDuration ??= duration;
  timing.duration = 0;
  props.onRender?.(props.id, phase, duration, timing.baseDuration, startTime, performance.now());
}
