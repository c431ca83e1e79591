/**
 * What every framework owes, in development and production: HTML, hydration in place, a click and a navigation.
 */
import { expect } from 'chai';
import { launchChromium } from '../../compare/chromium';
import { HOST, installApp, startApp } from './app';

/** `addTests` gets `test(title, path, check)`, which also fails on an error in either console. */
export function describeFramework(name, addTests) {
  describe(`${name} with the stand-ins`, () => {
    let project, browser;
    before(async () => {
      project = installApp(name);
      browser = await launchChromium([`--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${HOST}`]);
    });
    after(async () => {
      await browser?.close();
      project?.remove();
    });

    for (const mode of ['development', 'production']) {
      describe(`in ${mode}`, () => {
        let server;
        before(async () => (server = await startApp(project, mode)));
        after(() => server?.stop());

        const test = (title, path, check) => it(title, () => visit(browser, server, path, check));

        test(
          'serves HTML, hydrates it in place, takes a click and navigates',
          '/',
          async (page, response) => {
            expect(await response.text()).to.include('>fiber 0</button>');
            await expectCounter(page, 'home');
            expect(await lostNodes(page)).to.deep.equal([]);

            await page.click('text=About');
            await expectCounter(page, 'about');
            expect(await page.title()).to.equal('About');
            expect(await lostNodes(page), 'the document was kept').to.include('BUTTON');
          },
        );

        addTests?.(test);
      });
    }
  });
}

async function visit(browser, server, path, check) {
  const page = await browser.newPage({ baseURL: server.origin });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  try {
    await page.addInitScript(watchNodes);
    await check(page, await page.goto(path, { waitUntil: 'commit' }));
  } finally {
    await page.close();
    // Tools also use standard error for notices, such as that their data on browsers is old.
    if (/error|^Warning:/im.test(server.errors)) errors.push(server.errors);
    // These explain a failed check better than its timeout does.
    expect(errors.join('\n')).to.equal('');
  }
}

/** Waits for a fixtures/shared/Counter.jsx to come alive, and clicks it. */
export async function expectCounter(page, name) {
  const button = page.locator(`#${name}[data-live=true]`);
  await button.click();
  await button.getByText('fiber 1').waitFor();
  const keys = await button.evaluate((node) => Object.keys(node).join());
  expect(keys, "the marks of React's own renderer").not.to.include('__reactFiber');
}

/** The names of the nodes that were once in `<main>` and have left the page. */
export function lostNodes(page) {
  return page.evaluate(() =>
    [...window.seen].filter((node) => !node.isConnected).map((node) => node.nodeName),
  );
}

function watchNodes() {
  window.seen = new Set();
  new MutationObserver(() => {
    for (const element of document.querySelectorAll('main, main *')) {
      window.seen.add(element);
      if (element.firstChild instanceof Text) window.seen.add(element.firstChild);
    }
  }).observe(document, { childList: true, subtree: true });
}
