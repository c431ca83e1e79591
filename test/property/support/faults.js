/**
 * Runs a program in which one callback throws, and checks what a renderer owes afterwards.
 */
import { expect } from 'chai';
import { BOUNDARY, programs } from './generate.js';
import { Page, visibleHtml } from './page.js';
import { Run, runProgram } from './run.js';

const FAULT = 'The program threw on purpose';

/** `fault` says which callback throws, in hundredths of the way through the program. */
export const faultyPrograms = (level) =>
  programs(
    { level, modern: true, portals: true },
    {
      api: ['render', 'createRoot'],
      boundary: [false, true],
      fault: Array.from({ length: 100 }, (_, index) => index),
    },
  );

export async function expectToSurviveFault(name, original) {
  const { boundary, fault } = original.options;
  const guard = { kind: 'class', id: 99, uses: BOUNDARY, children: original.children };
  const program = boundary ? { ...original, children: [guard] } : original;
  const calls = (await runProgram(name, program)).filter(canThrow).length;
  const run = new FaultyRun(name, program, Math.floor((calls * fault) / 100));
  const neighbour = await mountNeighbour(run);
  const fail = (what) => `${what}, after a throw in "${run.culprit}"\n${run.log.slice(-40).join('\n')}\n`;

  for (const step of program.steps) await run.take(step);
  // Twice, because the throw may come in the first, and is always followed by a new render.
  await run.take({ do: 'unmount' });
  await run.take({ do: 'unmount' });
  const errors = run.log.filter((line) => line.startsWith('ERROR') && !line.startsWith('ERROR derived'));
  expect(
    errors.filter((line) => !line.endsWith(FAULT)),
    fail('other errors'),
  ).to.eql([]);
  // A hook's updater may be tried ahead of the render. A throw there is dropped, and the render calls it again.
  const least = calls === 0 || run.culprit.endsWith('reducer') ? 0 : 1;
  expect(errors.length, fail('reports')).to.be.within(least, 1);
  expect(run.page.html(), fail('the page after unmounting')).to.equal('');
  expect(run.unbalanced(), fail('effects not cleaned up exactly once')).to.eql([]);
  expect(run.store.listeners.size, fail('subscriptions left')).to.equal(0);

  await neighbour.expectToWork();
  run.page.close();
}

/** Everything but the boundary that the test adds. */
const canThrow = (line) => line.startsWith('#') && !line.startsWith('#99 ');

class FaultyRun extends Run {
  culprit = null;
  running = new Map();
  closedTooOften = [];

  constructor(name, program, countdown) {
    super(name, program);
    this.countdown = countdown;
  }

  called(node, name, scope, detail) {
    super.called(node, name, scope, detail);
    if (node.id === 99 || this.countdown-- !== 0) return;
    this.culprit = `#${node.id} ${name}`;
    throw new Error(FAULT);
  }

  /** Straight after the step that threw, the same root must take a new tree. */
  async take(step) {
    const threwEarlier = this.culprit !== null;
    await super.take(step);
    if (threwEarlier || this.culprit === null) return;
    const { React, renderer, page } = this;
    renderer.loop.guard(() => this.root.render(React.createElement('p', null, 'again')));
    await renderer.loop.settle();
    expect(page.html(visibleHtml), `the render after a throw in "${this.culprit}"`).to.equal('<p>again</p>');
  }

  opened(owner, effect) {
    if (!this.running.has(owner)) this.running.set(owner, []);
    this.running.get(owner).push(effect);
  }

  closed(owner, effect) {
    const effects = this.running.get(owner) ?? [];
    if (effects.includes(effect)) effects.splice(effects.indexOf(effect), 1);
    else this.closedTooOften.push(`#${owner.id} ${effect} ended without having started`);
  }

  unbalanced() {
    const left = [...this.running].flatMap(([owner, effects]) =>
      effects.map((name) => `#${owner.id} ${name}`),
    );
    return [...left, ...this.closedTooOften];
  }
}

/** Another root, which is updated in the same batches as the program. */
async function mountNeighbour(run) {
  const { React, renderer } = run;
  const page = new Page(renderer);
  const root = renderer.createRoot(page.container, { api: run.api });
  let increment;
  let sent = 0;
  function Counter() {
    const [count, setCount] = React.useState(0);
    increment = () => (sent++, setCount((previous) => previous + 1));
    return React.createElement('p', null, count);
  }
  root.render(React.createElement(Counter));
  await renderer.loop.settle();
  run.afterUpdates = () => increment();
  return {
    async expectToWork() {
      expect(visibleHtml(page.container), 'the other root').to.equal(`<p>${sent}</p>`);
      increment();
      await renderer.loop.settle();
      expect(visibleHtml(page.container), 'the other root').to.equal(`<p>${sent}</p>`);
      root.unmount();
      page.close();
    },
  };
}
