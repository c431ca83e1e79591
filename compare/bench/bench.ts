/**
 * One run of the benchmark: each measurement in turn, and the workloads again in each of several fresh realms.
 */
import { arch, availableParallelism, cpus, type } from 'node:os';
import Benchmark from 'benchmark';
import { InputError } from '../input-error';
import { measureHeap } from './heap';
import type { Host } from './hosts/host';
import { RemoteRealm } from './hosts/remote-realm';
import { poolOutcomes } from './pool';
import { appModules, programFor } from './program';
import type { Renderer } from './renderers';
import { FORMAT_VERSION, type Measurements, type Results, type WorkloadResult } from './report/report';
import { measureResponsiveness } from './responsiveness';
import { failure, runWorkload, type Outcome } from './runner';
import type { Selection } from './selection';
import type { Group, WorkloadInfo } from './workloads/workload';

export interface BenchOptions {
  startHost(): Promise<Host>;
  renderers: Renderer[];
  selection: Selection;
  /** For each renderer on each workload, in all its realms together. */
  seconds: number;
  /** How many fresh realms each renderer runs each workload in. */
  realms: number;
  /** The length of the apps' feed. */
  cards: number;
  /** Whether to time script plus layout as well. jsdom has no layout. */
  layout: boolean;
  /** For one iteration with its set-up, in seconds. */
  timeout: number;
  dist: string;
  cwd: string;
  /** `run` has no results yet. */
  onStart?(run: Measurements): void;
  onProgress?(title: string, fraction: number): void;
  onWorkload?(result: WorkloadResult): void;
}

type Entrant = { id: string; realm: RemoteRealm };

const runsApp = ({ group }: WorkloadInfo) => group === 'app' || group === 'stream';
const WITHOUT_LAYOUT: Group[] = ['server', 'stream', 'growth'];

export async function bench(options: BenchOptions): Promise<Measurements> {
  const { renderers, dist, timeout } = options;
  const hasApps = options.selection.workloads.some(runsApp);
  const apps = hasApps ? { modules: appModules(dist, options.cwd), cards: options.cards } : undefined;
  const programs = renderers.map((renderer) => programFor(renderer, dist, apps));
  const host = await options.startHost();
  const entrants = renderers.map(({ id }, index) => ({
    id,
    realm: new RemoteRealm(host, programs[index], timeout),
  }));
  try {
    await checkScenarios(entrants, options);
    const run = await measure(host, entrants, options);
    host.lost?.throwIfAborted();
    return run;
  } finally {
    await Promise.all(entrants.map(({ realm }) => realm.dispose()));
    await host.close();
  }
}

async function measure(host: Host, entrants: Entrant[], options: BenchOptions): Promise<Measurements> {
  const { selection, realms, onProgress } = options;
  const run = emptyRun(host, options);
  const total = selection.workloads.length * realms + Number(selection.heap) + Number(selection.transition);
  let done = 0;
  options.onStart?.(run);

  async function oneByOne<T>(title: string, take: (realm: RemoteRealm) => Promise<T | null>) {
    const results: Results<T> = {};
    for (const [index, { id, realm }] of entrants.entries()) {
      onProgress?.(title, (done + index / entrants.length) / total);
      try {
        const value = await take(realm);
        await realm.close();
        results[id] = value ? { status: 'measured', ...value } : { status: 'unsupported' };
      } catch (error) {
        results[id] = failure(error);
      }
    }
    done++;
    return results;
  }

  /** Runs each workload in one round of fresh realms after another, and reports it after the last. */
  async function inFreshRealms(workloads: Selection['workloads']) {
    const outcomes = workloads.map(() => new Map(entrants.map(({ id }) => [id, [] as Outcome[]])));
    // One that failed or lacks the feature would only do so again.
    const stillIn = (index: number) =>
      entrants.filter(({ id }) => outcomes[index].get(id)!.every(({ status }) => status === 'measured'));

    for (let round = 1; round <= realms; round++) {
      await Promise.all(entrants.map(({ realm }) => realm.dispose()));
      const needed = new Set(workloads.flatMap((_, index) => stillIn(index)));
      // A renderer that cannot load fails again in each measurement, where the report has a place for it.
      await Promise.allSettled(Array.from(needed, ({ realm }) => realm.page()));
      for (const [index, { bundle, ...workload }] of workloads.entries()) {
        const latest = await runWorkload(bundle ?? workload.id, stillIn(index), {
          Benchmark,
          seconds: options.seconds / realms,
          realms,
          signal: host.lost,
          isCold: index === 0,
          layout: options.layout && !WITHOUT_LAYOUT.includes(workload.group),
          onProgress: (fraction) => onProgress?.(workload.title, (done + fraction) / total),
        });
        done++;
        for (const id in latest) outcomes[index].get(id)!.push(latest[id]);
        if (round < realms) continue;
        const results = Object.fromEntries(
          Array.from(outcomes[index], ([id, all]) => [id, poolOutcomes(all)]),
        );
        run.workloads.push({ ...workload, results });
        options.onWorkload?.({ ...workload, results });
      }
    }
  }

  // First, while no realm holds anything that an earlier workload left.
  if (selection.heap) run.heap = await oneByOne('heap', (realm) => measureHeap(realm, host.name));
  // Apart, or only the renderers that have hooks would come to the table with code shaped by the apps.
  for (const isApp of [true, false]) {
    const workloads = selection.workloads.filter((workload) => runsApp(workload) === isApp);
    if (workloads.length > 0) await inFreshRealms(workloads);
  }
  if (selection.transition) run.transition = await oneByOne('transition', measureResponsiveness);
  return run;
}

/** A file that does not load is bad input, and is refused before any time is spent. */
async function checkScenarios(entrants: Entrant[], { renderers, selection }: BenchOptions): Promise<void> {
  const index = renderers.findIndex(({ library }) =>
    ['twinfold', 'react'].includes(library?.adapter.family ?? ''),
  );
  for (const { bundle } of selection.workloads) {
    if (!bundle) continue;
    if (index === -1)
      throw new InputError('A scenario needs the API of React. Name legacy, fiber or a React.');
    await entrants[index].realm.call('checkScenario', bundle).catch(({ message }: Error) => {
      throw new InputError(
        message.startsWith(bundle.entry) ? message : `${bundle.entry} did not load: ${message}`,
      );
    });
  }
}

function emptyRun(host: Host, { renderers, seconds, realms }: BenchOptions): Measurements {
  return {
    version: FORMAT_VERSION,
    date: new Date().toISOString(),
    environment: {
      host: host.name,
      hostVersion: host.version,
      node: process.versions.node,
      cpu: cpus()[0]?.model.trim() ?? 'unknown processor',
      cores: availableParallelism(),
      system: `${type()} ${arch()}`,
    },
    seconds,
    realms,
    renderers: renderers.map(({ id, label, kind, version, copyOf }) => ({
      id,
      label,
      kind,
      version,
      copyOf,
    })),
    workloads: [],
    heap: null,
    transition: null,
  };
}
