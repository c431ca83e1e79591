import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { explore } from '../../explore/explore';
import { lastHtml, useProject } from './support';

const MEASURE = 'ref={(node) => node && (node.title = node.offsetWidth)}';

describe('compare in Chromium', function () {
  this.timeout(180_000);
  const project = useProject();
  const heard = [];
  let connections = 0;
  let backend, origin;

  before(async () => {
    backend = createServer((request, response) => (heard.push(request.url), response.end('yes')));
    backend.on('connection', () => connections++);
    await once(backend.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${backend.address().port}`;
    cpSync(new URL('fixtures', import.meta.url), project.folder, { recursive: true });
    for (const name of ['react-router', 'react-15', 'react-dom-15', 'react-18', 'react-dom-18'])
      project.install(name);
    project.write({
      'package.json': '{}',
      'box.module.css': '.box { width: 123px }',
      'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7" />',
    });
  });
  after(() => backend.close());

  it('applies styles, loads the app’s own images, and lets nothing out', async () => {
    const socket = `<script>new WebSocket('${origin.replace('http', 'ws')}')</script>`;
    const reports = await project.compareFiles(
      {
        'scenario.jsx': `import s from './box.module.css'; export default { steps: [<p className={s.box} ${MEASURE} />] };`,
        'router.js': "export default { app: './vite', steps: [({ user }) => user.click('a')] };",
        'image.jsx': `import dot from './dot.svg';
          export default () => <img src={dot} onLoad={({ target }) => (target.alt = target.width + ' ' + Date.now())} />;`,
        'leaky.jsx': `export default () => <p ref={() => void fetch('${origin}/api')} style={{ background: 'url(${origin}/back)' }}>
          <img src="${origin}/img" /><iframe src="${origin}/frame" /><iframe srcDoc="${socket}" />
          <link rel="preconnect" href="${origin}" /></p>;`,
        'throws.jsx':
          'export default { steps: [() => {\nsetTimeout(() => { throw new Error("late"); }); }] };',
      },
      { browser: true },
    );
    expect(lastHtml(reports.scenario)).to.eql(Array(2).fill('<p class="box" title="123"></p>'));
    expect(lastHtml(reports.router)[1]).to.include('id=":id1:">milk,eggs</p>');
    expect(lastHtml(reports.image)).to.eql(Array(2).fill('<img alt="7 1736942400000" src="/dot.svg">'));
    expect(reports.leaky.steps[0].engines.fiber.refused).to.have.members(
      ['api', 'back', 'img', 'frame'].map((path) => `GET ${origin}/${path}`),
    );
    expect(connections).to.equal(0);
    expect(reports.throws.failures[0].message).to.match(/late \(.*throws.jsx:2\)/);
  });

  it('explores an app whose bug needs layout to show', async () => {
    const [file] = project.write({
      'Wide.jsx': `export default class extends React.Component {
        state = { width: 10, seen: 0 };
        grow = ({ target }) => setTimeout(() => { this.setState({ width: 90 }); this.setState({ seen: target.offsetWidth }); }, 9);
        render() { return <button style={{ width: this.state.width }} onClick={this.grow}>{this.state.seen > 50 ? 'wide' : 'slim'}</button>; }
      }`,
    });
    const { exploration, scenarios } = await explore(file, { browser: true, timeout: 60 });
    expect(exploration.finding.gestures.map(({ action }) => action)).to.eql(['click']);
    expect(lastHtml(scenarios[0]).map((html) => /wide|slim/.exec(html)[0])).to.eql(['wide', 'slim']);
  });

  it('runs real Reacts, asks an allowed origin, and goes on after an endless loop', async () => {
    const reports = await project.compareFiles(
      {
        'loop.js': 'export default { steps: [() => { for (;;); }] };',
        'asks.jsx': `export default () => <p ref={(node) => void fetch('${origin}/ok').then((r) => r.text()).then((text) => (node.title = text))} />;`,
      },
      { browser: true, engines: ['react-15', 'react-18'], allow: [origin], timeout: 8 },
    );
    expect(reports.loop.failures[0].message).to.include('time limit');
    expect(lastHtml(reports.asks)).to.eql(Array(2).fill('<p title="yes"></p>'));
    expect(heard).to.eql(['/ok', '/ok']);
  });
});
