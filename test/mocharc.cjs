/**
 * What `npm test` runs: every file that needs no browser, install or minified bundle, on all the cores.
 */
const { availableParallelism } = require('node:os');

module.exports = {
  ...require('../.mocharc.json'),
  spec: '{.,lib,legacy,fiber,compare,build}/test/**/*.test.{js,jsx}',
  ignore: ['**/*.{browser,registry}.test.*', '**/minified/*'],
  parallel: true,
  jobs: Math.min(availableParallelism(), 8),
  reporter: 'dot',
};
