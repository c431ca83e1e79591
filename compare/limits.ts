/**
 * How much a scenario may ask for. docs/compare.md states the same figures.
 */
const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  scenarioBytes: 2 * MEGABYTE,
  importBytes: 20 * MEGABYTE,
  steps: 1000,
  /** The default, which `--timeout` changes. */
  stepSeconds: 10,
  /** For each engine. */
  heapMegabytes: 2048,
  /** The HTML of all the steps of one scenario on one engine. */
  htmlCharacters: 50_000_000,
  /** For each step. Operations past the limit are still counted, but not described. */
  describedOperations: 1000,
  consoleMessages: 100,
  traceLines: 2000,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.ceil((bytes / MEGABYTE) * 10) / 10} MB`;
}
