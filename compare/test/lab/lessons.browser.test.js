import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import axe from 'axe-core';
import { readTour } from '../../lab/model/tour';
import { useLab } from './browser';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const lessons = readTour(read('../../../docs/tour.md'));

describe('the lab: lessons, the server and levels', () => {
  const lab = useLab();
  const currentView = () => lab.page.locator('nav [aria-current=true]').textContent();
  const stories = () => lab.page.locator('.story p:visible').allTextContents();
  const verdict = () => lab.page.locator('.question [role=status]').textContent();
  const level = () => lab.page.locator('[aria-label=Level]:visible [aria-pressed=true]').textContent();
  const chooseLevel = (name) => lab.page.getByRole('button', { name, exact: true }).click();

  async function press(...keys) {
    for (const key of keys) await lab.page.keyboard.press(key);
  }
  async function tabTo(name) {
    const target = lab.page.getByRole('button', { name }).first();
    for (let presses = 0; !(await target.evaluate((node) => node === document.activeElement)); presses++) {
      expect(presses, `presses of Tab to reach ${name}`).to.be.below(30);
      await press('Tab');
    }
  }
  async function expectAccessible() {
    await lab.page.evaluate(axe.source);
    for (const colorScheme of ['light', 'dark']) {
      await lab.page.emulateMedia({ colorScheme });
      const { violations } = await lab.page.evaluate(() => window.axe.run({ iframes: false }));
      const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      expect(found, colorScheme).to.deep.equal([]);
    }
    await lab.page.setViewportSize({ width: 340, height: 700 });
    expect(await lab.page.evaluate(() => document.documentElement.scrollWidth)).to.equal(340);
  }

  lab.it('walks every lesson, and the traces give the answers that the tour marks', async (page) => {
    await lab.open('#v=1&view=lessons');
    for (const lesson of lessons) {
      const { title, marked } = lesson;
      await page.getByRole('heading', { name: title }).waitFor();
      await lab.ready();
      expect(await page.getByRole('alert').allTextContents(), title).to.deep.equal([]);
      const atQuestion = await stories();
      await lab.click('Let the engines answer');
      expect(await verdict(), title).to.equal(`Stack: ${marked.legacy + 1}. Fiber: ${marked.fiber + 1}.`);
      expect(await stories(), title).not.to.deep.equal(atQuestion);
      if (lesson !== lessons.at(-1)) await lab.click('Next lesson');
    }
    await page.reload();
    await page.getByRole('heading', { name: lessons.at(-1).title }).waitFor();
  });

  lab.it('takes a lesson by keyboard, and goes on from its moment in the step view', async (page) => {
    await lab.open('#v=1&lesson=batching');
    await lab.ready();
    await tabTo('batching.jsx');
    await press('Tab', 'Space', 'Tab', 'Space', 'Tab', 'Enter');
    expect(await verdict()).to.equal('Stack: 1, as you guessed. Fiber: 2, not 1.');
    await expectAccessible();

    await tabTo('fiber/schedule/updates.ts');
    await press('Enter');
    await page.getByRole('dialog').getByText('scheduleUpdate').first().waitFor();
    await press('Escape');
    const [story] = await stories();
    await tabTo('Step from here');
    await press('Enter');
    await lab.ready();
    expect([await currentView(), (await stories())[0]]).to.deep.equal(['Step through', story]);
  });

  lab.it('shows each renderer’s page as the data arrives, at both levels', async (page) => {
    const texts = async (engine, last) => {
      await lab.live(engine).getByText(last).waitFor();
      return lab.live(engine).locator('p:visible, li:visible').allTextContents();
    };
    const sent = (engine) => lab.engine(engine).locator('pre').allTextContents();
    const reviews = ['Pours without a drip.', 'Keeps tea hot for an hour.'];
    await lab.open('#v=1&view=server');
    for (const name of ['18', '19']) {
      await chooseLevel(name);
      await lab.ready();
      await lab.click('The request');
      expect(await texts('fiber', 'Loading the r')).to.eql(['Loading the price…', 'Loading the reviews…']);
      await press('Tab', 'Enter');
      expect(await texts('fiber', reviews[1])).to.eql(['Loading the price…', ...reviews]);
      expect(await sent('legacy')).to.eql([]);
      await press('Tab', 'Enter');
      for (const engine of ['legacy', 'fiber'])
        expect(await texts(engine, '£24')).to.eql(['£24, and 3 left in stock', ...reviews]);
      expect(await sent('legacy')).to.have.length(1);
      expect((await sent('legacy'))[0]).to.match(/^<main [^>]*data-react-checksum="-?\d+"/);
      expect(await sent('fiber')).to.have.length(3);
    }
    await lab.click('Copy link');
    await page.waitForURL(/#v=1&view=server&level=19$/);
    await expectAccessible();
  });

  lab.it('runs a scenario at the chosen level, and keeps that in its link', async (page) => {
    const versions = () =>
      Promise.all(['legacy', 'fiber'].map((engine) => lab.live(engine).locator('p').textContent()));
    await lab.run(`import React from 'react'; export default { steps: [<p>{parseInt(React.version)}</p>] };`);
    expect(await versions()).to.deep.equal(['18', '18']);
    await chooseLevel('19');
    await lab.ready();
    expect(await versions()).to.deep.equal(['19', '19']);
    await lab.click('Copy link');
    await page.waitForURL(/level=19/);
    await lab.open(new URL(page.url()).hash);
    expect(await level()).to.equal('19');
  });

  lab.it('gives level 19 to a scenario that needs it, and to no other', async (page) => {
    await lab.openBuiltIn('activity');
    expect([await level(), await page.getByRole('alert').count()]).to.deep.equal(['19', 0]);
    await page.getByRole('combobox', { name: 'Scenario' }).selectOption('props');
    expect(await level()).to.equal('18');
  });

  lab.it('opens the view that a link names, with or without a scenario', async (page) => {
    const [stored] = JSON.parse(read('fixtures/links-v1.json'));
    const links = [
      ['#v=1&view=race', 'Race'],
      [stored.fragment, 'Keyed lists'],
    ];
    for (const [fragment, view] of links) {
      await lab.open(fragment);
      await page.locator('nav [aria-current=true]', { hasText: view }).waitFor();
      expect(await page.getByRole('alert').allTextContents()).to.deep.equal([]);
    }
    await lab.open('#v=1&lesson=cooking');
    expect(await page.getByRole('alert').textContent()).to.include('"cooking", and there is no such lesson');
  });
});
