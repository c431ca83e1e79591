import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { readScenario } from '../../lab/served';
import { serveLab } from '../../lab/server';
import { lastHtml, useProject } from '../harness/support';
import { folder, useLab } from './browser';

const ENGINES = ['legacy', 'fiber'];
const FILES = {
  'package.json': '{}',
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7" />',
  'form.css': 'li { color: rgb(1, 2, 3) }',
  'Form.jsx': `import { useState, useEffect } from 'react'; import dot from './dot.svg'; import './form.css';
    export default function Form() {
      const [items, setItems] = useState([]);
      const add = (item) => setItems((all) => [...all, item]);
      useEffect(() => void (setTimeout(add, 2500, 'late'), fetch('/api/items'), document.cookie), []);
      return <form onSubmit={(event) => (event.preventDefault(), add(event.target.what.value))}>
        <img src={dot} /><input name="what" /><button>Add</button><p>{Math.random()} {Date.now()}</p>
        <ul>{items.map((item) => <li key={item}>{item}</li>)}</ul></form>;
    }`,
  'Count.jsx': `export default class extends React.Component {
      state = { n: 0 };
      twice = () => setTimeout(() => [1, 2].forEach(() => this.setState({ n: this.state.n + 1 })), 50);
      render() { return <p><a>idle</a><button onClick={this.twice}>Count {this.state.n}</button></p>; }
    }`,
  'finding.js': `export default { app: './Count.jsx', steps: ['a', 'a', 'button', 'a'].map((css) => ({ user }) => user.click(css)) };`,
  'base.js': "export const Label = 'base';",
  'syntax.tsx': `export * from './base'; export const Label = 'mine';
    namespace N { export const n = 1; }
    @((target) => { target.word = 'decorated'; }) class A {}
    export default { steps: [<p>{Label} {N.n} {A.word} import.meta</p>] };`,
};

describe('the lab: apps', () => {
  const lab = useLab();
  const project = useProject();
  let server;

  before(() => {
    cpSync(new URL('../harness/fixtures', import.meta.url), project.folder, { recursive: true });
    for (const name of ['react-router', 'react-redux-4', 'redux-3']) project.install(name);
    project.write(FILES);
  });
  afterEach(() => server?.close());

  async function open(name) {
    server?.close();
    const served = await serveLab({
      folder,
      port: 0,
      readScenario: () => readScenario(join(project.folder, name)),
    });
    ({ server } = served);
    await lab.open('', served.url);
    await lab.ready();
  }
  const bothShow = (text) => Promise.all(ENGINES.map((engine) => lab.live(engine).getByText(text).waitFor()));
  const style = (engine, css) =>
    lab
      .live(engine)
      .locator(css)
      .first()
      .evaluate((node) => getComputedStyle(node).color);

  async function saveAndCompare() {
    const [download] = await Promise.all([lab.page.waitForEvent('download'), lab.click('Save scenario')]);
    const file = join(project.folder, 'saved', download.suggestedFilename());
    await download.saveAs(file);
    const { scenarios } = await project.compare(file);
    return { source: readFileSync(file, 'utf8'), pages: lastHtml(scenarios[0]) };
  }

  lab.it('runs a Vite app with its router, its data and its styles', async () => {
    await open('vite');
    await lab.live('fiber').getByRole('link').click();
    await bothShow('milk,eggs');
    expect(await style('legacy', 'p')).to.equal('rgb(0, 128, 128)');
    await lab
      .live('legacy')
      .locator('p')
      .evaluate(() => history.back());
    await lab.live('legacy').getByRole('link').waitFor();
    expect(await lab.live('fiber').getByRole('link').count()).to.equal(0);
  });

  lab.it(
    'runs a Create React App project and a script-tag page, and records their mounts alike',
    async () => {
      for (const [name, text] of Object.entries({ cra: 'Count 0', 'tags/index.html': 'Hello two' })) {
        await open(name);
        await bothShow(text);
        await lab.click('To the end');
        const [legacy, fiber] = await Promise.all(
          ENGINES.map((engine) => lab.rows(engine, 'Lifecycle calls')),
        );
        expect(legacy).to.eql(fiber).and.not.eql([]);
      }
    },
  );

  lab.it('keeps a component live and sealed, and saves what was done to it', async (page) => {
    await open('Form.jsx');
    await bothShow('late');
    expect(await page.getByRole('status').filter({ hasText: 'Refused' }).textContent()).to.include(
      'GET /api/items',
    );
    const field = lab.live('legacy').getByRole('textbox');
    await field.pressSequentially("it's");
    await field.press('Enter');
    await bothShow("it's");
    const texts = await Promise.all(ENGINES.map((engine) => lab.live(engine).locator('p').textContent()));
    expect(texts[0])
      .to.match(/ 17369424/)
      .and.equal(texts[1]);
    expect(await style('fiber', 'li')).to.equal('rgb(1, 2, 3)');
    expect(
      await lab
        .live('fiber')
        .locator('img')
        .evaluate((image) => image.naturalWidth),
    ).to.equal(7);

    const { source, pages } = await saveAndCompare();
    expect(source.match(/user\.\w+/g)).to.include.ordered.members(['user.type', 'user.press']);
    for (const html of pages) expect(html).to.include("<ul><li>late</li><li>it's</li></ul>");
  });

  lab.it('opens a finding where the engines part, and saves further steps after its own', async (page) => {
    await open('finding.js');
    expect(await page.getByLabel('Update').locator(':checked').textContent()).to.include('Step 4');
    await lab.live('legacy').getByRole('button').click();
    await lab.live('fiber').getByText('Count 2').waitFor();
    expect((await saveAndCompare()).pages.map((html) => /Count \d/.exec(html)[0])).to.eql([
      'Count 4',
      'Count 2',
    ]);
  });

  lab.it('saves clicks in edited code together with that code', async () => {
    await lab.run(
      "const base = 'hit'; \nexport default { steps: [<b onClick={({ target }) => (target.title = base)}>x</b>] };",
    );
    await lab.live('fiber').getByText('x').click();
    expect((await saveAndCompare()).pages).to.eql(Array(2).fill('<b title="hit">x</b>'));
  });

  lab.it('reads the file as compare does, and says what an edit cannot have', async (page) => {
    await open('syntax.tsx');
    await bothShow('mine 1 decorated import.meta');
    await lab.type(`${FILES['syntax.tsx']} `);
    await lab.click(/^Run$/);
    await page.getByRole('alert').getByText('cannot compile a namespace').waitFor();
    await lab.type(
      "export * from './base'; export const Label = 'edited'; export default { steps: [<p>{Label}</p>] };",
    );
    await lab.click(/^Run$/);
    await lab.live('fiber').locator('p').getByText('edited').waitFor();
  });

  lab.it('runs an edit of a component with its imports', async () => {
    await open('Form.jsx');
    await lab.type("import dot from './dot.svg'; export default () => <p>at {dot}</p>;");
    await lab.click(/^Run$/);
    await bothShow('at /dot.svg');
  });
});
