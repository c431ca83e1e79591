import { expect } from 'chai';
import { adapt } from '../../bench/realm/library';
import { select } from '../../bench/selection';
import { WORKLOADS } from '../../bench/workloads/catalog';
import { GROWTH } from '../../bench/workloads/growth';
import { normalizeHtml } from '../../record/html';
import { createWindow, loadReact } from '../../../test/support/oracles';

describe('the benchmark workloads, on real React and by hand', function () {
  this.timeout(120_000);
  const window = createWindow();
  let library;
  before(() => {
    const api = loadReact(18, window);
    library = adapt({ family: 'react' }, { api, loadServer: () => api.server });
  });

  function start(workload, withComponents) {
    const container = window.document.createElement('div');
    const root = withComponents && library.createRoot(container);
    const show = (element) => library.flush(() => root.render(element));
    const trial = withComponents
      ? workload.withComponents({ library, container, show })
      : workload.byHand(container);
    return { ...trial, markup: trial.markup ?? (() => normalizeHtml(container)) };
  }

  // The larger sizes run the same code.
  for (const workload of [...WORKLOADS, ...GROWTH].filter(({ id }) => !/-10+k$/.test(id))) {
    it(`${workload.id} does work in every iteration, notices when it is skipped, and matches the floor`, () => {
      const trials = [start(workload, true), start(workload, false)];
      for (let iteration = 0; iteration < 2; iteration++) {
        for (const { prepare, run, check } of trials) {
          prepare();
          expect(check).to.throw(/^Wrong DOM/);
          run();
          check();
        }
      }
      expect(trials[0].markup() === trials[1].markup(), 'the same markup').to.equal(true);
    });
  }
});

describe('choosing workloads', () => {
  const ids = async (filters, scenarios = []) => {
    const { workloads, heap, transition } = await select(scenarios, filters, process.cwd());
    return [
      ...workloads.map(({ id }) => id),
      ...(heap ? ['heap'] : []),
      ...(transition ? ['transition'] : []),
    ];
  };

  it('runs everything but growth by default', async () => {
    expect(await ids()).to.include.members(['create-10k', 'context', 'server', 'heap', 'transition']);
    expect((await ids()).join()).not.to.include('grow');
  });

  it('takes a name or a group before a part of one', async () => {
    expect(await ids(['remove', 'HEAP'])).to.eql(['remove', 'heap']);
    expect(await ids(['create'])).to.eql(['create-1k', 'create-10k']);
    expect(await ids(['prepend'])).to.eql(['grow-prepend-1k', 'grow-prepend-10k', 'grow-prepend-100k']);
    expect(await ids(['growth'])).to.have.length(18);
    expect(await ids(['mean']))
      .to.have.length(11)
      .and.include('deep-tree')
      .and.not.include('create-10k');
  });

  it('runs a scenario once and alone, unless a filter asks for more', async () => {
    expect((await ids(undefined, ['todo', 'todo'])).join()).to.match(/^scenario:[^,]*todo\.jsx$/);
    expect(await ids(['swap'], ['todo'])).to.have.length(2);
  });
});
