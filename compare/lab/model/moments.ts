/**
 * What the lab records. A moment is one thing that happened in a scenario's frame: an engine's trace
 * event, an operation seen at the DOM, or a call into the scenario's own code.
 */
import type { TraceEvent, TraceNode } from '../../../lib/trace';

export const ENGINES = ['legacy', 'fiber'] as const;
export type EngineName = (typeof ENGINES)[number];
export type PerEngine<T> = Record<EngineName, T>;

export const ENGINE_TITLES: PerEngine<string> = { legacy: 'Stack', fiber: 'Fiber' };

/** For each engine: past the first limit an update is cut, and past the second the recording stops. */
export const MAX_UPDATE_MOMENTS = 50_000;
export const MAX_RUN_MOMENTS = 250_000;

/** A node of the page. Like a `TraceNode`, it is reported again whenever it changes. */
export interface DomNode {
  id: number;
  /** A tag name, `#text` or `#comment`. */
  name: string;
  /** An element's attributes as they would be written, or the text of any other node. */
  content: string;
  children: number[];
}

/** The id of the scenario's container. */
export const DOM_ROOT = 0;

export type Happening =
  | { type: 'trace'; event: TraceEvent }
  // `onPage` is false while the node is being built apart from the document.
  | { type: 'dom'; operation: string; text: string; target: number | null; onPage: boolean }
  | { type: 'lifecycle'; call: string }
  // Stands for the moments that were dropped, and brings the trees up to date.
  | { type: 'cut'; nodes: TraceNode[]; current: number | null };

export type Moment = Happening & {
  /** Milliseconds on the frame's clock. */
  time: number;
  /** The nodes of the page that changed since the last moment. */
  dom: DomNode[];
};

/** One step of a scenario, or one thing that the visitor did to a live page. */
export interface Update {
  id: string;
  label: string;
}

/** Stepping stops everywhere but at returns, which only the call stack shows. The limits count stops. */
export function isStop(happening: Happening): boolean {
  return happening.type !== 'trace' || happening.event.kind !== 'return';
}

export function perEngine<T>(create: (engine: EngineName) => T): PerEngine<T> {
  return { legacy: create('legacy'), fiber: create('fiber') };
}
