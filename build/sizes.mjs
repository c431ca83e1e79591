/**
 * Prints the sizes of the production UMD files, and fails if one is over its budget.
 *
 *   node build/sizes.mjs [folder]
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

/** In gzipped kB of 1,000 bytes. Each stands just above the file's size, so that growth is a decision. */
const BUDGETS = {
  'twinfold.min.js': 45.2,
  'twinfold.legacy.min.js': 34.4,
  'twinfold.fiber.min.js': 33.3,
  'twinfold.server.min.js': 23.4,
  'twinfold.19.min.js': 51.8,
  'twinfold.19.legacy.min.js': 39.9,
  'twinfold.19.fiber.min.js': 38,
  'twinfold.19.server.min.js': 29.6,
};

const folder = process.argv[2] ?? 'dist/umd';
const kB = (bytes) => `${(bytes / 1000).toFixed(2).padStart(6)} kB`;

for (const [file, budget] of Object.entries(BUDGETS)) {
  const code = readFileSync(join(folder, file));
  const gzipped = gzipSync(code, { level: 9 }).length;
  const isOver = gzipped > budget * 1000;
  console.log(
    `${file.padEnd(27)}${kB(code.length)}  ${kB(gzipped)} gzipped, ${isOver ? 'OVER' : 'within'} ${budget} kB`,
  );
  if (isOver) process.exitCode = 1;
}
