import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { startChromium } from '../../bench/hosts/chromium';
import { packageRoot } from '../../paths';
import { useProject } from '../harness/support';

describe('twinfold bench in Chromium', function () {
  this.timeout(120_000);
  const project = useProject();

  function run(...args) {
    const { status, stdout, stderr } = project.run(
      'bench',
      '--browser',
      '--json',
      '--seconds',
      '0.02',
      '--realms',
      '1',
      ...args,
    );
    expect(stderr).to.equal('');
    return { status, ...JSON.parse(stdout) };
  }

  it('isolates its pages, which is what sharpens their clock', async () => {
    const host = await startChromium();
    try {
      expect(await (await host.openPage()).evaluate('String(crossOriginIsolated)')).to.equal('true');
    } finally {
      await host.close();
    }
  });

  it('measures every peer with and without layout, and on the server', () => {
    const { status, workloads, environment } = run('--peers', '--filter', 'swap,server');
    const kinds = ({ results }) =>
      Object.values(results).map((each) => [each.status, each.withLayout?.mean > 0]);
    expect([status, environment.host]).to.eql([0, 'Chromium']);
    expect(kinds(workloads[0])).to.eql(Array(10).fill(['measured', true]));
    expect(kinds(workloads[1])).to.eql(Array(10).fill(['measured', false]));
  });

  it('brings every renderer with hooks to the same page in each app and stream', function () {
    this.timeout(300_000);
    const engines = 'legacy,fiber,legacy@19,fiber@19,react-15,react-19,preact';
    const { workloads, appMeans } = run('--engines', engines, '--filter', 'app,stream', '--no-layout');
    const without = ({ results }) =>
      Object.entries(results).flatMap(([id, { status, error }]) =>
        status === 'measured' ? [] : (error ?? id),
      );
    expect(workloads.map(without)).to.eql([
      ...Array(10).fill(['react-15']),
      ...Array(2).fill(['legacy', 'legacy@19', 'react-15']),
    ]);
    expect(appMeans['fiber@19'].script.mean).to.be.above(0);
  });

  it('runs a control in several realms', () => {
    const { workloads, control } = run('--control', '--realms', '3', '--filter', 'one-leaf');
    expect(control.compared).to.equal(1);
    for (const id of ['fiber', 'fiber-again']) {
      expect(workloads[0].results[id].withLayout.realms).to.have.length(3);
    }
  });

  it('sees that React 15 weighs more than the floor, and blocks a key where React 18 yields to it', () => {
    const { heap, transition } = run('--engines', 'react-15,react-18,dom', '--filter', 'heap,transition');
    expect(heap['react-15'].bytes).to.be.above(5 * heap.dom.bytes);
    // The components spin for 100 ms in all, however fast the machine is.
    expect(transition['react-15'].longestSlice).to.be.at.least(100);
    expect(transition['react-18'].longestSlice).to.be.below(transition['react-18'].duration / 2);
    expect(transition['react-18'].inputDelay).to.be.above(0).and.below(transition['react-15'].inputDelay);
    expect(transition.dom).to.eql({ status: 'unsupported' });
  });

  it('writes no report when the run is terminated', async () => {
    const page = join(project.folder, 'half.html');
    const args = ['bench', '--browser', '--filter', 'select', '--seconds', '60', '--html', page];
    const child = spawn(process.execPath, [join(packageRoot, 'dist/compare/cli/bin.js'), ...args]);
    child.stdout.once('data', () => child.kill('SIGTERM'));
    const [status] = await once(child, 'exit');
    expect([status, existsSync(page)]).to.eql([2, false]);
  });

  it('stops an endless loop, and runs the next scenario in a new page', () => {
    project.write({ 'endless.jsx': 'export default { steps: [() => { for (;;); }] };' });
    const { status, workloads } = run('endless.jsx', 'todo', '--engines', 'fiber', '--timeout', '3');
    expect([status, ...workloads.map(({ results }) => results.fiber.status)]).to.eql([
      1,
      'timed-out',
      'measured',
    ]);
  });
});
