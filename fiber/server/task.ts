/**
 * A task is a walk through part of the tree, with its place kept in an object and not on the call stack.
 * So it has no limit on depth, and can be put down and picked up again.
 *
 * Counterpart: in legacy/markup/write-children.ts, the call stack is the place.
 */
import type { ResolvedRef } from '../../lib/component/refs';
import type { TreePosition } from '../../lib/element/tree-position';
import type { Child, Props, UserValue } from '../../lib/element/types';
import type { Owner } from '../../lib/hooks/render';
import type { Boundary, Request, Segment } from './request';
import type { Scope } from './scope';

export interface Place {
  scope: Scope;
  /** For `useId`. */
  position: TreePosition | null;
}

/** What is left to do above the child in hand: an end tag, the rest of a list, or a boundary's fallback. */
export type Step = string | ListStep | FallbackStep;

export interface ListStep extends Place {
  list: Child[];
  index: number;
}

export interface FallbackStep extends Place {
  list: null;
  boundary: Boundary;
  fallback: Child;
}

/** What the HTML so far ends in. Text would run into text, and `<pre>` would eat its first newline. */
export const AfterTag = 0;
export const AfterText = 1;
export const AfterPre = 2;

export class Task implements Place, Owner {
  scope: Scope;
  position: TreePosition | null;
  readonly steps: Step[] = [];
  /** Written, but not yet added to the segment. */
  html = '';
  ending = AfterTag;
  /** Whether its segment is a gap in another, which may go on with text. */
  fillsGap = false;
  /** The promise that it waits for holds only this, so that an abandoned request can be collected. */
  alarm: Alarm | null = null;
  /** What its first component had given to `use` when it suspended. */
  declare thenables?: PromiseLike<unknown>[];

  // The function component in hand, for lib/hooks/.
  tag = 0;
  type: UserValue = null;
  props: Props = null!;
  ref: ResolvedRef = null;

  constructor(
    readonly request: Request,
    /** The boundary that cannot be sent until this task ends. */
    readonly boundary: Boundary,
    readonly segment: Segment,
    /** Where it starts. */
    public child: Child,
    { scope, position }: Place,
  ) {
    this.scope = scope;
    this.position = position;
    segment.writer = this;
    boundary.pendingTasks++;
    request.tasks.add(this);
  }
}

export interface Alarm {
  sleeper: Task | null;
}

/** Moves what the task has written to its segment, and then adds `gap`. */
export function endPart(task: Task, gap?: Segment | Boundary): void {
  task.segment.parts.push(task.html);
  task.boundary.contentLength += task.html.length;
  task.html = '';
  task.ending = AfterTag;
  if (gap) task.segment.parts.push(gap);
}
