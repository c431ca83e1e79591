/**
 * Urgent updates, transitions, yields, promises and store writes, in any order, on an injected clock.
 */
import { property } from './support/check.js';
import { expectSoundSchedule, printSchedule, schedules } from './support/schedules.js';

describe('generated schedules', () => {
  for (const level of ['', '@19'])
    property(
      `fiber${level} tears no commit, loses and reorders no update, and ends at the legacy engine's state`,
      schedules,
      (schedule) => expectSoundSchedule(`fiber${level}`, `legacy${level}`, schedule),
      printSchedule,
    );
});
