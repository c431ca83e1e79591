/**
 * What one render on the server consists of. There are no fibers and no instances, only HTML with gaps.
 *
 *   shell ── segment   "<main>", boundary, "</main>"
 *                                  ├─ fallback ── segment   "Loading"
 *                                  └─ content ─── segment   "<p>", segment, "</p>"
 *                                                                    └─ a task, waiting for a promise
 *
 * A task writes one segment. A boundary can be sent when it has no tasks left. All state hangs from the
 * request, so requests that take turns on one thread cannot see each other's.
 *
 * Counterpart: legacy/markup/server.ts builds an instance tree, and has nothing to send until it is whole.
 */
import type { Sheet } from '../../lib/document/head';
import type { DocumentState } from './document';
import type { Task } from './task';

export interface Request {
  identifierPrefix: string;
  /** Static markup has no comments, and cannot be hydrated. */
  hasMarkers: boolean;
  /** A boundary with more characters than this does not hold up what is around it. */
  largestInline: number;
  shell: Boundary;
  /** Every task that has not ended, and those of them that can run now. */
  tasks: Set<Task>;
  runnable: Task[];
  /** Boundaries whose fallback has been sent and whose outcome has not, in the order of their outcomes. */
  settled: Boundary[];
  boundaryCount: number;
  /** At level 19. */
  documentState?: DocumentState;
  /** Hears of each error, and gives what the client may know of it. */
  report(error: unknown, task: Task): Failure;
  /** Asks for `performWork` to be called again. Null if this render cannot wait. */
  wake: (() => void) | null;
}

export interface Segment {
  parts: (string | Segment | Boundary)[];
  /** The task that has yet to finish it. */
  writer: Task | null;
}

export interface Boundary {
  /** One that is `dropped` lies in a fallback or in content that is no longer wanted. */
  status: 'pending' | 'complete' | 'failed' | 'dropped';
  pendingTasks: number;
  content: Segment;
  fallback: Segment | null;
  contentLength: number;
  failure: Failure | null;
  /** What the HTML parser has to be inside to read the content: see parser-context.ts. */
  parserContext: string;
  /** At level 19, the style sheets that it has rendered. */
  sheets?: Set<Sheet>;
  /** Given when the fallback is sent. */
  id: number | null;
}

/** The attributes of a failed boundary's `<template>`, without their `data-`. React's client reads them. */
export interface Failure {
  dgst?: string;
  msg?: string;
  stck?: string;
}

export function createSegment(): Segment {
  return { parts: [], writer: null };
}

export function createBoundary(parserContext: string): Boundary {
  return {
    status: 'pending',
    pendingTasks: 0,
    content: createSegment(),
    fallback: null,
    contentLength: 0,
    failure: null,
    parserContext,
    id: null,
  };
}

export function needsFallback(request: Request, boundary: Boundary): boolean {
  return boundary.status !== 'complete' || boundary.contentLength > request.largestInline;
}
