/**
 * Takes fixtures/vite through a real Vite: the dev server and the build, each in Chromium and on a server.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect } from 'chai';
import { serve } from './serve';

export async function expectViteApp(browser, folder, vite, { engines, version }) {
  const child = spawn(process.execPath, ['drive.mjs', vite], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let site;
  try {
    const { url, ...onServer } = await firstReport(child);
    const html = `${engines} <button>${version}: 0px</button>`;
    expect(onServer).to.deep.equal({ built: html, served: html, isOneCopy: true });

    const read = (path) => readFileSync(join(folder, 'dist', path), 'utf8');
    const assets = readdirSync(join(folder, 'dist/assets')).map((name) => `/assets/${name}`);
    site = await serve(
      Object.fromEntries([['/', read('index.html')], ...assets.map((path) => [path, read(path)])]),
    );
    for (const address of [url, site.origin]) {
      // A second load is the dev server finding a dependency late.
      expect(await clickIn(browser, address)).to.deep.equal({ engines, text: `${version}: 2px`, loads: 1 });
    }
    return assets.map(read).join('');
  } finally {
    site?.close();
    if (child.kill()) await once(child, 'exit');
  }
}

async function firstReport(child) {
  for await (const line of createInterface(child.stdout)) if (line.startsWith('{')) return JSON.parse(line);
  throw new Error('Vite stopped before it served the app.');
}

async function clickIn(browser, address) {
  const page = await browser.newPage();
  const errors = [];
  let loads = 0;
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('request', (request) => (loads += request.isNavigationRequest()));
  page.on('response', (response) => {
    const isMissing = response.request().resourceType() === 'script' && response.status() >= 400;
    if (isMissing) errors.push(`${response.status()} for ${response.url()}`);
  });
  try {
    await page.goto(address);
    await page.click('button');
    return { engines: await page.title(), text: await page.textContent('button'), loads };
  } finally {
    await page.close();
    // These explain a blank page better than the click's timeout does.
    expect(errors, address).to.deep.equal([]);
  }
}
