/**
 * Programs in React 15's vocabulary: each engine against the React that it follows.
 */
import { expect } from 'chai';
import { property } from './support/check.js';
import { programs } from './support/generate.js';
import { expectSameLog, isOperation } from './support/logs.js';
import { printProgram } from './support/print.js';
import { expectToFollow, runProgram } from './support/run.js';

const APIS = ['render', 'createRoot'];

describe('generated class and function components', () => {
  property(
    "legacy has React 15's HTML, callback order and DOM order",
    programs({ styles: true }, { api: APIS }),
    (program) => expectToFollow('legacy', 'React 15', program),
    printProgram,
  );

  property(
    "fiber has React 18's HTML, callback order and DOM order",
    programs({ styles: true }, { api: APIS }),
    (program) => expectToFollow('fiber', 'React 18', program),
    printProgram,
  );
});

describe("generated programs with moves: 'minimal'", () => {
  for (const engine of ['legacy', 'fiber']) {
    property(
      `${engine} keeps its HTML and callback order, and never moves more`,
      programs({ modern: true, portals: true, lists: true }, { api: APIS }),
      async (program) => {
        const forward = await runProgram(engine, program, { observe: true, moves: 'forward' });
        const minimal = await runProgram(engine, program, { observe: true, moves: 'minimal' });
        const others = (log) => log.filter((line) => !isOperation(line));
        expectSameLog({ forward: others(forward), minimal: others(minimal) });
        const allowed = movesPerStep(forward);
        movesPerStep(minimal).forEach((moves, index) => {
          expect(moves, `moves in step ${index + 1}`).to.be.at.most(allowed[index]);
        });
      },
      printProgram,
    );
  }
});

function movesPerStep(log) {
  const counts = [];
  for (const line of log) {
    if (line.startsWith('STEP')) counts.push(0);
    if (line.startsWith('DOM move')) counts[counts.length - 1]++;
  }
  return counts;
}
