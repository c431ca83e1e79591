/**
 * Opens blank pages in Chromium with a built bundle on them. Nothing is fetched.
 */
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { launchChromium } from '../../compare/chromium';

/** Call inside `describe`. Each page is a fresh realm, and an uncaught error on it fails the test. */
export function usePages(flags) {
  const errors = [];
  let browser;
  before(async () => (browser = await launchChromium(flags)));
  after(() => browser?.close());
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(errors.splice(0)).to.deep.equal([]);
  });

  return async function openPage(bundle) {
    const page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    await page.setContent('<!doctype html><div id="app"></div>');
    // The test loader wraps named functions in this helper, also those that are sent to the page.
    await page.addScriptTag({ content: 'window.__name = (value) => value;' });
    await page.addScriptTag({ path: fileURLToPath(new URL(`../../dist/umd/${bundle}`, import.meta.url)) });
    return page;
  };
}
