import { cpSync } from 'node:fs';
import { expect } from 'chai';
import { readServedFile } from '../../app/files';
import { InputError } from '../../index';
import { collectScenario } from '../../load/collect';
import { lastHtml, thrownBy, useProject } from './support';

const acting = (app, selector) =>
  `export default { app: '${app}', steps: [() => document.querySelector('${selector}').click()] };`;

const FILES = {
  'router.js': acting('./vite', 'a'),
  'redux.js': acting('./cra', 'button'),
  'classic.js': "export default { app: './tags/index.html', steps: [] };",
  'component.jsx': 'export default function Hi() { return <b>hi</b>; }',
  'entry.jsx': `import { createRoot } from 'react-dom/client'; const id = 'any';
    createRoot(document.getElementById(id)).render(<i>mounted</i>);`,
  'sealed.jsx': `import { Component } from 'react';
    export default class extends Component {
      state = { ticks: 0, made: [Math.random(), crypto.randomUUID()].join() };
      componentDidMount() {
        setInterval(() => this.setState({ ticks: this.state.ticks + 1 }), 300);
        (function frame() { requestAnimationFrame(frame); })();
        fetch('/.env'); new WebSocket('ws://localhost/live'); navigator.sendBeacon('/beacon');
      }
      render() { return <p title={this.state.made}>{this.state.ticks} {new Date().toISOString()} {localStorage.length}</p>; }
    }`,
  'answered.js': `export default { app: './asks.jsx', responses: { 'POST /api/*': ({ body }) => body + '!' }, steps: [] };`,
  'syntax.tsx': `import { Label } from './labels'; import raw from './labels.js?raw';
    namespace N { export const n = 1; }
    export default { steps: [<p>{Label} {N.n} import.meta {raw.slice(0, 6)}</p>] };`,
};

describe('apps', function () {
  this.timeout(180_000);
  const project = useProject();
  let reports;

  before(async () => {
    cpSync(new URL('fixtures', import.meta.url), project.folder, { recursive: true });
    for (const name of [
      'react-router',
      'react-redux-4',
      'redux-3',
      'react-15',
      'react-dom-15',
      'react-18',
      'react-dom-18',
    ])
      project.install(name);
    project.write({
      '.env': 'SECRET=1',
      'base.js': "export const Label = 'base';",
      'labels.js': "export * from './base'; export const Label = 'mine';",
      'asks.jsx': `export default () => <p ref={(node) => { const xhr = new XMLHttpRequest();
        xhr.open('POST', '/api/echo'); xhr.onload = () => (node.title = xhr.responseText); xhr.send('a'); }} />;`,
    });
    reports = await project.compareFiles(FILES);
  });

  const endings = {
    router: ['a Vite app with React Router', '<p class="notes_list" id=":id1:">milk,eggs</p>'],
    redux: ['a Create React App project with Redux, decorators and Flow', '</svg>Count 1</button>'],
    classic: ['a script-tag page with two roots', '<p>Hello café</p></div><div id="two"><p>Hello two</p>'],
    component: ['a component', '<b>hi</b>'],
    entry: ['a file that mounts itself on any id', '<i>mounted</i>'],
    sealed: ['an app with timers and random values', '>3 2025-01-15T12:00:00.900Z 0</p>'],
    answered: ['an app whose request the scenario answers', '<p title="a!"></p>'],
    syntax: ['export *, a namespace and ?raw', '<p>mine 1 import.meta export</p>'],
  };
  for (const [name, [what, html]] of Object.entries(endings)) {
    it(`runs ${what}`, () => {
      expect(lastHtml(reports[name])[0]).to.include(html);
      expect(reports[name].same).to.equal(true);
    });
  }

  it('lists what it refused', () => {
    expect(reports.sealed.steps[0].engines.fiber.refused).to.have.members([
      'GET /.env',
      'WebSocket ws://localhost/live',
      'POST /beacon',
    ]);
  });

  it('serves no file from outside the folder', () => {
    expect(String(readServedFile(`${project.folder}/vite`, '/notes.json'))).to.include('milk');
    expect(readServedFile(`${project.folder}/vite`, '/../base.js')).to.equal(undefined);
  });

  it('runs old and new apps on React 15 and 18, and asks for a scenario where props are missing', async () => {
    const engines = ['react-15', 'react-18'];
    const { scenarios } = await project.compare(['tags', 'redux.js', 'entry.jsx'], { engines });
    expect(scenarios.map(({ same, failures }) => failures[0] ?? same)).to.eql([true, true, true]);
    const needy = { 'Row.jsx': '\nexport default ({ user }) => <p>{user.name}</p>;' };
    const error = await thrownBy(project.compareFiles(needy, { engines }));
    expect(error).to.be.instanceOf(InputError);
    expect(error.message).to.include('Row.jsx:2)').and.include("import Component from './Row.jsx'");
  });

  const bad = {
    'no app in it': { 'empty/notes.txt': '' },
    'only on a CDN': {
      'cdn/index.html': '<script src="https://unpkg.com/jquery@3/dist/jquery.js"></script>',
    },
    'Run "npm install"': {
      'fresh/package.json': '{ "dependencies": { "left": "1" } }',
      'fresh/src/index.js': "import 'left';",
    },
  };
  for (const [message, files] of Object.entries(bad)) {
    it(`refuses a folder with: ${message}`, async () => {
      const error = await thrownBy(collectScenario(project.write(files)[0].replace(/[^/\\]*$/, '')));
      expect(error).to.be.instanceOf(InputError);
      expect(error.message).to.include(message);
    });
  }
});
