/**
 * Between the steps of a program, something else edits the page, as translators and extensions do. The
 * oracle is the same program on the same engine, left alone.
 */
import fc from 'fast-check';
import { expect } from 'chai';
import { property } from './support/check.js';
import { programs } from './support/generate.js';
import { expectSameLog } from './support/logs.js';
import { visibleHtml } from './support/page.js';
import { printProgram } from './support/print.js';
import { Run, runProgram } from './support/run.js';

// Portals that share a container cannot tell each other's stand-ins apart: see docs/limits.md.
const quietPrograms = programs(
  { modern: true, portals: true, shares: false, clicks: false },
  { api: ['render', 'createRoot'], moves: ['forward', 'minimal'] },
);

const EDITS = {
  translate: (node, font) => isText(node) && (font.append(node.data), node.replaceWith(font)),
  wrap: (node, font) => !isComment(node) && (node.replaceWith(font), font.append(node)),
  insert: (node, font) => node.before(font),
  split: (node) => isText(node) && node.splitText(node.length >> 1),
  highlight(node, font) {
    if (!isText(node)) return;
    font.append(node.splitText(node.length >> 1));
    node.after(font);
  },
  normalize: (node) => node.parentNode.normalize(),
  remove: (node) => !isComment(node) && node.remove(),
};

const isText = (node) => node.nodeType === node.TEXT_NODE;
const isComment = (node) => node.nodeType === node.COMMENT_NODE;
const withoutFonts = (html) => html.replace(/<\/?font>/g, '').replace(/ portal \d+: (?= portal|$)/g, '');
const isCallback = (line) => !line.startsWith('HTML ');

function editedPrograms(...kinds) {
  const edit = fc.record({
    afterStep: fc.integer({ min: 1, max: 4 }),
    kind: fc.constantFrom(...kinds),
    nth: fc.nat(30),
  });
  return fc.tuple(quietPrograms, fc.array(edit, { minLength: 1, maxLength: 12, size: 'max' }));
}

function print([program, edits]) {
  const lines = edits.map(({ afterStep, kind, nth }) => `after step ${afterStep}: ${kind} node ${nth}`);
  return [printProgram(program), ...lines].join('\n');
}

describe('foreign edits to a generated page', () => {
  for (const engine of ['legacy', 'fiber']) {
    property(
      `${engine} shows the right text in the right places after nodes are translated, wrapped or added`,
      editedPrograms('translate', 'translate', 'wrap', 'insert'),
      async ([program, edits]) => {
        const untouched = await runProgram(engine, program, { serialize: visibleHtml });
        const { log } = await runEdited(engine, program, edits);
        expectSameLog({ untouched, edited: log.map(withoutFonts) });
      },
      print,
    );

    property(
      `${engine} shows the right text after it is split, highlighted or joined`,
      editedPrograms('split', 'highlight', 'normalize', 'normalize'),
      async ([program, edits]) => {
        const untouched = await runProgram(engine, program, { serialize: visibleHtml });
        const { log } = await runEdited(engine, program, edits);
        expectSameLog({ untouched, edited: log.map(withoutFonts) });
      },
      print,
    );

    property(
      `${engine} carries on, and keeps the remaining elements in order, after nodes are removed`,
      editedPrograms('remove', 'remove', 'translate', 'wrap'),
      async ([program, edits]) => {
        const untouched = await runProgram(engine, program, { serialize: visibleHtml });
        const { log: edited, lost } = await runEdited(engine, program, edits);
        expectSameLog({ untouched: untouched.filter(isCallback), edited: edited.filter(isCallback) });
        untouched.forEach((line, index) => {
          if (isCallback(line)) return;
          const [expected, actual] = [line, edited[index]].map((html) => html.match(/(?<=id=")n\d+/g) ?? []);
          // A removed element may come back, and a component that declined an update may show its id twice.
          const remaining = (ids) => ids.filter((id) => !lost.get(index)?.includes(id));
          expect(remaining(actual), `${edited[index]}\nagainst\n${line}\n`).to.eql(remaining(expected));
        });
      },
      print,
    );
  }
});

/** `lost` gives, for each line of HTML in the log, the ids of the elements that were then in a removed part. */
async function runEdited(engine, program, edits) {
  const removed = [];
  const lost = new Map();
  const run = new Run(engine, program, { serialize: visibleHtml });
  const { document } = run.renderer;
  for (const [index, step] of program.steps.entries()) {
    await run.take(step);
    const elements = removed.flatMap((node) => [node, ...node.querySelectorAll('[id]')]);
    lost.set(
      run.log.length - 1,
      elements.map((node) => node.id),
    );
    for (const { kind, nth } of edits.filter(({ afterStep }) => afterStep === index + 1)) {
      const nodes = [...run.page.stage.childNodes].flatMap(descendants);
      const node = nodes[nth % nodes.length];
      if (!node) continue;
      // As in React 15, `render` takes a container that has lost its tree for a new one.
      const isTop = node.parentNode.parentNode === run.page.stage;
      if (kind === 'remove' && isTop && engine === 'legacy' && run.api === 'render') continue;
      // In a container, pieces of text that was both split and joined are not known for ours: see docs/limits.md.
      if (isTop && /split|highlight/.test(kind) && edits.some((edit) => edit.kind === 'normalize')) continue;
      EDITS[kind](node, document.createElement('font'));
      if (kind === 'remove' && node.id) removed.push(node);
    }
  }
  await run.finish();
  return { log: run.log, lost };
}

/** What is already inside a <font> has had its edit. */
function descendants(parent) {
  const children = [...parent.childNodes].filter((node) => node.localName !== 'font');
  return children.flatMap((node) => [node, ...descendants(node)]);
}
