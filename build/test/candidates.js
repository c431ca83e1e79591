/**
 * Prints the property names in the built bundle that could join build/internal-names.txt. Another bundle may be
 * given as the argument.
 */
import { readFileSync } from 'node:fs';
import { internalNames } from '../minify.mjs';
import { fromTop } from '../sources.mjs';
import { findObjections } from './rule.js';

const bundle = readFileSync(process.argv[2] ?? fromTop('dist/umd/twinfold.19.min.js'), 'utf8');
const present = new Set(bundle.match(/(?<=\.)\w{3,}/g));
for (const name of internalNames) present.delete(name);
const names = [...findObjections()].filter(
  ([name, objections]) => present.has(name) && objections.length === 0,
);
console.log(names.map(([name]) => name).join(' '));
