/**
 * Runs the workloads of `twinfold bench` in the visitor's browser, with each engine in a frame of its own.
 */
import { scripts } from 'lab:assets';
import type { Moves } from '../../../lib/engine';
import { runWorkload, type Contestant, type Outcome } from '../../bench/runner';
import type { BenchmarkClass } from '../../bench/sampler';
import type { FromBenchmark, ToBenchmark } from '../frames/protocol';
import { ENGINES, type EngineName, type PerEngine } from '../model/moments';
import { Sandbox } from './sandbox';

/** From the page's benchmark.js script. */
declare const Benchmark: BenchmarkClass;

export interface BenchmarkOptions {
  workloads: string[];
  moves: Moves;
  /** For each engine on each workload. */
  seconds: number;
  /** Where the frames go. */
  host: HTMLElement;
  signal: AbortSignal;
  onProgress(workload: string, fraction: number): void;
  onResult(workload: string, outcomes: PerEngine<Outcome>): void;
}

/** Resolves when the run is over or has been cancelled. */
export async function runBenchmark(options: BenchmarkOptions): Promise<void> {
  const { workloads, seconds, signal, onProgress, onResult } = options;
  const frames = ENGINES.map((engine) => openFrame(engine, options));
  try {
    for (const [index, workload] of workloads.entries()) {
      const report = (fraction: number) => onProgress(workload, (index + fraction) / workloads.length);
      report(0);
      const outcomes = await runWorkload(workload, frames, {
        Benchmark,
        seconds,
        layout: false,
        isCold: index === 0,
        signal,
        onProgress: report,
      });
      onResult(workload, outcomes as PerEngine<Outcome>);
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    for (const frame of frames) frame.remove();
  }
}

/** The runner waits for each answer before it asks again, so one call is open at a time. */
function openFrame(engine: EngineName, { host, moves }: BenchmarkOptions): Contestant & { remove(): void } {
  let answer: (message: FromBenchmark) => void;
  const slot = host.appendChild(document.createElement('div'));
  const sandbox = new Sandbox<ToBenchmark, FromBenchmark>(slot, {
    title: `Benchmark on the ${engine} engine`,
    scripts: [scripts[engine], scripts.benchmark],
    receive: (message) => answer(message),
  });
  const call = <Result>(request: ToBenchmark) =>
    new Promise<Result>((resolve, reject) => {
      answer = (message) =>
        'error' in message ? reject(new Error(message.error)) : resolve(message.result as Result);
      sandbox.send(request);
    });
  return {
    id: engine,
    realm: {
      open: (workload) => call({ type: 'open', engine, moves, workload }),
      turn: (turn) => call({ type: 'turn', turn }),
      close: () => call({ type: 'close' }),
    },
    remove() {
      sandbox.remove();
      slot.remove();
    },
  };
}
