import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folder, useLab } from './browser';

describe('the lab: the race and the benchmark', () => {
  const lab = useLab();

  lab.it('races the engines in turn, and charts what it measured', async () => {
    await lab.openBuiltIn('props');
    await lab.click(/^Race$/);
    await lab.click('200 ms');
    await lab.click('Start the race');
    await lab.engine('fiber').locator('.stroke').first().waitFor({ state: 'attached' });
    for (const engine of ['legacy', 'fiber']) {
      expect((await lab.engine(engine).locator('.stroke').allTextContents()).join('')).to.equal('responsive');
      expect(await lab.live(engine).getByRole('textbox').inputValue()).to.equal('responsive');
    }
    // Both follow from the 200 cells that each wait a millisecond, however fast or busy the machine is.
    expect(
      parseInt((await lab.engine('legacy').locator('dd').first().textContent()).replace(',', '')),
    ).to.be.at.least(190);
    expect(await lab.engine('fiber').locator('.task').count()).to.be.above(20);

    await lab.live('fiber').getByRole('textbox').press('x');
    await lab.live('fiber').getByLabel('updated 2 times').waitFor();
  });

  lab.it('benchmarks with progress, gives margins, and can be cancelled', async (page) => {
    await lab.open('#v=1&name=props&view=benchmark');
    await lab.click('Run the benchmark');
    await page
      .locator('.workload')
      .nth(1)
      .locator('.whisker')
      .first()
      .waitFor({ state: 'attached', timeout: 90_000 });
    expect(await page.getByRole('progressbar').evaluate(({ value }) => value)).to.be.within(0.1, 0.99);
    await lab.click('Cancel');
    await page.getByRole('button', { name: 'Run the benchmark' }).waitFor();

    expect(await page.locator('.backstage iframe').count()).to.equal(0);
    expect(await page.getByRole('alert').count()).to.equal(0);
    const times = await page.locator('.time').allTextContents();
    for (const time of times.slice(0, 4)) expect(time).to.match(/^[\d.]+ ms ±\d+%$/);
    expect(times.at(-1)).to.equal('–');
  });

  it('measures production builds that hold no tracing code', () => {
    const tracing = /listItem|effectList|(legacy|fiber)\/[\w/-]+\.ts/;
    const read = (name) => readFileSync(join(folder, '../umd', name), 'utf8');
    expect(read('twinfold.js')).to.match(tracing);
    for (const name of ['twinfold.min.js', 'twinfold.legacy.min.js', 'twinfold.fiber.min.js']) {
      expect(tracing.exec(read(name))?.[0], name).to.equal(undefined);
    }
  });
});
