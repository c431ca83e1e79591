import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { launchChromium } from '../../compare/chromium';
import { bundleTwinfold, loadTwinfold } from '../support/twinfold.js';

/** Runs on the server, and as text in the page. */
function createApp({ createElement: h, Suspense, useLayoutEffect, useState }, data, log) {
  function Counter({ id }) {
    const [count, setCount] = useState(0);
    useLayoutEffect(() => void log.push(id), []);
    return h('button', { id, onClick: () => setCount(count + 1) }, count);
  }
  const boundary = (child) => h(Suspense, { fallback: 'wait' }, child);
  const [first, second, late] = ['first', 'second', 'late'].map((id) => h(Counter, { id }));
  return h('html', null, h('body', null, boundary(first), boundary(second), boundary(data.then(() => late))));
}

describe('a streamed page in Chromium', function () {
  this.timeout(60_000);
  let browser, server;
  before(async () => (browser = await launchChromium()));
  after(async () => {
    await browser?.close();
    server?.close().closeAllConnections();
  });

  it('takes a click before hydration, and hydrates the rest as it arrives', async () => {
    const React = loadTwinfold(19);
    let release;
    const data = new Promise((resolve) => (release = resolve));
    // The root is made as the click begins, so nothing can have hydrated by itself.
    const client = `var module = {}, log = [], __name = (value) => value;
      (() => { ${bundleTwinfold(19, 'production')} })();
      addEventListener('click', () => {
        const React = module.exports.client, onRecoverableError = (error) => log.push(error.message);
        React.hydrateRoot(document, (${createApp})(React, Promise.resolve(), log), { onRecoverableError });
      }, { capture: true, once: true });`;
    server = createServer((request, response) => {
      if (request.url !== '/')
        return response.setHeader('content-type', 'text/javascript; charset=utf-8').end(client);
      const { pipe } = React.server.renderToPipeableStream(createApp(React, data, []), {
        bootstrapScripts: ['/client.js'],
        onShellReady: () => pipe(response.setHeader('content-type', 'text/html; charset=utf-8')),
      });
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');

    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: 'commit' });
    await page.waitForFunction(
      'window.module?.exports && (window.served = document.querySelector("#second"))',
    );
    await page.click('#second');
    await page.waitForFunction('log.length >= 2');
    expect(
      await page.evaluate('[document.readyState, document.body.innerText, served.isConnected, ...log]'),
    ).to.eql(['loading', '01wait', true, 'second', 'first']);

    release();
    await page.click('#late');
    expect(await page.evaluate('[document.body.innerText, ...log]')).to.eql([
      '011',
      'second',
      'first',
      'late',
    ]);
  });
});
