/**
 * Opens the built lab in Chromium. Every test gets fresh storage, and fails on any console error.
 */
import { join } from 'node:path';
import { expect } from 'chai';
import { launchChromium } from '../../chromium';
import { serveLab } from '../../lab/server';
import { packageRoot } from '../../paths';

/** `TWINFOLD_LAB` names another build of the lab. */
export const folder = process.env.TWINFOLD_LAB ?? join(packageRoot, 'dist', 'lab');

/** Call this inside `describe`. The fields of the result are set before each test. */
export function useLab() {
  let browser, server, errors;
  const lab = {
    async open(fragment = '', url = lab.url) {
      await lab.page.goto('about:blank');
      await lab.page.goto(url + fragment);
    },
    async openBuiltIn(name, view = 'steps') {
      await lab.open(`#v=1&name=${name}&view=${view}`);
      await lab.ready();
    },
    ready: () => lab.page.locator('.view[aria-busy=false]:visible').waitFor(),
    click: (name) => lab.page.getByRole('button', { name }).click(),
    engine: (name) => lab.page.locator(`.engine.${name}:visible`),
    live: (name) => lab.engine(name).frameLocator('iframe'),
    rows: (name, panel) =>
      lab.engine(name).locator(`.panel[aria-label="${panel}"] .row .node`).allTextContents(),
    code: async () => (await lab.page.locator('.cm-line').allTextContents()).join('\n'),
    async type(code) {
      if ((await lab.page.locator('.cm-content').count()) === 0) await lab.click('Edit code');
      await lab.page.locator('.cm-content').press('ControlOrMeta+a');
      await lab.page.keyboard.insertText(code);
    },
    async run(code) {
      await lab.openBuiltIn('props');
      await lab.type(code);
      await lab.click(/^Run$/);
      await lab.ready();
    },
  };

  before(async () => {
    browser = await launchChromium();
    ({ server, url: lab.url } = await serveLab({ folder, port: 0 }));
  });
  beforeEach(async () => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 1400 } });
    lab.page = await context.newPage();
    lab.page.setDefaultTimeout(100_000);
    errors = [];
    lab.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    lab.page.on('pageerror', (error) => errors.push(error.message));
  });
  afterEach(() => lab.page.context().close());
  after(async () => {
    server?.close();
    await browser?.close();
  });

  /** Like `it`. The check is part of the test, because a failing hook would skip the remaining ones. */
  lab.it = (title, test) =>
    it(title, async () => {
      await test(lab.page);
      expect(errors, 'console errors').to.deep.equal([]);
    }).timeout(120_000);
  return lab;
}
