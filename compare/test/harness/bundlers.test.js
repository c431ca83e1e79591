import { expect } from 'chai';
import { collectScenario } from '../../load/collect';
import { lastHtml, useProject } from './support';

const page = (script, body = '') => `<div id="root">${body}</div><script type="module">${script}</script>`;
const HYDRATED = `<button onClick={({ target }) => (target.title = target === window.served)}>hi</button>`;
const hydrating = (call) =>
  page(
    `import * as D from 'react-dom/client'; const root = document.getElementById('root');
    window.served = root.firstChild; D.${call};`,
    '<button>hi</button>',
  );
const clicking = (app) => `export default { app: '${app}', steps: [({ user }) => user.click('button')] };`;

describe('what bundlers and browsers accept', function () {
  this.timeout(120_000);
  const project = useProject();
  let reports;

  before(async () => {
    project.write({
      'package.json': '{}',
      'old.js': "export const kept = 'kept';",
      'mixed.js': 'export const a = 1;\nmodule.exports.b = 2;',
      'data.json': '{ "a": 1 }',
      'pages/a.jsx': "export default 'A';",
      'pages/b.jsx': "export default 'B';",
      'pages/skip.jsx': "export default 'C';",
      'look.scss': '$c: red; p { color: $c; }',
      'look.module.scss': '.card { &-title { color: red } }',
      'latin.css': Buffer.from('/* caf\xe9 */ @import "./inner.css"; p { top: 1px }', 'latin1'),
      'inner.css': 'p { left: 2px; background: url("") }',
      'root.html': hydrating(`hydrateRoot(root, ${HYDRATED})`),
      'old.html': hydrating(`hydrate(${HYDRATED}, root)`),
    });
    reports = await project.compareFiles({
      'gone.jsx': `import none, { kept, gone } from './old'; import { b } from './data.json';
        export default { steps: [<p>{kept} {typeof gone} {typeof none} {typeof b}</p>] };`,
      'hot.jsx': `import { a, b } from './mixed'; if (module.hot) module.hot.accept();
        export default () => <p>{a + b}</p>;`,
      'glob.jsx': `const eager = import.meta.glob(['./pages/*.jsx', '!**/skip.jsx'], { eager: true, import: 'default' });
        const lazy = import.meta.glob('/pages/b.*', { query: '?raw' });
        export default { steps: [<p>{Object.entries(eager).join()} import.meta.glob(x)</p>,
          async ({ container }) => (container.firstChild.title = (await lazy['/pages/b.jsx']()).default)] };`,
      'sheets.jsx': `import './look.scss'; import './latin.css'; import s from './look.module.scss';
        export default () => <p className={s['card-title']} />;`,
      'map.html':
        `<script type="importmap">{ "imports": { "react-dom/": "https://esm.sh/react-dom@18/", "words": "./old.js", "p/": "./pages/" } }</script>` +
        page(`import { createRoot } from 'react-dom/client'; import { kept } from 'words'; import a from 'p/a.jsx';
          createRoot(document.getElementById('root')).render(kept + a);`),
      'form.jsx': `export default () => <form ref={(form) => form && (form.id = form.name.value + form.title.value + form.x.value)}>
        {['name', 'title', 'x'].map((name) => <button key={name} name={name} value={name[0]} />)}</form>;`,
      'hydrateRoot.js': clicking('./root.html'),
      'hydrate.js': clicking('./old.html'),
    });
  });

  const endings = {
    gone: ['an import of a name that is not exported', '<p>kept undefined undefined undefined</p>'],
    hot: ['module.hot, and a file with both kinds of export', '<p>3</p>'],
    glob: [
      'import.meta.glob',
      `<p title="export default 'B';">./pages/a.jsx,A,./pages/b.jsx,B import.meta.glob(x)</p>`,
    ],
    sheets: ['Sass without its compiler, and CSS in a code page', '<p class="card-title"></p>'],
    form: [
      'a form whose controls are read by name',
      '<form id="ntx"><button name="name" value="n"></button><button name="title" value="t"></button><button name="x" value="x"></button></form>',
    ],
    map: ['an import map', 'keptA'],
    hydrateRoot: ['hydrateRoot, keeping the served node', '<button title="true">hi</button>'],
    hydrate: ['hydrate, keeping the served node', '<button title="true">hi</button>'],
  };
  for (const [name, [what, html]] of Object.entries(endings))
    it(`runs ${what}`, () => expect(lastHtml(reports[name])).to.eql([html, html]));

  it('collects a sheet with the sheets that it imports', async () => {
    const { app } = await collectScenario(`${project.folder}/sheets.jsx`);
    expect(app.styles).to.match(/left: 2px.*top: 1px/s);
  });
});
