/**
 * What `npm test` runs: every file that needs no browser, install or minified bundle, on all the cores.
 */
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { globSync } from 'tinyglobby';

const files = globSync('{,lib/,legacy/,fiber/,compare/,build/}test/**/*.test.{js,jsx}', {
  ignore: ['**/*.{browser,registry}.test.*', '**/minified/*'],
}).sort();

/** The first two walk the whole heap, which is small in a new worker. The short files come last, to even out the end. */
const FIRST = [
  /robustness\/(leaks|growth)/,
  /^test\/property/,
  /^(compare|build)|^test\/(package|robustness)/,
];

export default {
  ...JSON.parse(readFileSync(new URL('../.mocharc.json', import.meta.url), 'utf8')),
  spec: [...new Set([...FIRST.flatMap((pattern) => files.filter((file) => pattern.test(file))), ...files])],
  parallel: true,
  jobs: Math.min(availableParallelism(), 8),
  reporter: 'dot',
};
