/**
 * Libraries that need React 19, unmodified, in Chromium.
 */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { launchChromium } from '../../compare/chromium';
import { packageRoot } from '../../compare/paths';
import { INSTALL, createProject } from '../package/project';
import { serve } from '../package/serve';

const PACKAGES =
  `@mantine/core@9.9.1 @mantine/hooks@9.9.1 react-router@8.5.5 @radix-ui/react-dropdown-menu@2.3.1
  react-konva@19.2.7 konva@10.9.1 babel-plugin-react-compiler@1.0.0 @babel/core@7.29.21`.split(/\s+/);

describe('libraries for React 19, in Chromium', () => {
  let project, browser;
  before(async () => {
    project = createProject();
    project.run('npm', [...INSTALL, '--legacy-peer-deps', ...PACKAGES]);
    for (const name of ['level-19.jsx', 'to-compile.jsx'])
      cpSync(new URL(`fixtures/${name}`, import.meta.url), join(project.folder, name));
    const { code } = project
      .require('@babel/core')
      .transformFileSync(join(project.folder, 'to-compile.jsx'), {
        cwd: project.folder,
        plugins: ['react-compiler'],
        parserOpts: { plugins: ['jsx'] },
      });
    project.write('compiled.js', code);
    browser = await launchChromium();
  });
  after(async () => {
    await browser?.close();
    project.remove();
  });

  for (const engine of ['legacy', 'fiber'])
    for (const mode of ['development', 'production'])
      describe(`on ${engine}, in ${mode}`, () => tests(engine, mode));

  function tests(engine, mode) {
    let server, page, printed;
    before(async () => {
      const [script, styles] = buildSync({
        entryPoints: [join(project.folder, 'level-19.jsx')],
        absWorkingDir: packageRoot,
        alias: { react: `twinfold/19/${engine}`, 'react-dom': `twinfold/19/${engine}` },
        conditions: ['module', mode],
        define: { 'process.env.NODE_ENV': `"${mode}"` },
        loader: { '.js': 'jsx' },
        jsx: 'automatic',
        bundle: true,
        outdir: project.folder,
        write: false,
        logLevel: 'error',
      }).outputFiles;
      server = await serve({
        '/': `<!doctype html><link rel="icon" href="data:,"><style>${styles.text}</style><main></main><script src="/app.js"></script>`,
        '/app.js': script.text,
      });
    });
    after(() => server?.close());
    afterEach(async () => {
      await page.close();
      expect(printed).to.eql([]);
    });

    async function open(app) {
      printed = [];
      page = await browser.newPage();
      page.on('pageerror', (error) => printed.push(error.message));
      page.on('console', (message) => printed.push(message.text()));
      await page.goto(`${server.origin}/#${app}`);
    }
    const click = (role, name) => page.getByRole(role, { name }).click();
    const output = (hasText) => page.locator('output', { hasText }).waitFor();

    it("searches Mantine's Select in a Modal, and keeps a hidden tab's text", async () => {
      await open('mantine');
      await page.getByPlaceholder('Who').fill('me');
      await click('tab', 'Help');
      await page.getByPlaceholder('Who').waitFor({ state: 'hidden' });
      await click('tab', 'Name');
      expect(await page.getByPlaceholder('Who').inputValue()).to.equal('me');
      await click('button', 'Order');
      await page.getByPlaceholder('Pick').click();
      await page.keyboard.type('ban');
      await click('option', 'Banana');
      await output('Banana');
      await page.keyboard.press('Escape');
      await page.getByRole('dialog').waitFor({ state: 'detached' });
    });

    it("follows React Router's link, reads a loader's promise and submits to an action", async () => {
      await open('router');
      await click('link', 'Open notes');
      await output('Notes: .');
      await page.getByRole('textbox').fill('milk');
      await page.keyboard.press('Enter');
      await output('Notes: milk.');
      expect(await page.title()).to.equal('Notes');
    });

    it("opens Radix's menu under a button that takes its ref as a prop", async () => {
      await open('radix');
      const button = await page.getByRole('button').boundingBox();
      await click('button', 'Options');
      await page.getByRole('menuitem').hover();
      const menu = await page.getByRole('menu').boundingBox();
      expect(Math.hypot(menu.x - button.x, menu.y - button.y - button.height)).to.be.below(2);
      await page.keyboard.press('Enter');
      await output('Copied from BUTTON');
      await page.locator('button:focus').waitFor();
    });

    it("skips what React Compiler's output has memoised", async () => {
      await open('compiled');
      for (const count of [0, 1, 2]) await click('button', `Count ${count}`);
      expect(printed.splice(0)).to.eql(['Heading']);
    });

    if (engine === 'fiber') {
      it("updates react-konva's canvas and the page from one click", async () => {
        await open('konva');
        await page.locator('canvas').click({ position: { x: 20, y: 20 } });
        await output('Hit');
        await page.waitForFunction(
          () => document.querySelector('canvas').getContext('2d').getImageData(20, 20, 1, 1).data[2] === 255,
        );
      });
    }
  }
});
