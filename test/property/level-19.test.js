/**
 * The programs of modern.test.js, with what React 19 added (support/added.js), against React 19.2.
 */
import { property } from './support/check.js';
import { programs } from './support/generate.js';
import { expectSameLog, isOutcome } from './support/logs.js';
import { visibleHtml } from './support/page.js';
import { printProgram } from './support/print.js';
import {
  expectToCommitAlike,
  expectToCommitAlikeInSight,
  expectToEndAlike,
  expectToFollow,
  runProgram,
  unlessReactNeverRests,
} from './support/run.js';

const BASE = { level: 19, modern: true, portals: true, styles: true };
const KINDS = {
  errors: [{ ...BASE, throws: true }, expectToFollow],
  // How often a suspended render is tried has a row in docs/compatibility.md.
  Suspense: [{ ...BASE, throws: true, suspends: true }, expectToCommitAlike],
  Activity: [{ ...BASE, throws: true, hides: true }, expectToFollow],
  // So has a sibling that throws in hidden content that has suspended.
  'Activity and Suspense': [{ ...BASE, hides: true, suspends: true }, expectToCommitAlikeInSight],
};
const OPTIONS = { api: ['createRoot'] };

for (const [subject, [dialect, expectAlike]] of Object.entries(KINDS)) {
  describe(`generated programs at level 19, with ${subject}`, () => {
    property(
      "fiber has React 19's HTML, callback order and DOM order",
      programs(dialect, OPTIONS),
      unlessReactNeverRests((program) => expectAlike('fiber@19', 'React 19', program)),
      printProgram,
    );

    property(
      "legacy ends each step at React 19's DOM",
      // Legacy renders hidden content at once, so its errors meet a boundary that is still mounting.
      programs({ ...dialect, portable: true, throws: !dialect.hides }, OPTIONS),
      unlessReactNeverRests((program) => expectToEndAlike('legacy@19', 'React 19', program)),
      printProgram,
    );
  });
}

describe('generated programs at level 19, under render', () => {
  property(
    "fiber ends each step at the DOM of React 19's createRoot",
    programs({ ...KINDS.Suspense[0], portable: true }, OPTIONS),
    unlessReactNeverRests(async (program) => {
      const outcomes = async (name, api) =>
        (await runProgram(name, program, { api, serialize: visibleHtml })).filter(isOutcome);
      const expected = await outcomes('React 19', 'createRoot');
      expectSameLog({ 'React 19': expected, fiber: await outcomes('fiber@19', 'render') });
    }),
    printProgram,
  );
});
