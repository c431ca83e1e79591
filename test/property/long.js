/**
 * The long run: 100,000 programs, shared evenly among the properties and among the processor's cores.
 * Each core takes its own seed, counting up from TWINFOLD_SEED.
 */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { readInteger } from './support/check.js';

const total = readInteger('TWINFOLD_TOTAL', 100000, 1);
const firstSeed = readInteger('TWINFOLD_SEED', 1000, 0);
const cores = Math.min(availableParallelism(), 8);

const cwd = fileURLToPath(new URL('.', import.meta.url));
const files = readdirSync(cwd).filter((name) => name.endsWith('.test.js') && name !== 'oracles.test.js');
const mocha = [
  createRequire(import.meta.url).resolve('mocha/bin/mocha.js'),
  '--no-config',
  '--import=tsx',
  '--require=./support/report-at-once.js',
  '--timeout=0',
  '--exit',
  ...files,
];

const listing = execFileSync(process.execPath, [...mocha, '--dry-run', '--reporter', 'json'], { cwd });
const properties = JSON.parse(listing).stats.tests;
const each = Math.ceil(total / properties / cores);
console.log(
  `${each * properties * cores} programs: ${properties} properties, ${cores} seeds, ${each} programs each`,
);

const exits = Array.from({ length: cores }, (_, index) => {
  const env = { ...process.env, TWINFOLD_PROGRAMS: each, TWINFOLD_SEED: firstSeed + index };
  return once(spawn(process.execPath, mocha, { cwd, env, stdio: 'inherit' }), 'exit');
});
process.exitCode = (await Promise.all(exits)).every(([code]) => code === 0) ? 0 : 1;
