/**
 * A clock and a task queue that the test drives, so that nothing sleeps and every run repeats exactly.
 * Microtasks are the real ones, because promises use them too.
 */
const TASK_LIMIT = 5000;

export class EventLoop {
  time = 0;
  tasks = [];
  timers = new Set();
  /** Gets what a browser would report as uncaught. */
  onError = null;

  /** What a renderer sees in place of the real globals. */
  globals = {
    performance: { now: () => this.time },
    setImmediate: (task) => this.tasks.push(task),
    queueMicrotask: (task) => queueMicrotask(() => this.guard(task)),
    clearTimeout: (timer) => this.timers.delete(timer),
    setTimeout: (task, delay = 0) => {
      const timer = { task, due: this.time + delay };
      this.timers.add(timer);
      return timer;
    },
  };

  guard(work) {
    try {
      work();
    } catch (error) {
      this.onError(error);
    }
  }

  async settle() {
    for (let count = 0; await this.runTask(); count++) {
      if (count === TASK_LIMIT) throw new Error(`The renderer is still busy after ${TASK_LIMIT} tasks.`);
    }
  }

  /** Runs one task or, failing that, the next timer. False if there was neither. */
  async runTask() {
    await finishMicrotasks();
    const task = this.tasks.shift() ?? this.takeTimer();
    if (task) this.guard(task);
    return task !== undefined;
  }

  takeTimer() {
    const [next] = [...this.timers].sort((a, b) => a.due - b.due);
    if (!next) return undefined;
    this.timers.delete(next);
    this.time = Math.max(this.time, next.due);
    return next.task;
  }
}

/** A tick that is asked for inside a microtask runs once the microtask queue is empty. */
export function finishMicrotasks() {
  return new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)));
}
