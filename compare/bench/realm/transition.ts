/**
 * A heavy transition of small components, watched from the page's own task queue.
 *
 * A chain of empty tasks runs beside the update. The gap between two of them is a task that the renderer
 * took, and a key that is pressed meanwhile says how long it had to wait.
 */
import { expectSame, range, type Stage } from '../workloads/workload';
import { nextTask } from './tasks';

/** All in milliseconds. */
export interface TransitionRun {
  longestTask: number;
  /** The longest stretch of rendering in one task, which leaves out the commit. */
  longestSlice: number;
  /** The longest that a key waited, or 0 if none was pressed. */
  inputDelay: number;
  duration: number;
}

const GROUPS = range(40);
const CELLS = range(50);
const MILLISECONDS_PER_CELL = 0.05;
/** Long enough for the keys that queued behind the last task to arrive. */
const LINGER = 30;

/** A renderer with no transitions applies the same update at once. */
export function prepareTransition({ library, container, show }: Stage): () => Promise<TransitionRun> {
  const { createElement: h, Component, flush, startTransition = flush } = library;
  let setValue: (value: number) => void;
  let lastRenderEnd = 0;
  let committed = 0;

  function Cell({ value }: { value: number }) {
    const end = performance.now() + MILLISECONDS_PER_CELL;
    do lastRenderEnd = performance.now();
    while (lastRenderEnd < end);
    return h('span', null, value);
  }

  function Group({ value }: { value: number }) {
    const cells = CELLS.map((key) => h(Cell, { key, value }));
    return h('p', null, cells);
  }

  class App extends Component<object, { value: number }> {
    override state = { value: 0 };

    componentDidMount() {
      setValue = (value) => this.setState({ value });
    }

    componentDidUpdate() {
      committed = this.state.value;
    }

    render() {
      const groups = GROUPS.map((key) => h(Group, { key, value: this.state.value }));
      return h('div', null, groups);
    }
  }

  show(h(App, null));

  return async () => {
    const run = { longestTask: 0, longestSlice: 0, inputDelay: 0, duration: 0 };
    const onKey = (event: Event) =>
      (run.inputDelay = Math.max(run.inputDelay, performance.now() - event.timeStamp));
    const value = committed + 1;
    window.addEventListener('keydown', onKey);

    const start = performance.now();
    let taskStart = start;
    startTransition(() => setValue(value));
    for (;;) {
      const now = performance.now();
      run.longestTask = Math.max(run.longestTask, now - taskStart);
      run.longestSlice = Math.max(run.longestSlice, lastRenderEnd - taskStart);
      run.duration = now - start;
      if (committed === value) break;
      taskStart = now;
      await nextTask();
    }

    await new Promise((resolve) => setTimeout(resolve, LINGER));
    window.removeEventListener('keydown', onKey);
    expectSame('the text', container.textContent, String(value).repeat(GROUPS.length * CELLS.length));
    return run;
  };
}
