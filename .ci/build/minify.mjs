/**
 * Makes production bundles small, so that the source can keep its long names.
 */
import { readFileSync } from 'node:fs';
import terser from '@rollup/plugin-terser';
import { transformSync } from 'esbuild';

/** Roughly by frequency in minified code, which gzip rewards. */
const LETTERS = 'etnrioslaucfdpmhgvbywkxSCTEDMPNRIALOFUBHVWKjqzGJQXYZ';

export const internalNames = readFileSync(new URL('internal-names.txt', import.meta.url), 'utf8')
  .replace(/#.*/g, '')
  .split(/\s+/)
  .filter(Boolean);

/** Fixed by the list alone, so that every chunk and bundle of one build agrees. */
const shortNames = Object.fromEntries(
  [...new Set(internalNames)].map((name, index) => [name, shortName(index)]),
);
const listed = new RegExp(`^(${internalNames.join('|').replaceAll('$', '\\$')})$`);
const shortened = new Map();

export function shortenNames(code) {
  if (!shortened.has(code)) {
    const options = { mangleProps: listed, mangleQuoted: true, mangleCache: shortNames };
    shortened.set(code, transformSync(code, options).code);
  }
  return shortened.get(code);
}

export function minify() {
  return terser({
    ecma: 2020,
    compress: {
      passes: 2,
      pure_getters: true,
      // Inlining a function that has one caller turns it into a closure, allocated anew on every call.
      reduce_funcs: false,
    },
  });
}

/** Two-letter names end in a capital, which keeps them clear of real ones such as `id` and `is`. */
function shortName(index) {
  if (index < LETTERS.length) return LETTERS[index];
  const capitals = LETTERS.replace(/[a-z]/g, '');
  const rest = index - LETTERS.length;
  return LETTERS[Math.floor(rest / capitals.length)] + capitals[rest % capitals.length];
}
