import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { compare, formatReport, InputError } from '../../index';
import { packageRoot } from '../../paths';
import { lastHtml, nonZero, thrownBy, useProject } from './support';

describe('comparing with a real React', function () {
  this.timeout(120_000);
  const project = useProject();
  const engines = ['react', 'old', '@next/react'];
  let reports;

  before(async () => {
    const aliases = {
      react: 'react-18',
      'react-dom': 'react-dom-18',
      old: 'react-15',
      'its-renderer': 'react-dom-15',
      '@next/react': 'react-19',
      '@next/dom': 'react-dom-19',
    };
    for (const [alias, name] of Object.entries(aliases)) project.install(name, alias);
    reports = await project.compareFiles(
      {
        'version.jsx':
          "import React from 'react'; const Major = () => <p>{parseInt(React.version)}</p>; export default { steps: [<Major />] };",
        'hooks.jsx':
          "import * as React from 'react'; const App = () => React.useState('a')[0]; export default { steps: [<App />] };",
        'lazy.jsx': `import { lazy, Suspense } from 'react'; const Late = lazy(async () => ({ default: () => <p>late</p> }));
          export default { steps: [<Suspense fallback="wait"><Late /></Suspense>] };`,
      },
      { engines },
    );
  });

  it('finds each version, and its react-dom, under any alias', () => {
    expect(lastHtml(reports.version)).to.eql(['<p>18</p>', '<p>15</p>', '<p>19</p>']);
  });

  it('measures each one from outside', () => {
    for (const record of Object.values(reports.version.steps[0].engines)) {
      expect(record.lifecycle).to.eql(['Major.render']);
      expect(nonZero(record.operations)).to.eql({ create: 1, insert: 1 });
    }
  });

  it('says which name a version lacks, in a step or while loading', () => {
    expect(reports.hooks.failures)
      .to.containSubset([{ engine: 'old', step: 1 }])
      .and.have.length(1);
    expect(reports.hooks.failures[0].message).to.include('useState, which old does not have');
    expect(reports.lazy.failures)
      .to.containSubset([{ engine: 'old', step: 0 }])
      .and.have.length(1);
  });

  it('waits while React holds a fallback on a timer', async () => {
    const { scenarios } = await project.compare('lazy.jsx', { engines: ['react', '@next/react'] });
    expect(lastHtml(scenarios[0])).to.eql(['<p>late</p>', '<p>late</p>']);
  });

  it('refuses a React that has no react-dom, or is too old', async () => {
    project.write({
      'node_modules/alone/package.json': '{ "name": "react", "version": "16.14.0" }',
      'node_modules/ancient/package.json': '{ "name": "react", "version": "0.14.0" }',
    });
    const refusal = async (name) =>
      (await thrownBy(project.compare('swap', { engines: [name, 'fiber'] }))).message;
    expect(await refusal('alone')).to.include('npm install react-dom-16@npm:react-dom@16.14.0');
    expect(await refusal('ancient')).to.include('Versions 15 to 19');
  });
});

describe('comparing with a custom engine', function () {
  this.timeout(120_000);
  const project = useProject();
  const EXAMPLE = './docs/examples/positional-engine.js';
  let report;

  before(async () => {
    const scenarios = ['last-to-first', 'docs/examples/typed-rows.jsx', 'props', 'holes', 'text-markers'];
    report = await compare(scenarios, { engines: ['fiber', EXAMPLE], cwd: packageRoot });
  });

  it('shows the example rewriting texts where fiber moves rows', () => {
    const { engines } = report.scenarios[0].steps[1];
    expect([nonZero(engines.fiber.operations), nonZero(engines[EXAMPLE].operations)]).to.eql([
      { move: 4 },
      { text: 5 },
    ]);
    expect(engines[EXAMPLE].lifecycle).to.eql(['List.render']);
  });

  it('catches the example ignoring keys, with the output that the manual shows', () => {
    expect(report.scenarios.map(({ same }) => same)).to.eql([true, false, true, true, true]);
    const manual = readFileSync(join(packageRoot, 'docs/custom-engines.md'), 'utf8');
    expect(formatReport(report)).to.include(/```text\n([^]*?)```/.exec(manual)[1]);
  });

  it('waits for an engine that renders on a timer', async () => {
    project.write({
      'slow.ts':
        "export const slow = { name: 'slow', createRoot: (node: Element) => ({ render() { setTimeout(() => (node.innerHTML = '<p></p>'), 50); }, unmount() {} }) };",
    });
    const { page } = await project.compareFiles(
      { 'page.jsx': 'export default { steps: [<p />] };' },
      { engines: ['legacy', 'slow.ts'] },
    );
    expect(page.same).to.equal(true);
  });

  it('refuses a module that exports no Engine', async () => {
    project.write({ 'empty.js': 'export default {};' });
    const error = await thrownBy(project.compare('swap', { engines: ['fiber', './empty.js'] }));
    expect(error).to.be.instanceOf(InputError);
    expect(error.message).to.include('./empty.js does not export an Engine');
  });
});
