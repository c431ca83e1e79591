/**
 * One run of the benchmark: a realm for each renderer, then each measurement in turn.
 */
import { arch, availableParallelism, cpus, type } from 'node:os';
import Benchmark from 'benchmark';
import { InputError } from '../input-error';
import { measureHeap } from './heap';
import type { Host } from './hosts/host';
import { RemoteRealm } from './hosts/remote-realm';
import { programFor } from './program';
import type { Renderer } from './renderers';
import { FORMAT_VERSION, type Measurements, type Results, type WorkloadResult } from './report/report';
import { measureResponsiveness } from './responsiveness';
import { failure, runWorkload } from './runner';
import type { Selection } from './selection';

export interface BenchOptions {
  startHost(): Promise<Host>;
  renderers: Renderer[];
  selection: Selection;
  /** For each renderer on each workload. */
  seconds: number;
  /** Whether to time script plus layout as well. jsdom has no layout. */
  layout: boolean;
  /** For one iteration with its set-up, in seconds. */
  timeout: number;
  dist: string;
  /** `run` has no results yet. */
  onStart?(run: Measurements): void;
  onProgress?(title: string, fraction: number): void;
  onWorkload?(result: WorkloadResult): void;
}

type Entrant = { id: string; realm: RemoteRealm };

export async function bench(options: BenchOptions): Promise<Measurements> {
  const { renderers, dist, timeout } = options;
  const programs = renderers.map((renderer) => programFor(renderer, dist));
  const host = await options.startHost();
  const entrants = renderers.map(({ id }, index) => ({
    id,
    realm: new RemoteRealm(host, programs[index], timeout),
  }));
  try {
    await checkScenarios(entrants, options);
    // A renderer that cannot load fails again in each measurement, where the report has a place for it.
    await Promise.allSettled(entrants.map(({ realm }) => realm.page()));
    const run = await measure(host, entrants, options);
    host.lost?.throwIfAborted();
    return run;
  } finally {
    await Promise.all(entrants.map(({ realm }) => realm.dispose()));
    await host.close();
  }
}

async function measure(host: Host, entrants: Entrant[], options: BenchOptions): Promise<Measurements> {
  const { selection, seconds, onProgress } = options;
  const isBrowser = host.name === 'Chromium';
  const run = emptyRun(host, options);
  const total = selection.workloads.length + Number(selection.heap) + Number(selection.transition);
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

  // First, while no realm holds anything that an earlier workload left. jsdom's tables are slow and heavy.
  if (selection.heap) run.heap = await oneByOne('heap', (realm) => measureHeap(realm, isBrowser ? 5 : 1));
  for (const { bundle, ...workload } of selection.workloads) {
    const results = await runWorkload(bundle ?? workload.id, entrants, {
      Benchmark,
      seconds,
      signal: host.lost,
      isCold: run.workloads.length === 0,
      layout: options.layout && workload.group !== 'server' && workload.group !== 'growth',
      onProgress: (fraction) => onProgress?.(workload.title, (done + fraction) / total),
    });
    done++;
    run.workloads.push({ ...workload, results });
    options.onWorkload?.({ ...workload, results });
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

function emptyRun(host: Host, { renderers, seconds }: BenchOptions): Measurements {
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
    renderers: renderers.map(({ id, label, kind, version }) => ({ id, label, kind, version })),
    workloads: [],
    heap: null,
    transition: null,
  };
}
