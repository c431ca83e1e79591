/**
 * Arithmetic on figures that have a margin of error.
 */

export interface Estimate {
  mean: number;
  /** Half the width of the 95% confidence interval. */
  margin: number;
}

/** Relative margins add in quadrature. That ignores the noise that two neighbours share, so it errs wide. */
export function ratio(top: Estimate, bottom: Estimate): Estimate {
  const mean = top.mean / bottom.mean;
  return { mean, margin: mean * Math.hypot(top.margin / top.mean, bottom.margin / bottom.mean) };
}

export function geometricMean(estimates: Estimate[]): Estimate {
  const mean = Math.exp(estimates.reduce((sum, each) => sum + Math.log(each.mean), 0) / estimates.length);
  const relative = Math.hypot(...estimates.map((each) => each.margin / each.mean)) / estimates.length;
  return { mean, margin: mean * relative };
}

/** Where two intervals overlap there is no clear difference. */
export function overlap(a: Estimate, b: Estimate): boolean {
  return Math.abs(a.mean - b.mean) <= a.margin + b.margin;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
