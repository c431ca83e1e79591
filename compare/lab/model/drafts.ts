/**
 * The visitor's edits, kept in the browser at every keystroke, so that no reload or crash loses them.
 *
 * Each scenario has its own entry: opening another one, or a link, never overwrites an edit.
 */
import type { ServedScenario } from '../served';

/** A served file comes with what was built from it. */
export interface Scenario extends Pick<ServedScenario, 'file' | 'isApp' | 'bundle' | 'imports'> {
  /** A built-in's name. Any other scenario has its text's checksum too: see `identify`. */
  id: string;
  name: string;
  origin: 'built-in' | 'file' | 'link' | 'draft';
  /** The text before any edit. */
  source: string;
}

export interface Draft {
  scenario: Scenario;
  text: string;
}

/** A stored format. The number is its version. */
const PREFIX = 'twinfold-lab.1.';
const DRAFT = `${PREFIX}draft.`;

export function identify(name: string, source: string, origin: Scenario['origin']): Scenario {
  return { id: `${name}:${checksum(source)}`, name, origin, source };
}

export function checksum(text: string): string {
  let sum = 0;
  for (let i = 0; i < text.length; i++) sum = (Math.imul(sum, 31) + text.charCodeAt(i)) >>> 0;
  return sum.toString(36);
}

/** Returns false when the browser would not store it. */
export function saveDraft({ id, name, source }: Scenario, text: string): boolean {
  return write(DRAFT + id, text === source ? null : JSON.stringify({ name, source, text }));
}

export function loadDrafts(): Draft[] {
  return (attempt(() => Object.keys(localStorage)) ?? []).sort().flatMap((key): Draft[] => {
    const { name, source, text } =
      (key.startsWith(DRAFT) && attempt(() => JSON.parse(localStorage[key]))) || {};
    if ([name, source, text].some((field) => typeof field !== 'string')) return [];
    return [{ scenario: { id: key.slice(DRAFT.length), name, origin: 'draft', source }, text }];
  });
}

export function saveSetting(name: 'theme' | 'scenario', value: string): void {
  write(PREFIX + name, value);
}

export function loadSetting(name: 'theme' | 'scenario'): string | null {
  return attempt(() => localStorage.getItem(PREFIX + name));
}

function write(key: string, value: string | null): boolean {
  return (
    attempt(() => (value === null ? localStorage.removeItem(key) : localStorage.setItem(key, value))) !== null
  );
}

/** Storage can be full, switched off, or hold something else. */
function attempt<T>(work: () => T): T | null {
  try {
    return work();
  } catch {
    return null;
  }
}
