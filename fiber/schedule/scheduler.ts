/**
 * Runs tasks in slices of about 5 ms, and lets the browser paint and take input in between.
 *
 * It cannot stop a task. A long one asks `shouldYield` as it goes, and returns true to be called again.
 * The stack engine has no counterpart: its work is a call stack, which cannot be put down halfway.
 */
import { HAS_USE } from '../../lib/level';
import { actQueue } from '../../lib/shared';
import { postMacrotask } from '../../lib/tasks';

const SLICE_MS = 5;

export type Task = () => boolean | void;

export interface SchedulerHost {
  now(): number;
  /** Calls `run` in a later task of the event loop. */
  post(run: () => void): void;
}

const realNow = (): number => performance.now();
const tasks: Task[] = [];
export let now = realNow;
let post = postMacrotask;
let deadline = 0;
let isPosted = false;

/** Lets a test drive the clock and the event loop. `null` puts the real ones back. */
export function setSchedulerHost(next: SchedulerHost | null): void {
  now = next?.now ?? realNow;
  post = next?.post ?? postMacrotask;
  isPosted = false;
  postSlice();
}

export function shouldYield(): boolean {
  return !actQueue.current && now() >= deadline;
}

export function hasTasks(): boolean {
  return tasks.length > 0;
}

/** Stands for the place where a task would go now: `act` collects tasks in a queue of its own. */
export function activeQueue(): object {
  return actQueue.current ?? tasks;
}

export function scheduleTask(task: Task, isUrgent = false): void {
  if (actQueue.current) actQueue.current.push(HAS_USE ? () => runInAct(task) : task);
  else if (isUrgent) tasks.unshift(task);
  else tasks.push(task);
  postSlice();
}

/** Inside `act` a render pauses only for `use`, and that needs the microtasks to run. */
function runInAct(task: Task): void {
  if (task()) postMacrotask(() => scheduleTask(task));
}

function postSlice(): void {
  if (isPosted || tasks.length === 0) return;
  isPosted = true;
  post(runSlice);
}

function runSlice(): void {
  deadline = now() + SLICE_MS;
  try {
    // The clock is asked last, so that a slice gets something done whatever a mocked one says.
    while (tasks.length > 0) {
      const task = tasks.shift()!;
      if (task()) return void tasks.unshift(task);
      if (now() >= deadline) return;
    }
  } finally {
    isPosted = false;
    postSlice();
  }
}
