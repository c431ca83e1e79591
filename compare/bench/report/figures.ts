/**
 * Numbers in words, alike in every format.
 */
import { overlap, type Estimate } from '../statistics';
import { FLOOR, type Measurements } from './report';

const THREE_DIGITS = new Intl.NumberFormat('en', {
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
});

export const ABSENCES = { unsupported: 'n/a', failed: 'failed', 'timed-out': 'timed out' };

export function digits(value: number): string {
  return THREE_DIGITS.format(value);
}

export function duration(milliseconds: number): string {
  if (milliseconds >= 999.5) return `${digits(milliseconds / 1000)} s`;
  return milliseconds < 0.09995 ? `${digits(milliseconds * 1000)} µs` : `${digits(milliseconds)} ms`;
}

export function kilobytes(bytes: number): string {
  return `${digits(bytes / 1000)} kB`;
}

export function relativeMargin({ mean, margin }: Estimate): string {
  return `±${Math.ceil((100 * margin) / mean)}%`;
}

export function durationWithMargin(time: Estimate): string {
  return `${duration(time.mean)} ${relativeMargin(time)}`;
}

export interface Standing {
  /** The time as a multiple of the fastest renderer's. */
  ratio: number;
  place: 'fastest' | 'level' | 'behind' | 'floor';
}

/** The floor is no contestant: it is told what changed. `level` means no clear difference from the fastest. */
export function standings(times: Record<string, Estimate | null | undefined>): Record<string, Standing> {
  const entries = Object.entries(times).flatMap(([id, time]) => (time ? [{ id, time }] : []));
  const best =
    entries.filter(({ id }) => id !== FLOOR).sort((a, b) => a.time.mean - b.time.mean)[0] ?? entries[0];
  return Object.fromEntries(
    entries.map(({ id, time }) => {
      const rank = id === best.id ? 'fastest' : overlap(time, best.time) ? 'level' : 'behind';
      return [id, { ratio: time.mean / best.time.mean, place: id === FLOOR ? 'floor' : rank }];
    }),
  );
}

export function describeStanding({ ratio, place }: Standing): string {
  if (place === 'fastest') return 'fastest';
  return `${ratio.toFixed(2)}×${place === 'level' ? ' no clear difference' : ''}`;
}

/** Where and on what the figures were measured. */
export function describeRun({ environment, renderers, seconds, realms, date }: Measurements): string {
  const { host, hostVersion, node, cpu, cores, system } = environment;
  const place = host === 'jsdom' ? `jsdom ${hostVersion} on Node ${node}` : `${host} ${hostVersion}`;
  const builds = renderers.flatMap(({ kind, label, version, copyOf }) =>
    version && !copyOf ? [`${kind === 'peer' ? label.replace(/ \d+$/, '') : 'Twinfold'} ${version}`] : [],
  );
  const caveat = realms === 1 ? " With one realm, the margins leave out the optimiser's luck." : '';
  return (
    `${place}; ${cpu}, ${cores} ${cores === 1 ? 'core' : 'cores'}, ${system}; ${date.slice(0, 10)}; ` +
    `--seconds ${seconds}${realms ? ` --realms ${realms}` : ''}.${builds.length > 0 ? ` Production builds of ${[...new Set(builds)].join(', ')}.` : ''}${caveat}`
  );
}
