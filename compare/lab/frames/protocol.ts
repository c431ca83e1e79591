/**
 * The messages between the lab and its sandboxed frames. They share nothing else.
 */
import type { Moves } from '../../../lib/engine';
import type { TurnRequest } from '../../bench/realm/realm';
import type { Gesture as Act } from '../../explore/gestures';
import type { ScenarioBundle } from '../../load/bundle';
import type { EngineName, PerEngine, Update } from '../model/moments';

/** The global that guarded loops call, and how long they may hold the thread. */
export const LOOP_GUARD = '__twinfoldLoop';
export const LOOP_SECONDS = 3;

/** What the scenario's own file is called in a stack trace. */
export const SCENARIO_URL = 'twinfold-scenario';

/** Something that the visitor did in one live page, in a form that the other page can repeat. */
export interface Gesture extends Update {
  /** An event's type, or a second on an app's clock: the `pause` after a gesture, or a further `wait`. */
  type: string;
  /** The way down from the body, by index among elements. */
  path: number[];
  value?: string;
  init: KeyboardEventInit;
  /** The same as a scenario's step. A part of a larger gesture, such as a key going up, has none. */
  act?: Act;
}

export type ToScenario =
  | { type: 'run'; engine: EngineName; moves: Moves; bundle: ScenarioBundle; gestures: Gesture[] }
  | { type: 'repeat'; gesture: Gesture };

export type FromScenario =
  | { type: 'loaded'; about: string; needs19: boolean }
  // `Moment[]` as JSON, which crosses between frames faster than that many small objects do.
  | { type: 'moments'; update: Update; json: string }
  | { type: 'gesture'; gesture: Gesture }
  // `outcome` is a checksum of the page, and says whether the step failed.
  | { type: 'outcome'; id: string; outcome: string }
  | { type: 'settled'; hasTimers: boolean }
  | { type: 'refused'; request: string }
  | { type: 'console'; text: string }
  | { type: 'problem'; during: string; message: string; line: number | null }
  | { type: 'full' }
  | { type: 'done' };

/** Something that happens on the server, and what each renderer sends because of it. */
export interface ServerStage {
  label: string;
  sent: PerEngine<string>;
}

export type FromServer = { stages: ServerStage[] } | { error: string };

/** `cells` is the weight of the heavy update: each cell takes a millisecond to render. */
export type ToRace = { type: 'prepare' | 'race'; cells: number };

/** Times are milliseconds from the start of the race. */
export interface RaceResult {
  tasks: { start: number; duration: number }[];
  keys: { key: string; start: number; delay: number }[];
  update: { start: number; duration: number };
}

export type ToBenchmark =
  | { type: 'open'; engine: EngineName; moves: Moves; workload: string | ScenarioBundle }
  | { type: 'turn'; turn: TurnRequest }
  | { type: 'close' };

export type FromBenchmark = { result: unknown } | { error: string };

/** A frame's end of the channel, which sandbox.ts leaves on the window. */
export function connect<In, Out>(receive: (message: In) => void): (message: Out) => void {
  const port = (window as unknown as { labPort: MessagePort }).labPort;
  port.onmessage = ({ data }) => receive(data);
  return (message) => port.postMessage(message);
}
