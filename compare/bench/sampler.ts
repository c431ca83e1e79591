/**
 * Lets several benchmark.js benchmarks take turns.
 *
 * Left alone, benchmark.js runs one benchmark to its end before the next, and times set-up with the
 * rest. Here each is deferred: it asks for a sample and waits. The sample is taken when its turn comes, and
 * carries the realm's own reading of the timed parts. The statistics of one realm are benchmark.js's.
 */
import type Benchmark from 'benchmark';
import type { Turn } from './realm/realm';
import type { Estimate } from './statistics';

export type BenchmarkClass = typeof Benchmark;

/** Times are in milliseconds for one operation. */
export interface Timing extends Estimate {
  opsPerSecond: number;
  iterations: number;
  /** One for each turn. */
  samples: number[];
}

export interface Sampler {
  add(takeTurn: () => Promise<Turn>): Promise<void>;
  /** Resolves once all the samples have been added. */
  timing: Promise<Timing>;
  abort(): void;
}

export function createSampler(Benchmark: BenchmarkClass, samples: number): Sampler {
  let offer: (deferred: Benchmark.Deferred) => void;
  const nextRequest = () => new Promise<Benchmark.Deferred>((resolve) => (offer = resolve));
  let request = nextRequest();
  let iterations = 0;

  const benchmark = new Benchmark({
    fn: (deferred: Benchmark.Deferred) => offer(deferred),
    defer: true,
    delay: 0,
    // One turn is one sample however short it is, and the count of samples alone ends the run.
    minTime: Number.MIN_VALUE,
    minSamples: samples,
    maxTime: -1,
  });

  const timing = new Promise<Timing>((resolve) =>
    benchmark.on('complete', () => {
      const { mean, moe, sample } = benchmark.stats;
      const inMilliseconds = Array.from(sample, (seconds) => seconds * 1000);
      resolve({
        mean: mean * 1000,
        margin: moe * 1000,
        opsPerSecond: benchmark.hz,
        iterations,
        samples: inMilliseconds,
      });
    }),
  );
  benchmark.run({ async: true });

  return {
    timing,
    async add(takeTurn) {
      const deferred = await request;
      const turn = await takeTurn();
      iterations += turn.iterations;
      request = nextRequest();
      deferred.resolve();
      deferred.elapsed = turn.time / 1000; // `resolve` wrote the wall time, and reads it back in a later task.
    },
    abort: () => void benchmark.abort(),
  };
}
