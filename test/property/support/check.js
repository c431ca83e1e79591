/**
 * Declares a property test. The environment chooses how many programs it gets, and which.
 */
import { basename } from 'node:path';
import fc from 'fast-check';
import { discardRenderers } from './renderers.js';

const numRuns = readInteger('TWINFOLD_PROGRAMS', 200, 1);
const seed = readInteger('TWINFOLD_SEED', 1, 0);
const SHRINK_LIMIT_MS = 30000;
const path = process.env.TWINFOLD_PATH;

/** `test` throws to reject a value, and `print` makes the shrunk value readable. */
export function property(title, arbitrary, test, print = fc.stringify) {
  it(title, async function () {
    this.timeout(0);
    const result = await fc.check(fc.asyncProperty(arbitrary, withShrinkLimit(isolated(test))), {
      numRuns,
      seed,
      ...(path && { path }),
    });
    if (!result.failed) return;
    if (!result.counterexample) throw new Error(fc.defaultReportMessage(result));
    const { counterexample, counterexamplePath, errorInstance } = result;
    const cause = errorInstance.name === 'AssertionError' ? errorInstance.message : errorInstance.stack;
    const select = `test/property/${basename(this.test.file)} -f ${JSON.stringify(this.test.fullTitle())}`;
    const replay = `TWINFOLD_SEED=${seed} TWINFOLD_PATH=${counterexamplePath} npx mocha ${select}`;
    throw new Error(`\n\n${print(counterexample[0])}\n\n${cause}\n\nReplay it with:\n${replay}\n`);
  });
}

/** Shrinking a large program can take minutes. Past the limit, the smallest failure so far is reported. */
function withShrinkLimit(test) {
  let deadline = Infinity;
  return async (value) => {
    if (Date.now() > deadline) return;
    try {
      await test(value);
    } catch (error) {
      deadline = Math.min(deadline, Date.now() + SHRINK_LIMIT_MS);
      throw error;
    }
  };
}

/** A failure may leave a renderer in any state, and the next program must not inherit it. */
export function isolated(test) {
  return async (value) => {
    try {
      await test(value);
    } catch (error) {
      discardRenderers();
      throw error;
    }
  };
}

export function readInteger(name, fallback, least) {
  const text = process.env[name];
  if (text === undefined || text === '') return fallback;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`${name} is "${text}". Use a whole number from ${least} up.`);
}
