import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { launchChromium } from '../../compare/chromium';
import { serve } from './serve';

const ENGINES = ['fiber', 'legacy'];
const html = readFileSync(new URL('../../docs/examples/actions.html', import.meta.url), 'utf8');
const pageFor = (engine) =>
  html.replace(/<script src="[^"]+"/, `<script src="/dist/umd/twinfold.19.${engine}.min.js"`);

describe('the page with an optimistic form, in Chromium', () => {
  let browser, server;
  before(async () => {
    server = await serve(Object.fromEntries(ENGINES.map((engine) => [`/${engine}.html`, pageFor(engine)])));
    browser = await launchChromium();
  });
  after(async () => {
    server.close();
    await browser?.close();
  });

  for (const engine of ENGINES) {
    it(`works with the one tag of ${engine}, and never navigates`, async () => {
      const page = await browser.newPage();
      await page.goto(`${server.origin}/${engine}.html`);
      const logged = [];
      page.on('console', (message) => logged.push(message.text()));
      page.on('pageerror', (error) => logged.push(error.message));
      page.on('request', (request) => logged.push(request.url()));
      // The test says when the server answers, and what.
      await page.evaluate('void (window.save = () => new Promise((resolve) => (window.answer = resolve)))');
      const read = async () => [
        await page.innerHTML('ul'),
        await page.inputValue('input'),
        await page.textContent('[role=alert]'),
      ];
      async function answer(isSaved) {
        await page.evaluate(`answer(${isSaved})`);
        await page.waitForSelector('button:enabled');
      }

      await page.waitForSelector('input:focus');
      await page.keyboard.type('hello\n');
      await page.waitForSelector('button:disabled');
      expect(await read()).to.eql(['<li class="sending">hello</li>', 'hello', '']);
      await answer(true);
      expect(await read()).to.eql(['<li>hello</li>', '', '']);

      await page.keyboard.type('spam');
      await page.click('button');
      await page.waitForSelector('li.sending');
      await answer(false);
      expect(await read()).to.eql(['<li>hello</li>', '', '“spam” was refused.']);
      expect(logged).to.eql([]);
      await page.close();
    });
  }
});
