import axe from 'axe-core';
import { expect } from 'chai';
import { useLab } from './browser';

const THOUSAND_ROWS = `
import React from 'react';
const Row = React.memo(function Row({ id, isOn }) { return <li className={isOn ? 'on' : ''}>{id}</li>; });
const ids = Array.from({ length: 1000 }, (_, id) => id);
const List = ({ on }) => <ul>{ids.map((id) => <Row key={id} id={id} isOn={id === on} />)}</ul>;
export default { steps: [<List on={0} />, <List on={700} />] };`;

describe('the lab: drawn trees and the inspector', () => {
  const lab = useLab();
  const tree = (name) => lab.page.getByRole('tree', { name });
  const labels = (name) => tree(name).locator('[role=treeitem] > title').allTextContents();
  const inspector = (engine) => lab.engine(engine).getByRole('group', { name: 'Inspector' });
  const arrows = (engine, kind) => lab.engine(engine).locator(`.canvas .arrow.${kind}`).count();
  const goTo = (position) => lab.page.getByRole('slider').fill(String(position));
  const TREES = { legacy: 'Instance tree', fiber: 'Current tree' };

  lab.it('draws the links, the path of the work and the effect list', async () => {
    await lab.openBuiltIn('first-look');
    await goTo(9);
    expect((await labels('Work in progress')).slice(3)).to.deep.equal([
      '<ul>, open',
      '<Score>, in hand, open',
      '<li> Owls: 6',
      '<Score>',
      '<li> Foxes: 2, shared',
      '<Score>',
      '<li> Hares: 5, shared',
      '<button> Next round',
    ]);
    await goTo(20);
    expect(await labels('Instance tree')).to.include.members([
      '<li> Owls: 3, in hand, open',
      '<button> Next round',
    ]);
    const kinds = ['child', 'sibling', 'return', 'alternate', 'child.taken', 'return.taken'];
    expect(await Promise.all(kinds.map((kind) => arrows('fiber', kind)))).to.deep.equal([14, 6, 20, 6, 7, 2]);
    expect(await arrows('legacy', 'branch.taken')).to.equal(4);
    await goTo(33);
    const effects = (await labels('Work in progress')).flatMap(
      (label) => /^<\w+>(?=.*effect)/.exec(label) ?? [],
    );
    expect(effects).to.deep.equal(['<li>', '<li>', '<li>', '<button>']);
    expect(await arrows('fiber', 'nextEffect')).to.equal(3);
  });

  lab.it('keeps a node that was clicked while the keys go on stepping', async (page) => {
    await lab.openBuiltIn('first-look');
    for (const name of Object.values(TREES))
      await tree(name).getByRole('treeitem', { name: '<Board>' }).click();
    await page.keyboard.press('ArrowRight');
    expect(await inspector('fiber').textContent()).to.include('queued 1 state ← 2 SyncLane');
    await page.keyboard.press('End');
    for (const engine of Object.keys(TREES)) {
      expect(await inspector(engine).textContent())
        .to.include('because its state changed')
        .and.include('1 state 1 → 2');
    }
  });

  lab.it('is walked by keyboard through 1,000 rows, and draws only those nearby', async (page) => {
    await lab.run(THOUSAND_ROWS);
    await page.getByLabel('Update', { exact: true }).selectOption('1');
    await goTo(720);
    expect((await labels('Work in progress')).join()).to.match(/<Row key="\d+">/);
    await lab.click('To the end');
    const position = await page.getByLabel('Position').textContent();
    for (const [engine, name] of Object.entries(TREES)) {
      await tree(name).focus();
      for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
      expect(await inspector(engine).textContent()).to.include('isOn true → false');
      for (const key of ['End', 'PageUp', 'ArrowLeft']) await page.keyboard.press(key);
      expect(await inspector(engine).textContent())
        .to.include('key=973')
        .and.include('memo found its props equal');
      expect(await labels(name)).to.have.length.below(25);
      expect(await tree(name).locator('.more').allTextContents()).to.deep.equal(['‹972', '24›']);
      await tree(name).getByText('24›').click();
      expect(
        await tree(name).getByRole('treeitem', { selected: true }).getAttribute('aria-posinset'),
      ).to.equal('977');
      await page.keyboard.press('Escape');
      expect(await inspector(engine).textContent()).to.include('Pick a node');
    }
    expect(await page.getByLabel('Position').textContent()).to.equal(position);
  });

  lab.it('fits the engines’ state on a laptop’s screen, with each label clear of its value', async (page) => {
    await page.setViewportSize({ width: 1440, height: 900 });
    await lab.openBuiltIn('suspense');
    await goTo(20);
    const facts = await page.locator('.facts > div').evaluateAll((all) =>
      all.map(({ firstChild, lastChild }) => {
        const words = new Range();
        words.selectNodeContents(firstChild);
        const { left, bottom } = lastChild.getBoundingClientRect();
        return { name: firstChild.textContent, gap: left - words.getBoundingClientRect().right, bottom };
      }),
    );
    expect(facts).to.have.length(11);
    expect(facts.filter(({ gap, bottom }) => gap < 6 || bottom > 900)).to.deep.equal([]);
  });

  for (const [colorScheme, width] of [
    ['light', 1440],
    ['dark', 390],
  ]) {
    lab.it(`passes axe-core in the ${colorScheme} theme at ${width} px`, async (page) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 900 });
      await lab.openBuiltIn('first-look');
      await goTo(33);
      await page.evaluate(axe.source);
      for (const [engine, name] of Object.entries(TREES)) {
        if (engine === 'fiber' && width < 860) await lab.click(/^Fiber$/);
        await tree(name).getByRole('treeitem', { name: '<Board>' }).click();
        const { violations } = await page.evaluate(() => window.axe.run('.steps', { iframes: false }));
        expect(
          violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        ).to.deep.equal([]);
      }
    });
  }
});
