import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { chooseRenderers } from '../../bench/renderers';
import { useProject } from '../harness/support';

describe('twinfold bench', function () {
  this.timeout(120_000);
  const project = useProject();
  const quick = (...args) => project.run('bench', '--seconds', '0.02', ...args);
  const read = (name) => readFileSync(join(project.folder, name), 'utf8');
  const statuses = ({ results }) => Object.values(results).map(({ status }) => status);

  before(() =>
    project.write({
      'label.ts': "export const label: string = 'Clicks';",
      'my counter.jsx': `import { useState } from 'react';
        import { label } from './label';
        function Counter() {
          const [count, setCount] = useState(0);
          return <button onClick={() => setCount(count + 1)}>{label}: {count}</button>;
        }
        export default { steps: [<Counter />, ({ container }) => container.firstChild.click()] };`,
      'throws.jsx': "export default { steps: [<p />, () => { throw new Error('Oh no'); }] };",
      'rejects.jsx': "export default { steps: [() => { Promise.reject(new Error('Nobody caught me')); }] };",
      'endless.jsx': 'export default { steps: [() => { for (;;); }] };',
      'random.jsx': 'export default { steps: [<p>{Math.random()}</p>] };',
      'broken.jsx': 'export default {\n  steps: [<p>],\n  ;',
      'no-steps.jsx': 'export default {};',
      'waits.jsx': 'await 0; export default { steps: [null] };',
      'future.json': '{ "version": 2, "workloads": [] }',
      'partial.json': '{ "version": 1, "workloads": [] }',
    }),
  );

  it('prints ops/s, margins and the ratio for both engines', () => {
    const { status, stdout, stderr } = quick('--filter', 'one-leaf');
    expect([status, stderr]).to.eql([0, '']);
    expect(stdout).to.match(/^Workload +Renderer +Script +Margin +ops\/s +Script ratio$/m);
    expect(stdout).to.match(
      /^set one leaf's state +legacy +[\d.]+ [mµ]s +±\d+% +[\d,.]+ +(fastest|[\d.]+×.*)\n +fiber /m,
    );
  });

  it('prints only JSON with --json, and reports the same figures again from that file', () => {
    const lineup = ['--engines', 'legacy,react-15,preact', '--moves', 'both'];
    const { status, stdout } = quick(...lineup, '--filter', 'deep-tree,context', '--json');
    expect(status).to.equal(0);
    const report = JSON.parse(stdout);
    expect(report.version).to.equal(1);
    expect(report.renderers.map(({ id }) => id).join(' ')).to.equal('legacy legacy-minimal react-15 preact');
    expect(statuses(report.workloads[0])).to.eql(Array(4).fill('measured'));
    expect(report.workloads[1].results['react-15']).to.eql({ status: 'unsupported' });
    expect(report.targets.map(({ limit }) => limit)).to.eql([0.5, 0.75, 1]);

    project.write({ 'run.json': stdout, 'page.md': '# Mine\n' });
    const again = project.run(
      'bench',
      '--from',
      'run.json',
      '--html',
      '--svg',
      'a.svg',
      '--markdown',
      'page.md',
    );
    const figure = report.targets[0].value.toFixed(2);
    expect(again.stdout).to.match(new RegExp(`^Renderer +React 15 +Preact 11\\nlegacy +${figure} ±`, 'm'));
    expect(read('page.md')).to.match(new RegExp(`^# Mine\\n[^]*\\| legacy +\\| +${figure} ±`));
    expect(read('twinfold-bench.html')).to.include('<svg').and.include('update a deep tree');
    expect(read('a.svg')).to.include('Table: script time, geometric mean');
  });

  it('times a scenario file with its imports, and a peer that fails it leaves the exit code alone', () => {
    const { status, stdout } = quick('my counter.jsx', '--engines', 'legacy,fiber,react-15,preact', '--json');
    const [workload] = JSON.parse(stdout).workloads;
    expect([status, workload.title]).to.eql([0, 'my counter.jsx']);
    expect(statuses(workload)).to.eql(['measured', 'measured', 'failed', 'unsupported']);
  });

  it('reports scenarios that throw, never end or vary, exits with 1, and still runs the next', () => {
    const files = ['throws.jsx', 'rejects.jsx', 'endless.jsx', 'random.jsx', 'my counter.jsx'];
    const { status, stdout } = quick(...files, '--engines', 'fiber', '--timeout', '3', '--json');
    const results = JSON.parse(stdout).workloads.map(({ results }) => results.fiber);
    expect(status).to.equal(1);
    expect(results.map(({ status }) => status)).to.eql([
      'failed',
      'failed',
      'timed-out',
      'failed',
      'measured',
    ]);
    expect(results[0].error).to.equal('Step 2 failed: Oh no');
    expect(results[1].error).to.include('Nobody caught me');
    expect(results[3].error).to.include('another DOM than the first time');
  });

  for (const [args, message] of [
    [['--fast'], 'Unknown option "--fast"'],
    [['--filter', 'swap,nope'], 'No workload matches "nope"'],
    [['--filter', ','], '--filter is empty'],
    [['--engines', 'fibre'], 'Unknown engine "fibre"'],
    [['--moves', 'few'], 'Unknown moves "few"'],
    [['--seconds', 'soon'], '--seconds takes a number'],
    [['--realms', '2.5'], '--realms takes a whole number'],
    [['--control', '--moves', 'both'], '--control runs one renderer against itself'],
    [['--timeout=0'], '--timeout takes a number'],
    [['--html', 'my counter.jsx'], '--html takes the file to write'],
    [['--svg', 'nowhere/a.svg'], 'there is no folder nowhere'],
    [['missing.jsx'], 'Scenario file not found: missing.jsx'],
    [['broken.jsx'], 'broken.jsx:'],
    [['no-steps.jsx'], 'no-steps.jsx: there is no default export with "steps"'],
    [['waits.jsx'], '"await" at the top level'],
    [['todo', '--engines', 'preact'], 'A scenario needs the API of React'],
    [['--from', 'future.json'], 'has format version 2'],
    [['--from', 'partial.json'], 'is not the output of'],
    [['--from', 'future.json', '--peers'], 'cannot take --peers'],
  ]) {
    it(`refuses ${args.join(' ')} with one line and exit code 2`, async () => {
      // These are found out in a realm, whose thread would inherit this process's loader.
      const start = ['no-steps.jsx', 'waits.jsx'].includes(args[0]) ? project.run : project.call;
      const { status, stdout, stderr } = await start('bench', ...args);
      expect([status, stdout]).to.eql([2, '']);
      expect(stderr)
        .to.match(/^twinfold: .*\n$/)
        .and.include(message);
    });
  }

  it('says so when Chromium is not where CHROMIUM points, and writes nothing', () => {
    const { CHROMIUM } = process.env;
    process.env.CHROMIUM = join(project.folder, 'no-browser');
    try {
      const { status, stderr } = project.run('bench', '--browser', '--html', 'none.html');
      expect(status).to.equal(2);
      expect(stderr).to.include('could not start Chromium').and.include('no-browser');
      expect(existsSync(join(project.folder, 'none.html'))).to.equal(false);
    } finally {
      if (CHROMIUM === undefined) delete process.env.CHROMIUM;
      else process.env.CHROMIUM = CHROMIUM;
    }
  });

  it("prefers the project's own React, and does not take an alias of another package for one", () => {
    const manifest = (name, version) => JSON.stringify({ name, version });
    const version = () =>
      chooseRenderers({ engines: ['react-18'], moves: [], cwd: project.folder }).renderers[0].version;
    const install = (react, dom) =>
      project.write({
        'node_modules/react/package.json': manifest(react, '18.0.99'),
        'node_modules/react-dom/package.json': manifest(dom, '18.0.99'),
      });
    install('react', 'react-dom');
    expect(version()).to.equal('18.0.99');
    install('twinfold', 'twinfold');
    expect(version()).to.equal('18.3.1');
  });
});
