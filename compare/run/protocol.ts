/**
 * What the command and an engine's worker thread say to each other.
 */
import type { Moves } from '../../lib/engine';
import type { StepRecord } from '../report/report';
import type { EngineChoice } from './engines';

/** Given to the worker when it starts. After that, each message to it is the path of a scenario. */
export interface WorkerSettings {
  engine: EngineChoice;
  moves: Moves;
  trace: boolean;
}

export interface Outline {
  name?: string;
  about?: string;
  differs?: string;
  labels: string[];
}

export type Progress =
  /** The harness itself is ready, so the time from here on is the scenario's. */
  { type: 'started' } | { type: 'loaded'; outline: Outline } | { type: 'step'; record: StepRecord };

export type Outcome =
  | { type: 'finished' }
  | { type: 'failed'; message: string }
  /** Bad input, which no engine could run. */
  | { type: 'refused'; message: string };
