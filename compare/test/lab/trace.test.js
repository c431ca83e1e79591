/**
 * The lab draws from the trace alone. These tests replay traces of generated programs, and hold what the
 * lab would draw against the page and the source files.
 */
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { outline } from '../../lab/model/outline';
import { findDefinition } from '../../lab/model/source-place';
import { Timeline } from '../../lab/model/timeline';
import { createNarrator } from '../../story';
import { property } from '../../../test/property/support/check.js';
import { programs } from '../../../test/property/support/generate.js';
import { printProgram } from '../../../test/property/support/print.js';
import { Run } from '../../../test/property/support/run.js';

const FEATURES = { modern: true, throws: true, suspends: true };
const checkedPlaces = new Set();

for (const engine of ['legacy', 'fiber']) {
  describe(`the trace of the ${engine} engine`, () => {
    property(
      'adds up to the tree on the page, leaves nothing open, and names real functions',
      programs(FEATURES, { api: ['createRoot', 'render'] }),
      async (program) => {
        const run = new Run(engine, program, { development: true });
        const timeline = new Timeline();
        const narrate = createNarrator();
        const sentences = [];
        const stop = run.React.subscribeToTrace((event) => {
          timeline.append('all', [{ type: 'trace', event, time: 0, dom: [] }]);
          sentences.push(narrate(event));
        });
        try {
          for (const step of program.steps) {
            await run.take(step);
            if (timeline.moments.length > 0) expectAtRest(timeline, run.page.container);
          }
        } finally {
          stop();
          await run.finish();
        }
        expect(sentences.filter((text) => /\ba node\b|undefined|<null>| runs on /.test(text))).to.deep.equal(
          [],
        );
        for (const { place } of timeline.states) expectDefined(place);
      },
      printProgram,
    );
  });
}

function expectAtRest({ states, nodes, newcomers }, container) {
  const index = states.length - 1;
  const state = states[index];
  const rows = outline(state.root ?? state.current, nodes.at(index), (node) =>
    newcomers.childrenAt(node, index),
  );
  const drawn = rows.filter(({ node }) => /^(Host|ReactDOM)Component$/.test(node.kind));
  const elements = [...container.querySelectorAll(':not(b:not([id]))')]; // Inner HTML has no instances.
  expect(drawn.map(({ node }) => node.name)).to.deep.equal(elements.map((element) => element.localName));
  drawn.forEach(({ node }, at) => node.text !== null && expect(elements[at].textContent).to.equal(node.text));
  expect(state).to.include({
    calls: null,
    transactions: null,
    dirty: null,
    workInProgress: null,
    phase: null,
  });
}

function expectDefined({ path, name }) {
  if (checkedPlaces.has(path + name)) return;
  const source = readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
  expect(findDefinition(source, name), `${name} in ${path}`).to.be.above(0);
  checkedPlaces.add(path + name);
}
