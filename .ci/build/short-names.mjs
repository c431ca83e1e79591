/**
 * Shortens the property names of internal-names.txt, so that the source can keep its long ones.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

/** Roughly by frequency in minified code, which gzip rewards. */
export const LETTERS = 'etnrolsiaucfdphmgvbywkxSCTEDMPNRIALOFUBHVWKjqzGJQXYZ';

export const internalNames = readFileSync(new URL('internal-names.txt', import.meta.url), 'utf8')
  .replace(/#.*/g, '')
  .split(/\s+/)
  .filter(Boolean);

/** Fixed before any bundling, so that all the chunks of one build agree. */
export const shortNames = chooseShortNames();

const listed = new RegExp(`^(${internalNames.join('|')})$`);
const shortened = new Map();

export function shortenNames(code) {
  if (!shortened.has(code)) {
    const options = { mangleProps: listed, mangleQuoted: true, mangleCache: shortNames };
    shortened.set(code, transformSync(code, options).code);
  }
  return shortened.get(code);
}

/** The names that the source uses most get one letter. */
function chooseShortNames() {
  const uses = new Map(internalNames.map((name) => [name, 0]));
  for (const [, name] of ['lib', 'legacy', 'fiber']
    .map(readSource)
    .join()
    .matchAll(/\.(\w+)/g)) {
    if (uses.has(name)) uses.set(name, uses.get(name) + 1);
  }
  const byUse = internalNames.toSorted((a, b) => uses.get(b) - uses.get(a));
  return Object.fromEntries(byUse.map((name, index) => [name, shortName(index)]));
}

function readSource(folder) {
  const base = new URL(`../../${folder}/`, import.meta.url);
  const files = readdirSync(base, { recursive: true }).filter((name) => name.endsWith('.ts'));
  return files.map((name) => readFileSync(new URL(name, base), 'utf8'));
}

/** Two-letter names end in a capital, which keeps them clear of real ones such as `id` and `is`. */
function shortName(index) {
  if (index < LETTERS.length) return LETTERS[index];
  const rest = index - LETTERS.length;
  return LETTERS[rest % 20] + 'SCTEDMPNRIALOFUBH'[Math.floor(rest / 20)];
}
