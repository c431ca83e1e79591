/**
 * Decides whether the engines' runs of a scenario agree.
 */
import { emptyRecord } from '../run/journal';
import type { Run } from '../run/supervisor';
import { withoutEchoes } from './echoes';
import type { Failure, ScenarioReport, StepRecord, StepReport } from './report';

/** At least one of the runs has loaded the file. */
export function judgeScenario(fileName: string, runs: Run[]): ScenarioReport {
  const { name, about, differs, level, labels } = runs.find((run) => run.outline)!.outline!;
  const failures = runs.flatMap((run) => findFailure(run, labels.length) ?? []);
  const stepCount = Math.min(labels.length, ...failures.map(({ step }) => step));
  const steps = labels.slice(0, stepCount).map((label, index) => judgeStep(label, index, runs));
  const same = failures.length === 0 && steps.every((step) => step.same);
  const ok = same || (failures.length === 0 && Boolean(differs));
  return { name: name || fileName, about, differs, level, same, ok, failures, steps };
}

export function samePage(a: StepRecord, b: StepRecord): boolean {
  return a.html === b.html && a.outsideHtml === b.outsideHtml && firstDifference(a.fields, b.fields) === -1;
}

/** The first index at which two lists differ, or -1. */
export function firstDifference(a: ArrayLike<string>, b: ArrayLike<string>): number {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    if (a[index] !== b[index]) return index;
  }
  return -1;
}

function findFailure(
  { engine, outline, records, interruption }: Run,
  stepCount: number,
): Failure | undefined {
  if (!outline) return { engine, step: 0, message: interruption! };
  if (outline.labels.length !== stepCount) {
    return {
      engine,
      step: 0,
      message: `The scenario has ${outline.labels.length} steps here, and ${stepCount} on another engine.`,
    };
  }
  const error = records.at(-1)?.error;
  if (error !== undefined) return { engine, step: records.length, message: error };
  if (interruption) return { engine, step: Math.min(records.length + 1, stepCount), message: interruption };
  return undefined;
}

function judgeStep(label: string, index: number, runs: Run[]): StepReport {
  const records = runs.map((run) => run.records[index] ?? { ...emptyRecord(), error: run.interruption });
  const pages = runs.some(({ outline }) => outline?.app) ? records.map(withoutEchoes) : records;
  return {
    label,
    same: pages.every((page) => page.error === undefined && samePage(page, pages[0])),
    engines: Object.fromEntries(runs.map(({ engine }, column) => [engine, records[column]])),
  };
}
