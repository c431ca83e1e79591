/**
 * The result of a comparison. This is also what `--json` prints, so fields may be added but never changed.
 */
import type { Moves } from '../../lib/engine';
import type { Footprint } from '../explore/walk';
import type { OperationCounts, OperationKind } from '../record/operations';

export interface Report {
  version: 1;
  /** Whether every scenario is `ok`. */
  ok: boolean;
  engines: string[];
  moves: Moves;
  scenarios: ScenarioReport[];
}

export interface ScenarioReport {
  name: string;
  about?: string;
  differs?: string;
  level?: 18 | 19;
  /** Every step ran on every engine, and left the same page. */
  same: boolean;
  /** `same`, or nothing failed and `differs` announces the difference. */
  ok: boolean;
  failures: Failure[];
  /** Ends with the first step that failed. */
  steps: StepReport[];
}

export interface Failure {
  engine: string;
  /** Counts from 1. Step 0 is loading the file. */
  step: number;
  message: string;
}

export interface StepReport {
  label: string;
  same: boolean;
  engines: Record<string, StepRecord>;
}

/** What one engine did in one step, and the page that it left. */
export interface StepRecord {
  /** Inside the container, without markers and with attributes in alphabetical order. */
  html: string;
  /** Inside the container, as it is. */
  rawHtml: string;
  /** The rest of the body, where portals go, written like `html`. */
  outsideHtml: string;
  /** What each form control holds. */
  fields: string[];
  lifecycle: string[];
  operations: OperationCounts;
  /** The operations in order, as far as the limit. */
  operationLog: { kind: OperationKind; text: string }[];
  console: string[];
  /** How many of the scenario's timers had still to fire. */
  pendingTimers: number;
  /** What an app asked for and did not get, such as `GET /api/todos`. */
  refused?: string[];
  error?: string;
  trace?: Trace;
  /** For the explorer, which takes it out before it reports. */
  walk?: Footprint;
}

export interface Trace {
  lines: TraceLine[];
  /** How many lines came after the limit. */
  omitted: number;
}

export interface TraceLine {
  kind: 'engine' | 'lifecycle' | 'dom';
  text: string;
  /** How deep the stack engine's recursion is. */
  depth: number;
  /** The engine's file that did it. */
  source?: string;
}
