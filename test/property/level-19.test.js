/**
 * The programs of modern.test.js that do not suspend, with what React 19 added (support/added.js), against React 19.2.
 */
import { property } from './support/check.js';
import { programs } from './support/generate.js';
import { printProgram } from './support/print.js';
import { expectToEndAlike, expectToFollow } from './support/run.js';

const BASE = { level: 19, modern: true, portals: true, styles: true };
const DIALECTS = {
  errors: { ...BASE, throws: true },
};
const OPTIONS = { api: ['createRoot'] };

for (const [subject, dialect] of Object.entries(DIALECTS)) {
  describe(`generated programs at level 19, with ${subject}`, () => {
    property(
      "fiber has React 19's HTML, callback order and DOM order",
      programs(dialect, OPTIONS),
      (program) => expectToFollow('fiber@19', 'React 19', program),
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
