import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { BUILT_IN_NAMES } from '../../load/catalog';
import { folder, useLab } from './browser';

describe('the lab: stepping', () => {
  const lab = useLab();
  const position = async () => (await lab.page.getByLabel('Position').textContent()).split(' / ').map(Number);
  const order = async (engine) =>
    (await lab.rows(engine, 'DOM at this moment')).flatMap((row) => row.split('<li>')[1] ?? []).join('');

  lab.it('opens from a file, and asks for nothing outside its folder', async (page) => {
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await lab.open('', pathToFileURL(join(folder, 'index.html')).href);
    await lab.ready();
    for (const engine of ['legacy', 'fiber']) {
      expect(await lab.live(engine).locator('li').first().textContent()).to.equal('Owls: 6');
    }
    expect(requests.filter((url) => !url.startsWith(pathToFileURL(folder).href))).to.deep.equal([]);
  });

  lab.it('steps by button, key and slider, and plays', async (page) => {
    await lab.openBuiltIn('last-to-first');
    const [, length] = await position();
    const moves = [
      [() => lab.click('Step forward'), 1],
      [() => page.keyboard.press('ArrowRight'), 2],
      [() => lab.click('Step back'), 1],
      [() => page.keyboard.press('End'), length],
      [() => page.keyboard.press('ArrowRight'), length],
      [() => page.getByRole('slider').fill('7'), 7],
      [() => page.keyboard.press('ArrowLeft'), 6],
      [() => page.keyboard.press('Home'), 0],
    ];
    for (const [move, expected] of moves) {
      await move();
      expect(await position()).to.deep.equal([expected, length]);
    }
    await lab.click('Play');
    await page.getByLabel('Position').getByText(/^3 /).waitFor();
    await lab.click('Pause');
  });

  lab.it('shows the stack engine writing in mid-recursion, and fiber only in its commit', async (page) => {
    await lab.openBuiltIn('last-to-first');
    const seen = { legacy: new Map(), fiber: new Map() };
    for (let [at, length] = await position(); at <= length; at++) {
      const [legacy, fiber] = [await order('legacy'), await order('fiber')];
      if (!seen.legacy.has(legacy)) seen.legacy.set(legacy, await lab.rows('legacy', 'Call stack'));
      if (!seen.fiber.has(fiber))
        seen.fiber.set(fiber, await page.locator('.phase[aria-current]').allTextContents());
      await page.keyboard.press('ArrowRight');
    }
    const orders = ['abcde', 'bcdea', 'cdeab', 'deabc', 'eabcd'];
    expect([...seen.legacy.keys()]).to.deep.equal(orders);
    expect([...seen.fiber.keys()]).to.deep.equal(orders);
    expect(seen.legacy.get('cdeab')).to.include('receiveComponent');
    expect([...seen.fiber.values()].flat()).to.deep.equal(Array(4).fill('mutation'));
    expect(await lab.rows('fiber', 'Lifecycle calls')).to.deep.equal(['List.render']);
  });

  lab.it('shows a half-updated page on the stack side while fiber has touched nothing', async (page) => {
    await lab.openBuiltIn('first-look');
    await lab.click('Listed');
    await page.keyboard.press('Shift+ArrowRight');
    const scores = async (engine) => (await lab.rows(engine, 'DOM at this moment')).slice(2, 4);
    expect(await scores('legacy')).to.deep.equal(['<li>Owls: 6', '<li>Foxes: 2']);
    expect(await scores('fiber')).to.deep.equal(['<li>Owls: 3', '<li>Foxes: 2']);
    expect(await page.locator('.steps .status').allTextContents()).to.deep.equal([
      '◐ Half updated: 1 of 3',
      '○ Page untouched',
    ]);
    expect(await lab.rows('fiber', 'Work in progress')).to.include('li"Owls: 6"');
    expect(await lab.rows('fiber', 'Current tree')).to.include('li"Owls: 3"');
  });

  lab.it(
    'credits a render to the fiber that is rendering, and a write to the file that made it',
    async (page) => {
      await lab.openBuiltIn('replace-component');
      const fact = (name) => lab.engine('fiber').locator(`dt:text-is("${name}") + dd`).textContent();
      const stepTo = async (words) => {
        for (let [at, length] = await position(); at < length; at++) {
          await page.keyboard.press('ArrowRight');
          if ((await lab.engine('fiber').locator('.story').textContent()).includes(words)) break;
        }
        return lab.engine('fiber').getByTitle('Read this file').textContent();
      };
      expect(await stepTo('Inbox.render')).to.equal('fiber/render/begin-work.ts');
      expect(await fact('In hand')).to.equal('Inbox');
      expect(await stepTo('remove <p>')).to.equal('fiber/commit/deletion.ts');
      expect(await fact('Flags')).to.equal('Deletion');
      expect(await fact('Effect list')).to.equal('LoginInboxmain');
    },
  );

  lab.it('opens the source file that did it', async (page) => {
    await lab.openBuiltIn('props');
    await page.getByRole('slider').fill('4');
    const link = lab.engine('fiber').getByTitle('Read this file');
    const path = await link.textContent();
    await link.click();
    const lines = await page.locator('dialog .cm-line').allTextContents();
    expect(readFileSync(join(folder, '../..', path), 'utf8')).to.include(lines.slice(0, 8).join('\n'));
    await page.keyboard.press('Escape');
    await page.locator('dialog').waitFor({ state: 'detached' });
  });

  lab.it('records what is done in one live page as an update on both engines', async (page) => {
    await lab.openBuiltIn('todo');
    await lab.live('fiber').locator('[name=draft]').pressSequentially('tea');
    await page.keyboard.press('Enter');
    await lab.live('legacy').getByText('tea').click();
    for (const engine of ['legacy', 'fiber']) await lab.live(engine).getByText('0 left').waitFor();
    await page
      .getByLabel('Update', { exact: true })
      .locator('option:checked', { hasText: 'Click' })
      .waitFor({ state: 'attached' });
    await lab.click('To the end');
    for (const engine of ['legacy', 'fiber']) {
      await lab.engine(engine).getByText('Item.render').waitFor();
    }

    await lab.click('minimal');
    await lab.ready();
    expect(await lab.live('fiber').locator('li:has(:checked)').textContent()).to.include('tea');
  });

  lab.it('shows which rows move under each rule', async (page) => {
    await lab.openBuiltIn('first-look');
    await lab.click('Keyed lists');
    await lab.ready();
    const words = (engine) => lab.engine(engine).locator('.new .word').allTextContents();
    for (const engine of ['legacy', 'fiber']) {
      expect(await words(engine)).to.deep.equal(['stays', 'moves', 'moves', 'moves', 'moves']);
    }
    await page.getByRole('slider').fill('2');
    expect(await lab.engine('fiber').locator('.story p').textContent()).to.include('last placed index, 4');
    await lab.click('minimal');
    await lab.ready();
    for (const engine of ['legacy', 'fiber']) {
      expect(await words(engine)).to.deep.equal(['moves', 'stays', 'stays', 'stays', 'stays']);
    }
  });

  lab.it('runs every built-in scenario to its end without a problem', async (page) => {
    await lab.open();
    for (const name of BUILT_IN_NAMES) {
      await page.getByRole('combobox', { name: 'Scenario' }).selectOption(name);
      await lab.ready();
      await lab.click('To the end');
      expect(await page.getByRole('alert').allTextContents(), name).to.deep.equal([]);
      expect((await position())[0], name).to.be.above(0);
    }
  });

  lab.it('exports a trace in which every slice that begins also ends', async (page) => {
    await lab.openBuiltIn('interrupted-render');
    const [download] = await Promise.all([page.waitForEvent('download'), lab.click('Export trace')]);
    const { traceEvents } = JSON.parse(readFileSync(await download.path(), 'utf8'));
    const open = { 1: [], 2: [] };
    for (const { ph, tid, name, ts } of traceEvents) {
      expect(ts).to.be.at.least(0);
      if (ph === 'B') open[tid].push(name);
      if (ph === 'E') expect(open[tid].pop()).to.equal(name);
    }
    expect(open).to.deep.equal({ 1: [], 2: [] });
    expect(traceEvents.map(({ name }) => name)).to.include.members([
      'mountComponent Row',
      'yield',
      'mutation phase',
    ]);
  });

  lab.it('shows both stories on a phone, and the panels of the chosen engine', async (page) => {
    await page.setViewportSize({ width: 390, height: 800 });
    await lab.openBuiltIn('first-look');
    const shown = (title) => page.getByRole('heading', { name: title }).isVisible();
    expect(await page.locator('.story:visible').count()).to.equal(2);
    expect([await shown('Call stack'), await shown('Current tree')]).to.deep.equal([true, false]);
    await lab.click(/^Fiber$/);
    expect([await shown('Call stack'), await shown('Current tree')]).to.deep.equal([false, true]);
  });

  lab.it('fits every view on a phone without sideways scrolling', async (page) => {
    await page.setViewportSize({ width: 340, height: 700 });
    await lab.openBuiltIn('todo');
    for (const view of ['Edit code', 'Keyed lists', /^Race$/, /^Benchmark$/]) {
      await lab.click(view);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), String(view)).to.equal(340);
    }
  });
});
