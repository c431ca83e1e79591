/**
 * What `npm test` runs: every file that needs no browser, install or minified bundle, on all the cores.
 */
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

export default {
  ...JSON.parse(readFileSync(new URL('../.mocharc.json', import.meta.url), 'utf8')),
  spec: '{.,lib,legacy,fiber,compare,build}/test/**/*.test.{js,jsx}',
  ignore: ['**/*.{browser,registry}.test.*', '**/minified/*'],
  parallel: true,
  jobs: Math.min(availableParallelism(), 8),
  reporter: 'dot',
};
