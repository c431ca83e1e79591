import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { readScenario } from '../../lab/command';
import { writeLink } from '../../lab/model/link';
import { serveLab } from '../../lab/server';
import { folder, useLab } from './browser';

const GREETING = `const name: string = 'world';\nexport default { steps: [<p>Hi</p>, <p>Hi, {name}</p>] };`;
const linkWith = (code) => writeLink({ name: 'shared', code, moves: 'forward', view: 'steps', place: null });
const table = (rows) => `const Row = ({ id }) => <tr><td>{id}</td><td><a>row {id}</a></td></tr>;
const table = (ids) => <table><tbody>{ids.map((id) => <Row key={id} id={id} />)}</tbody></table>;
const ids = Array.from({ length: ${rows} }, (_, id) => id);
export default { steps: [table(ids), table(ids.toReversed()), <p>end</p>] };`;

describe('the lab: editing, links and bad input', () => {
  const lab = useLab();
  const alert = () => lab.page.getByRole('alert').first().textContent();
  const markedLine = () => lab.page.locator('.cm-line:has(.cm-lintRange-error, .cm-lintPoint)').textContent();

  lab.it('runs edited JSX and TypeScript on both engines', async () => {
    await lab.run(GREETING);
    for (const engine of ['legacy', 'fiber']) {
      expect(await lab.live(engine).locator('p').textContent()).to.equal('Hi, world');
    }
  });

  lab.it('marks a syntax error at its line', async () => {
    await lab.run('const a = 1;\nconst b = ) + a;\nexport default {};');
    expect(await alert()).to.include('Syntax error, line 2');
    expect(await markedLine()).to.equal('const b = ) + a;');
  });

  lab.it('reports a throw at its line, and keeps the text through that and a reload', async (page) => {
    const code = `function Bad() {\nthrow new Error('boom');\n}\nexport default { steps: [<p />, <Bad />] };`;
    await lab.run(code);
    expect(await alert()).to.equal('Step 2 on both engines, line 2: boom');
    expect(await markedLine()).to.include('boom');
    await page.reload();
    await page.getByText('Your edit was kept').waitFor();
    expect(await lab.code()).to.equal(code);
    await lab.click('Reset');
    await lab.ready();
    expect(await lab.code()).to.include("name: 'props'");
  });

  lab.it('opens an edit that was stored in format 1', async (page) => {
    await lab.open();
    await page.evaluate(() => {
      localStorage['twinfold-lab.1.draft.old.jsx:1x'] = '{"name":"old.jsx","source":"a","text":"// kept"}';
      localStorage['twinfold-lab.1.draft.damaged'] = '{';
    });
    await lab.open();
    await page.getByRole('combobox', { name: 'Scenario' }).selectOption({ label: 'old.jsx (edited)' });
    expect(await lab.code()).to.equal('// kept');
  });

  lab.it('says what a scenario lacks, and what it cannot import', async () => {
    await lab.run('export default {};');
    expect(await alert()).to.include('engines: props: there is no default export with "steps"');
    await lab.type(`import pad from 'left-pad'; export default { steps: [pad] };`);
    await lab.click(/^Run$/);
    await lab.ready();
    expect(await alert()).to.include('cannot import "left-pad"');
  });

  lab.it('stops an endless loop and names its line', async () => {
    await lab.run('export default { steps: [() => {\nwhile (true) {}\n}] };');
    expect(await alert()).to.match(/^Step 1 on both engines, line 2: A loop kept the page busy/);
  });

  lab.it('removes a page that hangs without a loop, and can run again', async (page) => {
    await lab.run('const spin = () => queueMicrotask(spin);\nexport default { steps: [spin] };');
    expect(await alert()).to.include('did not answer');
    expect(await page.locator('iframe').count()).to.equal(0);
    await lab.type(GREETING);
    await lab.click(/^Run$/);
    await lab.live('fiber').getByText('Hi, world').waitFor();
  });

  lab.it('keeps a scenario away from the lab’s page and storage', async () => {
    await lab.run(`const attempt = (read) => { try { return String(read()); } catch (error) { return error.name; } };
export default { steps: [<p>{attempt(() => parent.document.title)} {attempt(() => localStorage.length)}</p>] };`);
    expect(await lab.live('fiber').locator('p').textContent()).to.equal('SecurityError SecurityError');
  });

  lab.it('shows names and text from a scenario as text', async (page) => {
    await lab.run(`const text = '<u>x</u>';
const Item = () => <i title={text}>{text}</i>;
Item.displayName = text;
export default { about: text, steps: [[1], [1, 2]].map((ns) => <p>{ns.map((n) => <Item key={text + n} />)}</p>) };`);
    await lab.click('To the end');
    expect(await page.locator('.about').textContent()).to.equal('<u>x</u>');
    expect(await lab.rows('fiber', 'Lifecycle calls')).to.include('<u>x</u>.render');
    expect(await page.locator('u').count()).to.equal(0);
  });

  lab.it('records all of a 1,000-row table, and draws only the rows in sight', async (page) => {
    await lab.run(table(1000));
    await lab.click('To the end');
    expect(await page.locator('.message').count()).to.equal(0);
    expect(await lab.engine('fiber').getByLabel('DOM operations').textContent()).to.include('999 of 999');
    expect(await page.locator('.row').count()).to.be.below(250);
    await lab.click('Keyed lists');
    expect(await lab.engine('legacy').locator('.figures .move dd').textContent()).to.equal('999');
    expect(await page.locator('.item').count()).to.be.below(120);
  });

  lab.it('cuts a huge trace, says so, and still shows how the update ended', async (page) => {
    await lab.run(table(3000));
    expect(await page.locator('.message').textContent()).to.include('50,000 events');
    await lab.click('To the end');
    for (const engine of ['legacy', 'fiber']) {
      const panel = lab.engine(engine).getByLabel('DOM at this moment');
      await panel.locator('.rows').evaluate((box) => box.scrollTo(0, 0));
      await panel.getByText('<td>2999').waitFor();
      expect(await lab.engine(engine).locator('.story p').textContent()).to.include('cut here');
    }
  });

  lab.it('copies a link that brings back the code and the moment, after a click', async (page) => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await lab.run(GREETING);
    await page.getByRole('slider').fill('5');
    await lab.click('Copy link');
    await page.getByText('Copied').waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.evaluate(() => localStorage.clear());

    await lab.open('', link);
    await page.getByText('This code came from a link').waitFor();
    expect(await lab.code()).to.equal(GREETING);
    await lab.click('minimal');
    expect(await page.locator('iframe').count()).to.equal(0);
    await lab.click(/^Run$/);
    await lab.ready();
    expect(await page.getByLabel('Position').textContent()).to.match(/^5 \//);
  });

  lab.it('keeps an edit through a broken link and a good one', async (page) => {
    await lab.openBuiltIn('swap');
    await lab.type('// mine');
    const link = await linkWith(GREETING);
    await lab.open(link.slice(0, -9));
    expect(await alert()).to.include('cut short');
    expect(await lab.code()).to.equal('// mine');

    await lab.open(link);
    await page.getByRole('combobox', { name: 'Scenario' }).selectOption({ label: 'swap (edited)' });
    expect(await lab.code()).to.equal('// mine');
  });

  lab.it('runs a served file with its imports, and reads it again on a reload', async (page) => {
    const top = mkdtempSync(join(tmpdir(), 'twinfold-lab-'));
    const file = join(top, 'mine.jsx');
    const write = (word) =>
      writeFileSync(file, `import Word from './word'; export default { steps: [<Word is="${word}" />] };`);
    writeFileSync(join(top, 'word.jsx'), 'export default ({ is }) => <p>{is}</p>;');
    const { server, url } = await serveLab({ folder, port: 0, readScenario: () => readScenario(file) });
    try {
      write('before');
      await lab.open('', url);
      await lab.live('legacy').getByText('before').waitFor();
      write('after');
      await page.reload();
      await lab.live('legacy').getByText('after').waitFor();
    } finally {
      server.close();
      rmSync(top, { recursive: true });
    }
  });
});
