/**
 * Programs in React 15's vocabulary: each engine against the React that it follows.
 */
import { expect } from 'chai';
import fc from 'fast-check';
import { property } from './support/check.js';
import { programs } from './support/generate.js';
import { expectSameLog, isOperation } from './support/logs.js';
import { Page } from './support/page.js';
import { printProgram } from './support/print.js';
import { getRenderer } from './support/renderers.js';
import { expectToFollow, runProgram } from './support/run.js';

const APIS = ['render', 'createRoot'];

describe('generated class and function components', () => {
  property(
    "legacy has React 15's HTML, callback order and DOM order",
    programs({ styles: true }, { api: APIS }),
    async (program) => {
      const expected = await runProgram('React 15', program, { observe: true });
      if (scramblesText(expected)) return;
      const actual = await runProgram('legacy', program, { observe: true });
      expectSameLog({ 'React 15': expected, legacy: actual });
    },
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
      `${engine} keeps its HTML and callback order`,
      // Portals that share a container have a row in docs/compatibility.md.
      programs({ modern: true, portals: true, shares: false, lists: true }, { api: APIS }),
      async (program) => {
        const forward = await runProgram(engine, program, { observe: true, moves: 'forward' });
        const minimal = await runProgram(engine, program, { observe: true, moves: 'minimal' });
        const others = (log) => log.filter((line) => !isOperation(line));
        expectSameLog({ forward: others(forward), minimal: others(minimal) });
      },
      printProgram,
    );

    const shuffled = fc.shuffledSubarray([...'abcdefghijkl']);
    property(
      `${engine} moves every kept row but those of a longest run in order`,
      fc.tuple(shuffled, shuffled),
      (lists) => {
        const renderer = getRenderer(engine);
        const { createElement } = renderer.React;
        const page = new Page(renderer, { observe: true });
        const root = renderer.createRoot(page.container, { api: 'render', moves: 'minimal' });
        for (const keys of lists) {
          page.takeOperations();
          root.render(
            createElement(
              'ul',
              null,
              keys.map((key) => createElement('li', { key }, key)),
            ),
          );
        }
        const moves = page.takeOperations().filter((line) => line.startsWith('DOM move'));
        const oldIndexes = lists[1].map((key) => lists[0].indexOf(key)).filter((index) => index >= 0);
        expect(page.container.textContent).to.equal(lists[1].join(''));
        expect(moves).to.have.length(oldIndexes.length - longestRun(oldIndexes));
        root.unmount();
        page.close();
      },
    );
  }
});

function longestRun(numbers) {
  const endingAt = [];
  for (const number of numbers)
    endingAt.push(1 + Math.max(0, ...endingAt.filter((_, i) => numbers[i] < number)));
  return Math.max(0, ...endingAt);
}

/** React 15 can move a text in front of its own opening comment: see docs/compatibility.md. */
function scramblesText(log) {
  return log.some((line, i) => {
    const opening = /^DOM move (<!-- react-text: \d+ -->)/.exec(line)?.[1];
    return opening && log[i + 1]?.endsWith(`before ${opening}`);
  });
}
