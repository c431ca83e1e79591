/**
 * The events that the engines report in development builds. The lab and `compare --trace` draw them.
 *
 * An event is plain data that can be cloned or stored. It describes only the nodes that just changed, so
 * a listener that keeps the latest `TraceNode` for each id knows the whole tree at every moment, and a
 * trace grows with the work done, not with the size of the tree.
 */

/** A stack instance, or one fiber. A fiber and its alternate are two nodes with two ids. */
export interface TraceNode {
  id: number;
  /** The instance's class (`ReactDOMComponent`) or the fiber's tag (`HostComponent`). */
  kind: string;
  /** A tag name, a component's name, `#text`, `#empty` or `#root`. */
  name: string;
  key: string | null;
  /** The text of a text node, or an element's lone text child. */
  text: string | null;
  /** Ids, in order. While a stack instance is still mounting, its children name it as `parent` first. */
  children: number[];
  parent: number | null;
  /** Stack only, on host, text and empty instances. */
  domID?: number;
  /** Fiber only. */
  alternate?: number | null;
  flags?: string[];
  lanes?: string[];
  childLanes?: string[];
  /** `[key, value, …]`, each as JSON text. */
  updatePayload?: string[] | null;
}

/** A child in a list, by its key or, without one, its position. */
export interface TraceListItem {
  label: string;
  keyed: boolean;
}

/** What an engine found when it came to a node, and what it decided. Values are short lines of text. */
export interface TraceVisit {
  node: number;
  didRender: boolean;
  reasons: TraceReason[];
  props: TraceField[];
  /** Its hooks or its class's state, and the contexts that it reads. */
  hooks: TraceField[];
  /** The updates that this visit applied, and those that it left. */
  taken: TraceUpdate[];
  queue: TraceUpdate[];
}

/** compare/sentences/reasons.ts puts each into words. */
export type TraceReason =
  // To render.
  | ('new' | 'root' | 'parent' | 'props' | 'state' | 'update' | 'context' | 'store' | 'deferred')
  | ('forced' | 'error' | 'retry')
  // To skip.
  | ('sameElement' | 'sameState' | 'memo' | 'pure' | 'shouldComponentUpdate' | 'waiting');

/** `before` is there only if the value is another one now. Null stands for a prop that is absent. */
export interface TraceField {
  name: string;
  value: string | null;
  before?: string | null;
}

export interface TraceUpdate {
  /** The name of the hook's field. */
  target: string;
  action: string;
  /** Empty on the stack engine, and for an update that is only kept to be replayed. */
  lanes: string[];
}

export type FiberPhase = 'render' | 'snapshot' | 'mutation' | 'layout' | 'passive';

export type TraceDetail =
  // Both engines: one list of children is reconciled. `list` is the id of the parent. The events of a
  // list arrive together, and `newIndex` and `oldIndex` count the entries of `after` and `before`.
  | { kind: 'list'; list: number; moves: string; before: TraceListItem[]; after: TraceListItem[] }
  | {
      kind: 'listItem';
      list: number;
      action: 'keep' | 'move' | 'create' | 'delete';
      oldIndex: number | null;
      newIndex: number | null;
      /** The furthest old index kept so far, after this decision. */
      lastPlacedIndex: number;
    }
  // Stack: a method of an instance is entered or left. Together these make the call stack.
  // `input` is set if the method was given no children, or the element that is there already.
  | { kind: 'call' | 'return'; method: string; node: number; input?: 'none' | 'same' }
  // Stack: a transaction opens, starts to close one of its wrappers, or is done.
  | { kind: 'transaction'; name: string; stage: 'open' | 'close' | 'done'; wrapper: string | null }
  // Stack: an instance joins the dirty queue, or a flush takes `queue` out of it, in mount order.
  | { kind: 'enqueue'; node: number; updates: TraceUpdate[] }
  | { kind: 'flush'; queue: number[] }
  // Fiber: an update marks `node` with a lane. Here and in `enqueue`, `updates` is all that now waits there.
  | { kind: 'schedule'; node: number; lanes: string[]; updates: TraceUpdate[] }
  // Fiber: a render starts from the top. `current` and `workInProgress` are the two root fibers.
  | { kind: 'start'; current: number; workInProgress: number; lanes: string[]; sliced: boolean }
  // Fiber: reported when the function has finished with the fiber in hand. A fiber that bails out is
  // passed through on the way to work below it, or skipped with all that is in it.
  | { kind: 'beginWork'; node: number; bailout: false | 'pass' | 'skip' }
  | { kind: 'completeWork' | 'unwind'; node: number }
  // Fiber: the render gives way to the browser, goes on, is thrown away, or waits for data.
  | { kind: 'yield' | 'resume' | 'discard' | 'hold' }
  // Fiber: the commit has linked its effect list, enters a phase, or is about to apply one effect.
  // A fiber with the `Deletion` flag stands for all the deleted children of its parent.
  | { kind: 'effectList'; effects: number[] }
  | { kind: 'phase'; phase: FiberPhase }
  | { kind: 'effect'; phase: FiberPhase; node: number }
  // Fiber: the finished tree becomes `current`; and later, the commit is over, and so is its passive phase.
  | { kind: 'swap'; current: number }
  | { kind: 'committed' }
  // Both engines: a component threw an error or a promise, and `boundary` (or the root, if null) takes it.
  | { kind: 'throw'; node: number; boundary: number | null; suspended: boolean };

export type TraceEvent = TraceDetail & {
  engine: 'legacy' | 'fiber';
  /** The file that did it, from the top of the repository. */
  source: string;
  /** The nodes that are new or changed, as they are now. */
  nodes: TraceNode[];
  /** On fiber's `beginWork` and `throw`. On the stack engine, on the first event after a node has decided. */
  visit?: TraceVisit;
};

export type TraceListener = (event: TraceEvent) => void;

const listeners = new Set<TraceListener>();
const ids = new WeakMap<object, number>();
let lastId = 0;

/** Engines check this before they describe anything. */
export let tracing = false;

/** Calls `listener` as things happen, before the engine goes on. Returns a function that stops it. */
export function subscribeToTrace(listener: TraceListener): () => void {
  listeners.add(listener);
  tracing = true;
  return () => {
    listeners.delete(listener);
    tracing = listeners.size > 0;
  };
}

export function emit(event: TraceEvent): void {
  for (const listener of listeners) listener(event);
}

export function traceId(node: object): number {
  if (!ids.has(node)) ids.set(node, ++lastId);
  return ids.get(node)!;
}
