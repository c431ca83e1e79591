/**
 * Style sheets that really load, from a server that answers only when the test lets it.
 */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { launchChromium } from '../../compare/chromium';
import { loadReact, createWindow } from '../support/oracles.js';
import { bundleTwinfold, loadTwinfold } from '../support/twinfold.js';

describe('the document at level 19, in Chromium', () => {
  let browser, server, page, respond, sheet, errors;

  before(async () => {
    browser = await launchChromium();
    server = createServer(async (request, response) => {
      if (request.url === '/') return respond(response.setHeader('content-type', 'text/html'));
      if (request.url !== '/red.css') return response.writeHead(404).end();
      sheet.requests++;
      await sheet.allowed;
      response.setHeader('content-type', 'text/css').end('p { color: rgb(255, 0, 0) }');
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
  });
  after(async () => {
    await browser?.close();
    server?.close();
  });
  beforeEach(async () => {
    sheet = { requests: 0 };
    sheet.allowed = new Promise((resolve) => (sheet.allow = resolve));
    errors = [];
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    // Notes the colour of the content at the moment that it is first on the page.
    await page.addInitScript(`window.__name = (value) => value;
      new MutationObserver(() => {
        const content = document.querySelector('main p');
        if (content) window.firstColor ??= getComputedStyle(content).color;
      }).observe(document, { childList: true, subtree: true });`);
  });
  afterEach(async () => {
    sheet.allow();
    await page.close();
    expect(errors).to.eql([]);
  });

  const open = (waitUntil) => page.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil });
  const addLibrary = () =>
    page.addScriptTag({
      content: `(function (module) { ${bundleTwinfold(19, 'production')}; window.React = module.exports.client; })({})`,
    });

  async function expectHeldThenRed() {
    await page.waitForSelector('link[href="/red.css"][rel=stylesheet]', { state: 'attached' });
    expect(await page.textContent('main')).to.equal('wait');
    sheet.allow();
    await page.waitForSelector('main p');
    expect(await page.evaluate('firstColor')).to.equal('rgb(255, 0, 0)');
    expect(sheet.requests).to.equal(1);
  }

  /** Runs on the page too. */
  function createContent(h) {
    const link = (href) => h('link', { rel: 'stylesheet', href, precedence: 'low' });
    return h(
      'div',
      null,
      link('/red.css'),
      link('/missing.css'),
      h('title', null, 'late'),
      h('p', null, 'content'),
    );
  }

  for (const engine of ['legacy', 'fiber']) {
    it(`shows a boundary only when its sheets have loaded or failed (${engine})`, async () => {
      respond = (response) => response.end('<!doctype html><main></main>');
      await open();
      await addLibrary();
      await page.evaluate(`React.createRoot(document.querySelector('main'), { engine: '${engine}' }).render(
        React.createElement(React.Suspense, { fallback: 'wait' }, (${createContent})(React.createElement)))`);
      await expectHeldThenRed();
    });
  }

  /** Runs on the page too. */
  function createApp({ createElement: h, Suspense }, content) {
    const style = h('style', { href: 'base', precedence: 'low' }, 'p { color: blue }');
    const last = h('style', { href: 'last', precedence: 'high' }, 'i {}');
    return h(
      'html',
      null,
      h('body', null, style, last, h('main', null, h(Suspense, { fallback: 'wait' }, content))),
    );
  }

  for (const [writer, engine] of [
    ['Twinfold', 'fiber'],
    ['React', 'fiber'],
    ['React', 'legacy'],
  ]) {
    it(`shows a late boundary of ${writer}'s stream after its sheets, and hydrates it (${engine})`, async () => {
      const React = writer === 'React' ? loadReact('19.2', createWindow()) : loadTwinfold(19);
      let release;
      const data = new Promise((resolve) => (release = resolve));
      // React leaves a boundary to the client if one of its sheets fails.
      const source = writer === 'React' ? `${createContent}`.replace('missing', 'red') : `${createContent}`;
      const Late = () => (
        React.use(data),
        new Function('__name', `return ${source}`)((value) => value)(React.createElement)
      );
      respond = async (response) => {
        for await (const chunk of await React.server.renderToReadableStream(
          createApp(React, React.createElement(Late)),
        )) {
          response.write(chunk);
          release();
        }
        response.end();
      };
      await open('commit');
      await expectHeldThenRed();
      const order = await page.$$eval('[data-precedence]', (all) =>
        all.map((node) => node.dataset.precedence).join(),
      );
      expect(order).to.match(/^low,(low,)+high$/);

      await addLibrary();
      const outcome = await page.evaluate(`new Promise((resolve) => {
        const before = [...document.querySelectorAll('*')];
        const check = () => resolve([document.title, ...[...document.querySelectorAll('*')].filter((node) => !before.includes(node)).map((node) => node.outerHTML)]);
        const Late = () => (React.useEffect(check), (${source})(React.createElement));
        React.hydrateRoot(document, (${createApp})(React, React.createElement(Late)), {
          engine: '${engine}',
          onRecoverableError: (error) => resolve(error.message),
        });
      })`);
      expect(outcome).to.eql(['late']);
    });
  }
});
