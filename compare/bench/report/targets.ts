/**
 * The `targets` field of the JSON report, which format version 1 promises to the programs that read it. Nothing
 * that a person reads shows it.
 */
import { ratio } from '../statistics';
import { measured, type Measurements } from './report';
import { timeOf, type Report } from './summary';

export interface Target {
  name: string;
  value: number;
  /** Null where the figure is a median. */
  margin: number | null;
  limit: number;
  unit: 'ratio' | 'ms';
  met: boolean;
}

/** Each engine, and the React that it follows. */
const FOLLOWS = [
  ['legacy', 'react-15'],
  ['fiber', 'react-18'],
] as const;
const MINIMAL = ['legacy-minimal', 'fiber-minimal'];

/** A target is left out when the run lacks one of its two sides. */
export function targetsOf(run: Measurements, means: Report['means']): Target[] {
  const label = (id: string) => run.renderers.find((renderer) => renderer.id === id)!.label;
  const pair = (ours: string, theirs: string) => `${label(ours)} / ${label(theirs)}`;

  function speed(ours: string, theirs: string, limit: number): Target[] {
    const [top, bottom] = [means[ours]?.script, means[theirs]?.script];
    if (!top || !bottom) return [];
    const { mean, margin } = ratio(top, bottom);
    return [{ name: pair(ours, theirs), value: mean, margin, limit, unit: 'ratio', met: mean <= limit }];
  }

  /** Met when no workload is clearly slower. If one is, a noisier one with a higher ratio must not hide it. */
  function worstWorkload(ours: string, theirs: string): Target[] {
    const ratios = run.workloads.flatMap((workload) => {
      const [top, bottom] = [timeOf(workload, ours), timeOf(workload, theirs)];
      return top && bottom ? [{ title: workload.title, ...ratio(top, bottom) }] : [];
    });
    if (ratios.length === 0) return [];
    const clear = ratios.filter(({ mean, margin }) => mean - margin > 1);
    const [{ title, mean, margin }] = (clear.length > 0 ? clear : ratios).sort((a, b) => b.mean - a.mean);
    const name = `${pair(ours, theirs)}, worst: ${title}`;
    return [{ name, value: mean, margin, limit: 1, unit: 'ratio', met: clear.length === 0 }];
  }

  function heap(ours: string, theirs: string): Target[] {
    const [top, bottom] = [measured(run.heap?.[ours]), measured(run.heap?.[theirs])];
    return top && bottom
      ? [atMost(`${pair(ours, theirs)}, heap`, top.bytes / bottom.bytes, 0.8, 'ratio')]
      : [];
  }

  const scriptTime = (id: string) => means[id]?.script?.mean ?? Infinity;
  const [fasterMinimal] = MINIMAL.toSorted((a, b) => scriptTime(a) - scriptTime(b));
  const slice = measured(run.transition?.fiber)?.longestSlice;
  const hasPeers = run.renderers.some(({ kind }) => kind === 'peer');
  return [
    ...speed('legacy', 'react-15', 0.5),
    ...speed('fiber', 'react-18', 0.7),
    ...speed('fiber', 'react-19', 0.7),
    ...MINIMAL.flatMap((id) => speed(id, 'preact', 0.75)),
    ...speed(fasterMinimal, 'inferno', 1.3),
    ...FOLLOWS.flatMap(([ours, theirs]) => worstWorkload(ours, theirs)),
    ...FOLLOWS.flatMap(([ours, theirs]) => heap(ours, theirs)),
    ...(slice !== undefined && hasPeers ? [atMost("fiber's longest render slice", slice, 8, 'ms')] : []),
  ];
}

function atMost(name: string, value: number, limit: number, unit: Target['unit']): Target {
  return { name, value, margin: null, limit, unit, met: value <= limit };
}
