/**
 * The part of the benchmark that lives beside one renderer, in that renderer's own global scope.
 *
 * Everything that is timed happens here. The runner, outside, only says whose turn it is, and all that
 * passes between them is plain data.
 */
import { normalizeHtml } from '../../record/html';
import { evaluateBundle, type ScenarioBundle } from '../../load/bundle';
import { playApp } from '../workloads/app';
import { ALL_WORKLOADS } from '../workloads/catalog';
import { playScenario } from '../workloads/scenario';
import { checkTable, createRowMaker, tableView } from '../workloads/table';
import { tableByHand } from '../workloads/list-by-hand';
import { range, type Stage, type Trial } from '../workloads/workload';
import type { Library, Root } from './library';
import type { Scripts } from './scripts';
import { prepareTransition, type TransitionRun } from './transition';

export interface TurnRequest {
  /** The turn repeats the workload for this long, set-up and checks included, and at least once. */
  milliseconds: number;
  /** Whether style and layout are computed, and timed, after each update. */
  layout: boolean;
}

export interface Turn {
  /** The mean of the timed parts, in milliseconds. */
  time: number;
  iterations: number;
}

export interface Realm {
  /** Rejects if the scenario does not load. */
  checkScenario(bundle: ScenarioBundle): Promise<void>;
  /** Sets a workload up and runs it once. Null if the renderer cannot run it; else a digest of the DOM. */
  open(workload: string | ScenarioBundle): Promise<{ digest: string | null } | null>;
  turn(request: TurnRequest): Promise<Turn>;
  /** Removes whatever the other methods have put on the page. */
  close(): Promise<void>;
  /** Makes empty tables and the data for them, so that `fillTables` adds only what rows cost. */
  prepareTables(count: number): Promise<void>;
  fillTables(): Promise<void>;
  /** False if there are no components to update. */
  prepareTransition(): Promise<boolean>;
  runTransition(): Promise<TransitionRun>;
}

const STYLES = `.stage { visibility: hidden; width: 800px; font: 14px sans-serif }
  .stage table { width: 100%; table-layout: fixed } .stage .selected { background: pink }`;

/** With no library, the realm runs the hand-written DOM code. */
export function createRealm(library: Library | null, scripts?: Scripts): Realm {
  document.head.appendChild(document.createElement('style')).textContent = STYLES;
  const failure = watchForErrors();
  let cleanUps: (() => void)[] = [];
  let container: HTMLElement;
  let trial: Trial | null = null;
  let fills: (() => void)[] = [];
  let transition: (() => Promise<TransitionRun>) | null = null;

  function addContainer(): HTMLElement {
    const node = document.body.appendChild(document.createElement('div'));
    node.className = 'stage';
    node.hidden = true;
    cleanUps.push(() => node.remove());
    return node;
  }

  function stageIn(node: HTMLElement, library: Library): Stage {
    let root: Root | undefined;
    cleanUps.push(() => root?.unmount());
    const show = (element: unknown) =>
      library.flush(() => (root ??= library.createRoot(node)).render(element));
    return { library, container: node, scripts, show };
  }

  function start(workload: string | ScenarioBundle): Trial | null {
    const stage = library && stageIn(container, library);
    if (typeof workload !== 'string') {
      if (!stage?.library.api) return null;
      const isApp = workload.app || evaluateBundle(workload, stage.library.api).app !== undefined;
      return isApp ? playApp(workload, stage) : playScenario(workload, stage);
    }
    const { withComponents, byHand } = ALL_WORKLOADS.find(({ id }) => id === workload)!;
    return stage ? withComponents(stage) : byHand(container);
  }

  function prepareTable(): () => void {
    const node = addContainer();
    const state = { rows: createRowMaker()(1000), selected: 0 };
    if (!library) {
      const table = tableByHand(node);
      return () => table.replace(state.rows);
    }
    const { show } = stageIn(node, library);
    show(tableView(library)({ rows: [], selected: 0 }));
    return () => {
      show(tableView(library)(state));
      checkTable(node.cloneNode(true) as Element, state); // Reading the real nodes would give them wrappers.
    };
  }

  return {
    async checkScenario(bundle) {
      if (!bundle.app && evaluateBundle(bundle, library!.api!).app === undefined) return;
      const trial = playApp(bundle, stageIn(addContainer(), library!));
      try {
        await trial.run();
      } finally {
        trial.dispose!();
        cleanUps.splice(-2).forEach((cleanUp) => cleanUp());
      }
    },
    async open(workload) {
      container = addContainer();
      trial = start(workload);
      if (!trial) return null;
      if (trial.dispose) cleanUps.push(trial.dispose);
      trial.prepare();
      await trial.run();
      await trial.finish?.();
      failure.rethrow();
      trial.check();
      const markup = trial.markup ? trial.markup() : normalizeHtml(container);
      return { digest: markup === null ? null : digest(markup) };
    },
    async turn(request) {
      const turn = await takeTurn(trial!, container, request);
      failure.rethrow();
      return turn;
    },
    async close() {
      const due = cleanUps.reverse();
      cleanUps = [];
      fills = [];
      trial = transition = null;
      for (const cleanUp of due) cleanUp();
    },
    async prepareTables(count) {
      // Whatever still points at the last table must let go now, or its weight would come off the new ones.
      prepareTable()();
      fills = range(count).map(prepareTable);
    },
    fillTables: async () => fills.forEach((fill) => fill()),
    async prepareTransition() {
      transition = library && prepareTransition(stageIn(addContainer(), library));
      return transition !== null;
    },
    runTransition: () => transition!(),
  };
}

async function takeTurn(
  trial: Trial,
  container: HTMLElement,
  { milliseconds, layout }: TurnRequest,
): Promise<Turn> {
  container.hidden = !layout;
  const deadline = performance.now() + milliseconds;
  let total = 0;
  let iterations = 0;
  // Under a coarse clock most short iterations read 0 and a few read a whole tick, which averages out.
  while (total === 0 || performance.now() < deadline) {
    trial.prepare();
    if (layout) forceLayout(container);
    const start = performance.now();
    const pending = timedPart(trial);
    if (pending instanceof Promise) await pending;
    if (layout) forceLayout(container);
    total += performance.now() - start;
    iterations++;
    if (trial.finish) await trial.finish();
    trial.check();
  }
  return { time: total / iterations, iterations };
}

/** A function of its own, so that a profile can tell the timed part from the set-up and the check. */
function timedPart(trial: Trial): void | Promise<void> {
  return trial.run();
}

function forceLayout(container: HTMLElement): number {
  return container.offsetHeight;
}

/** An error in a listener or a later task does not reach the caller, but it must fail the case. */
function watchForErrors(): { rethrow(): void } {
  const errors: unknown[] = [];
  window.addEventListener('error', (event) => errors.push(event.error ?? event.message));
  window.addEventListener('unhandledrejection', (event) => errors.push(event.reason));
  return {
    rethrow() {
      if (errors.length > 0) throw errors.splice(0)[0];
    },
  };
}

/** The length and the FNV-1a hash. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${text.length}:${hash >>> 0}`;
}
