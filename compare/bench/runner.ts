/**
 * Measures one workload on several renderers, in interleaved rounds.
 *
 * In a round every renderer takes one short turn, in a shuffled order. Whatever else the machine does
 * then falls on all of them alike, and ends up in the margins rather than in the ratios.
 */
import type { ScenarioBundle } from '../load/bundle';
import { createRandom, shuffled } from './random';
import type { Realm, TurnRequest } from './realm/realm';
import { createSampler, type BenchmarkClass, type Timing } from './sampler';

export interface Contestant {
  id: string;
  realm: Pick<Realm, 'open' | 'turn' | 'close'>;
}

export interface RunOptions {
  Benchmark: BenchmarkClass;
  /** For each renderer's script time. The pass with layout gets a third as much again. */
  seconds: number;
  layout: boolean;
  /** How many runs like this one will be pooled. They share the fewest turns that a renderer must take. */
  realms?: number;
  /** Lengthens the warm-up, for realms that have compiled nothing and whose heaps have yet to grow. */
  isCold?: boolean;
  /** Called after each round, with the share of this workload that is done. */
  onProgress?(fraction: number): void;
  /** Makes the run reject with the signal's reason, after the turn in hand. */
  signal?: AbortSignal;
}

export type Outcome = { status: 'measured'; script: Timing; withLayout: Timing | null } | Absence;

/** Why a renderer has no figure. */
export type Absence = { status: 'unsupported' } | { status: 'failed' | 'timed-out'; error: string };

export class TimeLimitError extends Error {}

const TURN_MILLISECONDS = 25;
const WARM_UP_SHARE = 1 / 3;
const FEWEST_ROUNDS = 5;
/** For a renderer whose turn takes a second, a wide margin is a better price than the wait. */
const SLOW_TURNS = 3;
const SLOW_TURN_MILLISECONDS = 1000;

/** `workload` is the id of a built-in one, or a scenario. The outcomes are by contestant id. */
export async function runWorkload(
  workload: string | ScenarioBundle,
  contestants: Contestant[],
  options: RunOptions,
): Promise<Record<string, Outcome>> {
  const field = new Field(contestants, options.signal);
  const { seconds, layout, onProgress } = options;
  const scriptShare = layout ? 0.6 : 1;
  try {
    await openAll(field, workload);
    const script = await runPass(field, {
      ...options,
      layout: false,
      onProgress: (fraction) => onProgress?.(fraction * scriptShare),
    });
    const withLayout = layout
      ? await runPass(field, {
          ...options,
          seconds: seconds / 3,
          isCold: false,
          onProgress: (fraction) => onProgress?.(scriptShare + fraction * (1 - scriptShare)),
        })
      : null;
    const outcome = (id: string): Outcome =>
      field.dropped.get(id) ?? {
        status: 'measured',
        script: script.get(id)!,
        withLayout: withLayout?.get(id) ?? null,
      };
    return Object.fromEntries(contestants.map(({ id }) => [id, outcome(id)]));
  } finally {
    await Promise.allSettled(contestants.map(({ realm }) => realm.close()));
  }
}

export function failure(error: unknown): Absence {
  const status = error instanceof TimeLimitError ? 'timed-out' : 'failed';
  return { status, error: String((error as Error)?.message ?? error) };
}

/** The contestants that are still running. One that fails drops out, and the others go on. */
class Field {
  readonly dropped = new Map<string, Absence>();
  /** How long each contestant's latest turn took, set-up included. */
  readonly paces = new Map<string, number>();
  private readonly random = createRandom();

  constructor(
    private readonly contestants: Contestant[],
    private readonly signal?: AbortSignal,
  ) {}

  get running(): Contestant[] {
    return this.contestants.filter(({ id }) => !this.dropped.has(id));
  }

  isSlow(id: string): boolean {
    return this.paces.get(id)! > SLOW_TURN_MILLISECONDS;
  }

  async round(visit: (contestant: Contestant) => Promise<unknown>, among = this.running): Promise<void> {
    for (const contestant of shuffled(among, this.random)) {
      this.signal?.throwIfAborted();
      const start = performance.now();
      try {
        await visit(contestant);
      } catch (error) {
        this.dropped.set(contestant.id, failure(error));
      }
      this.paces.set(contestant.id, performance.now() - start);
    }
  }
}

/** Every renderer gets the same data, so after one iteration all must show the same page. */
async function openAll(field: Field, workload: string | ScenarioBundle): Promise<void> {
  const digests = new Map<string, string | null>();
  await field.round(async ({ id, realm }) => {
    const opened = await realm.open(workload);
    if (opened) digests.set(id, opened.digest);
    else field.dropped.set(id, { status: 'unsupported' });
  });
  const ids = field.running.map(({ id }) => id);
  const allies = (id: string) => ids.filter((other) => digests.get(other) === digests.get(id));
  const majority = ids.map(allies).sort((a, b) => b.length - a.length)[0];
  for (const id of ids.filter((each) => !majority.includes(each))) {
    field.dropped.set(id, {
      status: 'failed',
      error: `Its DOM differs from that of ${majority.join(', ')}.`,
    });
  }
}

async function runPass(field: Field, options: RunOptions): Promise<Map<string, Timing>> {
  const { Benchmark, seconds, layout, realms = 1, onProgress } = options;
  const request = { milliseconds: Math.min(TURN_MILLISECONDS, seconds * 100), layout };
  await warmUp(field, request, options);

  const slowTurns = Math.ceil(SLOW_TURNS / realms);
  const rounds = Math.max(
    affordableRounds(field, seconds * (1 - WARM_UP_SHARE)),
    Math.ceil(FEWEST_ROUNDS / realms),
  );
  const turns = new Map(field.running.map(({ id }) => [id, field.isSlow(id) ? slowTurns : rounds]));
  const samplers = new Map(field.running.map(({ id }) => [id, createSampler(Benchmark, turns.get(id)!)]));
  const timings = new Map<string, Timing>();
  try {
    for (let round = 0; round < rounds; round++) {
      const due = field.running.filter(({ id }) => round < turns.get(id)!);
      await field.round(({ id, realm }) => samplers.get(id)!.add(() => realm.turn(request)), due);
      onProgress?.(WARM_UP_SHARE + ((1 - WARM_UP_SHARE) * (round + 1)) / rounds);
    }
    for (const { id } of field.running) timings.set(id, await samplers.get(id)!.timing);
    return timings;
  } finally {
    for (const [id, sampler] of samplers) if (!timings.has(id)) sampler.abort();
  }
}

/** Turns that are not counted. A slow renderer needs none: one long iteration has compiled its hot code. */
async function warmUp(
  field: Field,
  request: TurnRequest,
  { seconds, isCold, onProgress }: RunOptions,
): Promise<void> {
  const start = performance.now();
  const length = seconds * 1000 * (isCold ? 1 : WARM_UP_SHARE) * field.running.length;
  for (let elapsed = 0; elapsed < length; elapsed = performance.now() - start) {
    const quick = field.running.filter(({ id }) => !field.isSlow(id));
    if (quick.length === 0) return;
    onProgress?.((WARM_UP_SHARE * elapsed) / length);
    await field.round(({ realm }) => realm.turn(request), quick);
  }
}

function affordableRounds(field: Field, seconds: number): number {
  const paces = field.running.filter(({ id }) => !field.isSlow(id)).map(({ id }) => field.paces.get(id)!);
  if (paces.length === 0) return 0;
  const meanPace = paces.reduce((sum, pace) => sum + pace) / paces.length;
  return Math.round((seconds * 1000) / meanPace);
}
