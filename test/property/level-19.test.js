/**
 * The programs of modern.test.js, with what React 19 added (support/added.js), against React 19.2.
 */
import { property } from './support/check.js';
import { programs } from './support/generate.js';
import { printProgram } from './support/print.js';
import { expectToCommitAlike, expectToEndAlike, expectToFollow } from './support/run.js';

const BASE = { level: 19, modern: true, portals: true, styles: true };
const KINDS = {
  errors: [{ ...BASE, throws: true }, expectToFollow],
  // How often a suspended render is tried has a row in docs/compatibility.md.
  Suspense: [{ ...BASE, throws: true, suspends: true }, expectToCommitAlike],
};
const OPTIONS = { api: ['createRoot'] };

for (const [subject, [dialect, expectAlike]] of Object.entries(KINDS)) {
  describe(`generated programs at level 19, with ${subject}`, () => {
    property(
      "fiber has React 19's HTML, callback order and DOM order",
      programs(dialect, OPTIONS),
      (program) => expectAlike('fiber@19', 'React 19', program),
      printProgram,
    );

    property(
      "legacy ends each step at React 19's DOM",
      programs({ ...dialect, portable: true }, OPTIONS),
      (program) => expectToEndAlike('legacy@19', 'React 19', program),
      printProgram,
    );
  });
}
