/**
 * Arithmetic on figures that have a margin of error.
 */

export interface Estimate {
  mean: number;
  /** Half the width of the 95% confidence interval. */
  margin: number;
  /** The figure in each fresh realm, in the order that they ran. Absent if there was only one. */
  realms?: number[];
}

/** Student's t for 95%, by degrees of freedom from 1. Beyond the table, its last value errs wide. */
const STUDENT_T = [12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26, 2.23, 2.2, 2.18, 2.16, 2.14, 2.13];

/** Takes two figures or more. */
export function acrossRealms(realms: number[]): Estimate {
  const mean = average(realms);
  const freedom = realms.length - 1;
  const deviation = Math.hypot(...realms.map((each) => each - mean)) / Math.sqrt(freedom);
  const t = STUDENT_T[Math.min(freedom, STUDENT_T.length) - 1];
  return { mean, margin: (t * deviation) / Math.sqrt(realms.length), realms };
}

/**
 * Realms of the same round ran side by side, so a ratio is taken in each round, where the machine's drift
 * cancels. Without realms, relative margins add in quadrature.
 */
export function ratio(top: Estimate, bottom: Estimate): Estimate {
  const relative = Math.hypot(top.margin / top.mean, bottom.margin / bottom.mean);
  return combine([top, bottom], ([a, b]) => a / b, relative);
}

/** A realm's luck is shared by its workloads and does not average out, so the mean is taken in each realm. */
export function geometricMean(estimates: Estimate[]): Estimate {
  const relative = Math.hypot(...estimates.map((each) => each.margin / each.mean)) / estimates.length;
  return combine(estimates, (values) => Math.exp(average(values.map(Math.log))), relative);
}

/** `relative` is the margin to fall back on, as a share of the result. */
function combine(estimates: Estimate[], formula: (values: number[]) => number, relative: number): Estimate {
  const mean = formula(estimates.map((each) => each.mean));
  const [{ realms }] = estimates;
  if (!realms || estimates.some((each) => each.realms?.length !== realms.length)) {
    return { mean, margin: mean * relative };
  }
  const inEach = realms.map((_, round) => formula(estimates.map((each) => each.realms![round])));
  return { ...acrossRealms(inEach), mean };
}

function average(values: number[]): number {
  return values.reduce((sum, value) => sum + value) / values.length;
}

/** Where two intervals overlap there is no clear difference. */
export function overlap(a: Estimate, b: Estimate): boolean {
  return Math.abs(a.mean - b.mean) <= a.margin + b.margin;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
