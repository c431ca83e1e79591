// Installs nothing, but starts many engines, which takes too long for `npm test`.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { explore } from '../../index';
import { useProject } from '../harness/support';

/** Counts to 2 on the stack engine and to 1 in a batch. */
const counter = (extra = '', first = '') => `import React from 'react'; import { render } from 'react-dom';
  class Counter extends React.Component {
    state = { n: 0 };
    add = () => this.setState({ n: this.state.n + 1 });
    click = async () => { await (${first || 0}); this.add(); this.add(); };
    render() { return <p><button onClick={this.click}>Add</button>{this.state.n} items ${extra}</p>; }
  }
  render(<Counter />, document.getElementById('root'));`;

describe('the rules of exploring', function () {
  this.timeout(300_000);
  const project = useProject();
  async function run(source, options) {
    project.write({ 'app.jsx': source });
    const all = { cwd: project.folder, timeout: 60, seconds: 200, gestures: 20, ...options };
    return (await explore('app.jsx', all)).exploration;
  }

  it('finds a bug in the same text as a noisy read-out', async () => {
    const { finding, isNoisy } = await run(counter('in {performance.now()} ms'));
    expect([finding.gestures.length, finding.causes[0].kind, isNoisy]).to.eql([1, 'state-read', true]);
  });

  it('raises no alarm over time, or over random numbers that an extra render draws', async () => {
    const sound = counter('<i id={Math.random()}>{performance.now().toString(36)}</i>').replace(
      '{ n: this.state.n + 1 }',
      '({ n }) => ({ n: n + 1 })',
    );
    expect((await run(sound)).finding).to.equal(undefined);
  });

  it('finds no batching bug where the old kind of root is kept', async () => {
    const { finding, reached } = await run(counter(), { keepRender: true });
    expect([finding, reached.controls]).to.eql([undefined, 1]);
  });

  it('waits for an app that is slow to show its controls', async () => {
    const slow = counter().replace(
      'render() {',
      `componentDidMount() { setTimeout(() => this.setState({ on: true }), 2500); }
      render() { if (!this.state.on) return null;`,
    );
    expect((await run(slow)).finding.gestures.map(({ action }) => action)).to.eql(['wait', 'wait', 'click']);
  });

  it('lists an error that every engine has, and goes on', async () => {
    const { finding, errors, reached } = await run(counter('', 'missing()'));
    expect([finding, errors.length, reached.gestures]).to.eql([undefined, 1, 20]);
    expect(errors[0]).to.include('missing is not defined');
  });

  it('reaches a server only if its origin is allowed', async () => {
    let requests = 0;
    const server = createServer((_, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const origin = `http://127.0.0.1:${server.address().port}`;
    try {
      const source = counter('', `fetch('${origin}/add', { method: 'POST' })`);
      const sealed = await run(source);
      expect([sealed.finding, sealed.refused, requests]).to.eql([undefined, [`POST ${origin}/add`], 0]);
      const allowed = await run(source, { allow: [origin] });
      expect([allowed.finding.gestures.length, allowed.refused, requests > 0]).to.eql([1, [], true]);
    } finally {
      server.close().closeAllConnections();
    }
  });

  it("goes on from a scenario's steps and responses, and saves a file that builds on it", async () => {
    project.write({
      'app.jsx': counter('', "fetch('/add')").replace('<button', '<button hidden'),
      'setup.js': `export default { app: './app.jsx', responses: { '/add': 'ok' },
        steps: [() => document.querySelector('button').removeAttribute('hidden')] };`,
    });
    const found = project.run('compare', 'setup.js', '--explore', '--save', 'tests/found.js', '--json');
    expect([found.status, JSON.parse(found.stdout).exploration.finding.saved]).to.eql([1, 'tests/found.js']);
    expect(found.stderr).to.include('Exploring with seed 1');
    const { steps } = (await project.compare('tests/found.js')).scenarios[0];
    expect(steps.map(({ same }) => same)).to.eql([true, true, false]);
  });

  it('exits 0 with what it reached, and 2 on bad input', () => {
    project.write({ 'quiet.jsx': 'export default () => <button>Go</button>;' });
    const { status, stdout } = project.run('compare', 'quiet.jsx', '--explore', '--gestures', '5');
    expect(status).to.equal(0);
    expect(stdout).to.include('5 gestures used 1 of the 1 control seen, on 1 screen');
    for (const args of [['--explore'], ['swap', '--explore'], ['quiet.jsx', '--seed', '2']])
      expect(project.run('compare', ...args).status).to.equal(2);
  });
});
