/**
 * What the command and an engine's worker thread say to each other.
 */
import type { Moves } from '../../lib/engine';
import type { StepRecord } from '../report/report';
import type { EngineChoice } from './engines';
import type { RendererCode } from './renderer-code';

/** Given to the worker when it starts. After that, each message to it is a `ScenarioBundle` or `NewSettings`. */
export interface WorkerSettings {
  engine: EngineChoice;
  code: RendererCode;
  moves: Moves;
  /** The origins that an app may really ask. */
  allow: string[];
  /** Whether an app's `render` stays as it is on an engine that has concurrent roots. */
  keepRender: boolean;
  trace: boolean;
  /** Whether it runs in Chromium, and not in jsdom. */
  browser?: boolean;
}

/** For a thread that is passed on to another comparison. */
export interface NewSettings {
  settings: WorkerSettings;
}

export interface Outline {
  name?: string;
  about?: string;
  differs?: string;
  level?: 18 | 19;
  labels: string[];
  /** Set if step 1 starts an app. */
  app?: { isComponent: boolean };
}

export type Progress =
  /** The harness itself is ready, so the time from here on is the scenario's. */
  { type: 'started' } | { type: 'loaded'; outline: Outline } | { type: 'step'; record: StepRecord };

export type Outcome =
  | { type: 'finished' }
  | { type: 'failed'; message: string }
  /** Bad input, which no engine could run. */
  | { type: 'refused'; message: string };
