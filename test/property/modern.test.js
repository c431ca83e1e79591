/**
 * Programs with everything: hooks, context, fragments, portals, memo, refs, boundaries and Suspense.
 */
import { property } from './support/check.js';
import { programs } from './support/generate.js';
import { printProgram } from './support/print.js';
import { expectToEndAlike, expectToFollow } from './support/run.js';

const EVERYTHING = { modern: true, portals: true, throws: true, suspends: true, styles: true };

describe('generated hooks, context, portals, boundaries and Suspense', () => {
  for (const api of ['createRoot', 'render']) {
    property(
      `fiber under ${api} has React 18's HTML, callback order and DOM order`,
      programs(EVERYTHING, { api: [api] }),
      (program) => expectToFollow('fiber', 'React 18', program),
      printProgram,
    );

    property(
      `legacy under ${api} ends each step at React 18's DOM`,
      programs({ ...EVERYTHING, portable: true }, { api: [api] }),
      (program) => expectToEndAlike('legacy', 'React 18', program),
      printProgram,
    );
  }
});
