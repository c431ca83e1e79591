/**
 * Makes production code small, with terser: whole bundles for the script tags, and only the internal property
 * names for the modules, which the user's bundler minifies.
 */
import { readFileSync } from 'node:fs';
import { minify_sync as terser } from 'terser';

export const internalNames = readFileSync(new URL('internal-names.txt', import.meta.url), 'utf8')
  .replace(/#.*/g, '')
  .split(/\s+/)
  .filter(Boolean);

/** Left out are `c`, which the compiler runtime exports, and the letters of lib/internals-19.ts. */
const LETTERS = 'etnrolsiaufdphmgvbywkxCEDMPNRILOFUBVWKjqzGJQXYZ';

/**
 * Terser avoids only the names in the chunk before it. Two-letter names end in a capital, which keeps them clear
 * of real ones in other chunks, such as `id` and `is`.
 */
export function shortName(index) {
  const round = Math.floor(index / LETTERS.length);
  return LETTERS[index % LETTERS.length] + (round === 0 ? '' : String.fromCharCode(64 + round));
}

/** The list has been checked against the platform's names, so terser's own blanket rule for those is off. */
const properties = {
  regex: new RegExp(`^(${internalNames.join('|')})$`),
  builtins: true,
  nth_identifier: { get: shortName },
};

const COMPRESS = {
  passes: 2,
  pure_getters: true,
  lhs_constants: false,
  // Inlining a function that has one caller turns it into a closure, allocated anew on every call.
  reduce_funcs: false,
  inline: 1,
};

export function minify() {
  const options = { ecma: 2020, compress: COMPRESS, mangle: { properties } };
  return { name: 'minify', renderChunk: (code) => ({ code: terser(code, options).code, map: null }) };
}

/** One cache serves all the chunks of a build, so that they agree. */
export function shortenNames() {
  const nameCache = {};
  const options = { ecma: 2020, compress: false, mangle: { properties }, nameCache };
  const format = { beautify: true, preserve_annotations: true };
  return {
    name: 'shorten-names',
    renderChunk: (code) => ({ code: terser(code, { ...options, format }).code, map: null }),
  };
}
