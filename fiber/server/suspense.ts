/**
 * Where tasks come from. A boundary's content is a task, and so is its fallback. A component that throws a
 * promise leaves a gap, with a task that will fill it, and the walk goes on to its siblings.
 *
 * Counterpart: legacy/recovery/suspense.ts cannot come back, so it gives the content up for the fallback.
 */
import { DEV } from '../../lib/dev';
import type { Props, ReactElement } from '../../lib/element/types';
import { takeAttempt } from '../../lib/hooks/use';
import { HAS_DOCUMENT_PARTS, HAS_USE } from '../../lib/level';
import { createBoundary, createSegment, needsFallback } from './request';
import { enclose } from './scope';
import { Task, endPart, type Alarm, type FallbackStep } from './task';

export function enterBoundary(task: Task, props: Props): Task {
  const { request, scope, position } = task;
  const boundary = createBoundary(scope.parserContext);
  const content = new Task(request, boundary, boundary.content, props.children, task);
  if (!request.hasMarkers) content.ending = task.ending;
  endPart(task, boundary);
  task.steps.push({ list: null, boundary, fallback: props.fallback, scope, position });
  return content;
}

/** The fallback is part of what surrounds the boundary, so it is the outer boundary that waits for it. */
export function queueFallback({ request, boundary: outer }: Task, step: FallbackStep): void {
  if (!needsFallback(request, step.boundary)) return;
  const segment = (step.boundary.fallback = createSegment());
  if (HAS_DOCUMENT_PARTS) step.scope = enclose(step.scope, 'fallback');
  request.runnable.push(new Task(request, outer, segment, step.fallback, step));
}

export function suspend(task: Task, element: ReactElement, promise: PromiseLike<unknown>): void {
  const retry = new Task(task.request, task.boundary, createSegment(), element, task);
  if (DEV) retry.scope = { ...task.scope, ancestry: task.scope.ancestry!.outer };
  retry.ending = task.ending;
  retry.fillsGap = true;
  if (HAS_USE) retry.thenables = takeAttempt(promise)?.thenables;
  endPart(task, retry.segment);
  if (task.request.wake !== null) ringWhenSettled((retry.alarm = { sleeper: retry }), promise);
}

/** A rejection is a reason to try again too: the component will then throw the error. */
function ringWhenSettled(alarm: Alarm, promise: PromiseLike<unknown>): void {
  const ring = (): void => {
    const task = alarm.sleeper;
    if (task === null) return;
    alarm.sleeper = null;
    task.request.runnable.push(task);
    task.request.wake!();
  };
  promise.then(ring, ring);
}
