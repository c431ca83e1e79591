/**
 * Generated trees as server markup, and that markup brought back to life.
 */
import { expect } from 'chai';
import { property } from './support/check.js';
import { programs } from './support/generate.js';
import { expectSameLog, isOutcome } from './support/logs.js';
import { visibleHtml } from './support/page.js';
import { printProgram } from './support/print.js';
import { Run, runProgram } from './support/run.js';

const MODERN = { modern: true, ids: true, styles: true };
const identifierPrefix = ['', 'app-'];

describe('generated trees on the server', () => {
  const pairs = [
    ['legacy', 'React 15', programs({})],
    ['fiber', 'React 18', programs({ ...MODERN, suspends: true }, { identifierPrefix })],
  ];
  for (const [engine, oracle, trees] of pairs) {
    property(
      `engine: '${engine}' gives ${oracle}'s markup and callback order`,
      trees,
      (program) => {
        const logs = { [oracle]: serve(oracle, program).log, [engine]: serve(engine, program).log };
        expectSameLog(logs);
      },
      printProgram,
    );
  }
});

describe('generated trees, hydrated', () => {
  for (const engine of ['legacy', 'fiber']) {
    const api = ['render', 'createRoot'];
    property(
      `${engine} keeps the nodes and ids of either engine's markup and React 18's, and updates them`,
      programs(
        { ...MODERN, portable: true },
        { api, identifierPrefix, server: ['legacy', 'fiber', 'React 18'] },
      ),
      (program) => expectToHydrate(engine, program),
      printProgram,
    );

    property(
      `${engine} keeps the nodes of React 15's markup, and updates them`,
      programs({ portable: true }, { api, server: ['React 15'] }),
      (program) => expectToHydrate(engine, program),
      printProgram,
    );
  }
});

function serve(name, program) {
  const run = new Run(name, program);
  run.isOnServer = true;
  const element = run.element(firstT(program));
  const options = { identifierPrefix: program.options.identifierPrefix };
  // React 15 renders only elements. The template holds React's own words on why a boundary is pending.
  let markup = '';
  try {
    if (element || program.modern) markup = run.renderer.renderToString(element, options);
  } catch (error) {
    run.log.length = 0; // React tries the siblings of what suspends with no boundary before it gives up.
    run.surfaced('uncaught', error);
  }
  run.write(`MARKUP ${markup.replace(/<template .*?>/gs, '<template>')}`);
  run.page.close();
  return { markup, log: run.log, ids: run.ids };
}

const firstT = (program) => program.steps[0]?.t ?? 0;

async function expectToHydrate(engine, original) {
  const steps = [{ do: 'render', t: firstT(original) }, ...original.steps.slice(1)];
  // React 18's `hydrate` takes no prefix.
  const options = { ...original.options, ...(original.options.api === 'render' && { identifierPrefix: '' }) };
  const program = { ...original, options, steps };
  const { markup, ids } = serve(program.options.server, program);
  const run = new Run(engine, program, { hydrate: true, serialize: visibleHtml });
  const { container } = run.page;
  container.innerHTML = markup;
  const served = [...container.querySelectorAll('[id]')];

  await run.take(steps[0]);
  const kept = [...container.querySelectorAll('[id]')];
  expect(
    run.log.filter((line) => line.startsWith('ERROR')),
    markup,
  ).to.eql([]);
  expect(
    served.filter((node, index) => node !== kept[index]).map((node) => node.id),
    `lost from ${markup}`,
  ).to.eql([]);
  expect([...new Set(run.ids)].sort(), 'useId').to.eql(ids.sort());

  for (const step of steps.slice(1)) await run.take(step);
  await run.finish();
  const fresh = await runProgram(engine, program, { serialize: visibleHtml });
  // Ids that are made on the client have another form.
  const outcome = (log) => log.filter(isOutcome).map((line) => line.replace(/:(app-)?[rR]\w+:/g, ':id:'));
  expectSameLog({ rendered: outcome(fresh), hydrated: outcome(run.log) });
}
