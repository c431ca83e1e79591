/**
 * Runs tasks, and keeps count as they end. A boundary's last task completes it. An error in any of them
 * fails it, and the client will try that content again. Either way, the half that lost is dropped.
 *
 * Counterpart: legacy/markup/server.ts, where one call does all the work or throws.
 */
import { DEV } from '../../lib/dev';
import { takingHints } from '../../lib/document/head';
import type { Child } from '../../lib/element/types';
import { HAS_DOCUMENT_PARTS } from '../../lib/level';
import { setStackSource } from '../../lib/warnings';
import { createDocumentState, takeHint } from './document';
import { TEXT_SEPARATOR } from './elements';
import { renderTask } from './render';
import { createBoundary, needsFallback, type Boundary, type Request, type Segment } from './request';
import { componentStack, rootScope } from './scope';
import { AfterTag, Task, endPart } from './task';

type Settings = Pick<Request, 'identifierPrefix' | 'hasMarkers' | 'largestInline' | 'report' | 'wake'>;

export function createRequest(children: Child, parserContext: string, settings: Settings): Request {
  const shell = createBoundary(parserContext);
  const request: Request = {
    shell,
    tasks: new Set(),
    runnable: [],
    settled: [],
    boundaryCount: 0,
    ...settings,
  };
  if (HAS_DOCUMENT_PARTS) request.documentState = createDocumentState();
  const top = { scope: rootScope(parserContext), position: null };
  request.runnable.push(new Task(request, shell, shell.content, children, top));
  return request;
}

/** Runs every task that can run, including those that this adds. */
export function performWork(request: Request): void {
  for (const first of request.runnable) {
    // A boundary's content goes before its later siblings, so the task around it pauses here.
    const paused = [first];
    while (paused.length > 0) {
      const task = paused.pop()!;
      const content = request.tasks.has(task) ? runTask(task) : null;
      if (content !== null) paused.push(task, content);
    }
  }
  request.runnable = [];
}

/** Fails whatever is still waiting. If that includes the shell, there is nothing else to speak of. */
export function failWaitingTasks(request: Request, reason: unknown): void {
  for (const task of request.tasks) if (task.boundary === request.shell) failTask(task, reason);
  for (const task of request.tasks) failTask(task, reason);
}

function runTask(task: Task): Task | null {
  const outerSource = DEV ? setStackSource(() => componentStack(task.scope)) : null;
  try {
    const content = HAS_DOCUMENT_PARTS
      ? takingHints(
          (type, props) => takeHint(task, type, props),
          () => renderTask(task),
        )
      : renderTask(task);
    if (content !== null) return content;
    if (task.fillsGap && task.ending !== AfterTag && task.request.hasMarkers) task.html += TEXT_SEPARATOR;
    endPart(task);
    endTasks([task]);
  } catch (error) {
    failTask(task, error);
  } finally {
    if (DEV) setStackSource(outerSource);
  }
  return null;
}

function failTask(task: Task, error: unknown): void {
  const { request, boundary } = task;
  boundary.failure = request.report(error, task);
  settle(request, boundary, 'failed');
  endTasks(drop(boundary.content, []));
}

/** The list grows as it is read: dropping a fallback may end the last task of the boundary around it. */
function endTasks(tasks: Task[]): void {
  for (const task of tasks) {
    const { request, boundary } = task;
    request.tasks.delete(task);
    task.segment.writer = null;
    if (task.alarm !== null) task.alarm.sleeper = null;
    if (--boundary.pendingTasks > 0 || boundary.status !== 'pending') continue;
    settle(request, boundary, 'complete');
    if (boundary.fallback === null || (boundary.id === null && needsFallback(request, boundary))) continue;
    drop(boundary.fallback, tasks);
    boundary.fallback = null;
  }
}

function settle(request: Request, boundary: Boundary, status: 'complete' | 'failed'): void {
  boundary.status = status;
  if (boundary.id !== null) request.settled.push(boundary);
}

/** Empties a segment, and adds to `tasks` all that were still working somewhere inside it. */
function drop(top: Segment, tasks: Task[]): Task[] {
  const segments = [top];
  for (const segment of segments) {
    if (segment.writer !== null) tasks.push(segment.writer);
    segment.writer = null;
    for (const part of segment.parts.splice(0)) {
      if (typeof part === 'string') continue;
      if ('parts' in part) segments.push(part);
      else {
        part.status = 'dropped';
        segments.push(part.content);
        if (part.fallback !== null) segments.push(part.fallback);
      }
    }
  }
  return tasks;
}
