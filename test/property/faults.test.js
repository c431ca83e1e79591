/**
 * One callback, chosen at random from all that a program calls, throws once.
 */
import { property } from './support/check.js';
import { expectToSurviveFault, faultyPrograms } from './support/faults.js';
import { printProgram } from './support/print.js';

describe('a throw from a random callback', () => {
  for (const engine of ['legacy', 'fiber', 'legacy@19', 'fiber@19']) {
    property(
      `surfaces once on ${engine}, leaves no effect running, spares other roots and allows a new render`,
      faultyPrograms(engine.endsWith('@19') ? 19 : 18),
      (program) => expectToSurviveFault(engine, program),
      printProgram,
    );
  }
});
