/**
 * Fast Refresh as a user meets it: the packed package, a real dev server, an edit on disk, and Chromium.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect } from 'chai';
import { launchChromium } from '../../compare/chromium';
import { createProject, INSTALL, pack } from '../package/project';

const PACKAGES = `vite@8.3.4 @vitejs/plugin-react@6.3.1 webpack@5.114.1 webpack-dev-server@5.2.7
  @pmmmwh/react-refresh-webpack-plugin@0.6.3 react-refresh@0.19.0 babel-loader@10.1.1 @babel/core@7.29.21
  @babel/preset-react@7.29.17`.split(/\s+/);

describe('an edit under a dev server', () => {
  let project, browser, server;
  before(async () => {
    project = createProject();
    project.run('npm', [...INSTALL, pack(), ...PACKAGES]);
    browser = await launchChromium();
  });
  afterEach(async () => server.kill() && (await once(server, 'exit')));
  after(async () => {
    await browser?.close();
    project.remove();
  });

  async function start(bundler) {
    cpSync(new URL('fixtures/hot', import.meta.url), project.folder, { recursive: true });
    const options = { cwd: project.folder, stdio: ['ignore', 'pipe', 'inherit'] };
    server = spawn(process.execPath, [`serve-${bundler}.mjs`], options);
    for await (const line of createInterface(server.stdout)) if (line.startsWith('http://')) return line;
    throw new Error(`The ${bundler} server stopped before it listened.`);
  }

  function edit(from, to) {
    const file = join(project.folder, 'Counter.jsx');
    writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
  }

  for (const bundler of ['vite', 'webpack']) {
    it(`appears under ${bundler} on both engines, with the counters' state kept`, async () => {
      const page = await browser.newPage();
      const shows = (text) => page.locator('#fiber', { hasText: text }).waitFor();
      const counters = () => page.locator('button').allTextContents();
      await page.goto(await start(bundler));
      for (const engine of ['legacy', 'fiber', 'fiber']) await page.click(`#${engine} button`);

      edit('Before', 'After');
      await shows('After');
      expect(await counters()).to.deep.equal(['After 1', 'After 2']);

      await page.evaluate(() => (window.isSamePage = true));
      edit('useState(0)', 'useState(7)');
      await shows('7');
      expect(await counters()).to.deep.equal(['After 7', 'After 7']);
      expect(await page.evaluate(() => window.isSamePage)).to.equal(true);
      await page.close();
    });
  }
});
