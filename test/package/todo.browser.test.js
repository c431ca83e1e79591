import { expect } from 'chai';
import { launchChromium } from '../../compare/chromium';
import { serve, todoPage, VARIANTS } from './serve';

describe('the to-do page in Chromium, with eval forbidden', () => {
  let browser, server;
  before(async () => {
    server = await serve(
      Object.fromEntries(VARIANTS.map(({ engine, file, path }) => [path, todoPage(engine, file)])),
    );
    browser = await launchChromium();
  });
  after(async () => {
    server.close();
    await browser?.close();
  });

  for (const { engine, file, path } of VARIANTS) {
    it(`works on ${engine} with ${file}`, async () => {
      const page = await browser.newPage();
      const logged = [];
      page.on('console', (message) => logged.push(message.text()));
      page.on('pageerror', (error) => logged.push(error.message));
      const rows = async () => (await page.locator('li label').allTextContents()).map((row) => row.trim());
      const press = (name) => page.getByRole('button', { name }).click();

      await page.goto(server.origin + path);
      await page.waitForSelector('input:focus');
      expect((await page.innerHTML('#app')).includes('<!-- react-text')).to.equal(engine === 'legacy');
      await page.keyboard.type('milk\n<b>tea</b>\n \nbrad');
      for (const key of ['ArrowLeft', 'ArrowLeft', 'e', 'Enter']) await page.keyboard.press(key);
      expect(await rows()).to.deep.equal(['milk', '<b>tea</b>', 'bread']);
      expect(await page.inputValue('form input')).to.equal('');

      await page.getByLabel('milk', { exact: true }).check();
      expect(await page.textContent('footer span')).to.equal('2 left');
      await press('Done');
      expect(await rows()).to.deep.equal(['milk']);
      await press('All');
      await press('Remove bread');
      await press('Clear');
      expect(await rows()).to.deep.equal(['<b>tea</b>']);
      expect(logged).to.deep.equal([]);
      await page.close();
    });
  }
});
