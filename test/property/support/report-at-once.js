/**
 * Prints a failure as soon as its test ends. Mocha keeps them all for the end, which in a long run is far off.
 */
export const mochaHooks = {
  afterEach() {
    const test = this.currentTest;
    if (test.isFailed()) console.error(`\nFAILED: ${test.fullTitle()}\n${test.err.message}`);
  },
};
