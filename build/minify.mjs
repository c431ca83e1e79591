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

/** Commonest first. Names made of these alone come out longer, but gzip them smaller. */
const LOWER_CASE = [...'etnrolsiaucfdphmgvbywkxjqz'];
const PAIRS = LOWER_CASE.flatMap((second) => LOWER_CASE.map((first) => first + second));
const SHORT_NAMES = [...LETTERS, ...PAIRS.filter((pair) => !/^(as|at|id|is|on)$/.test(pair))];

export const shortName = (index) => SHORT_NAMES[index];

function variableName(index) {
  const rest = Math.floor(index / LOWER_CASE.length);
  return LOWER_CASE[index % LOWER_CASE.length] + (rest > 0 ? variableName(rest - 1) : '');
}

/** The list has been checked against the platform's names, so terser's own blanket rule for those is off. */
const properties = { regex: new RegExp(`^(${internalNames.join('|')})$`), builtins: true };

/** A name's place in the list decides its short form, so all the chunks of a build agree. */
const nameCache = () => ({
  props: { props: Object.fromEntries(internalNames.map((name, index) => [`$${name}`, shortName(index)])) },
});

const COMPRESS = {
  passes: 2,
  pure_getters: true,
  lhs_constants: false,
  // Inlining a function that has one caller turns it into a closure, allocated anew on every call.
  reduce_funcs: false,
  inline: 1,
};

export function minify() {
  const mangle = { properties, nth_identifier: { get: variableName } };
  const options = { ecma: 2020, compress: COMPRESS, mangle };
  const run = (code) => terser(code, { ...options, nameCache: nameCache() }).code;
  return { name: 'minify', renderChunk: (code) => ({ code: bracketFactory(run(code)), map: null }) };
}

export function shortenNames() {
  const format = { beautify: true, preserve_annotations: true };
  const options = { ecma: 2020, compress: false, mangle: { properties }, format };
  const run = (code) => terser(code, { ...options, nameCache: nameCache() }).code;
  return { name: 'shorten-names', renderChunk: (code) => ({ code: run(code), map: null }) };
}

/**
 * Brackets around a function tell a browser that it runs at once, so that it is parsed once and not twice. Terser
 * drops those that rollup puts around the UMD factory, and its `wrap_func_args` would add them to every callback.
 */
function bracketFactory(code) {
  const bracketed = code.replace(/\(this,(function\(\)\{[^]*\})\);$/, '(this,($1));');
  if (bracketed === code) throw new Error('Could not find the UMD factory in the minified bundle.');
  return bracketed;
}
