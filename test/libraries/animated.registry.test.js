/**
 * MUI and Motion in Chromium. Both lean on the exact timing of refs and effects, and on real layout.
 */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { launchChromium } from '../../compare/chromium';
import { packageRoot } from '../../compare/paths';
import { createProject, INSTALL } from '../package/project';

const PACKAGES = [
  '@mui/material@9.6.0',
  '@emotion/react@11.14.0',
  '@emotion/styled@11.14.1',
  'motion@15.0.2',
  'framer-motion@15.0.2',
];

describe('MUI and Motion, in Chromium', () => {
  let project, browser;
  before(async () => {
    project = createProject();
    project.run('npm', [...INSTALL, '--legacy-peer-deps', ...PACKAGES]);
    cpSync(new URL('fixtures/animated.jsx', import.meta.url), join(project.folder, 'animated.jsx'));
    browser = await launchChromium();
  });
  after(async () => {
    await browser?.close();
    project.remove();
  });

  for (const engine of ['legacy', 'fiber']) {
    describe(`on ${engine}`, () => {
      let code, page, errors;
      before(() => {
        code = buildSync({
          entryPoints: [join(project.folder, 'animated.jsx')],
          absWorkingDir: packageRoot,
          alias: { react: `twinfold/${engine}`, 'react-dom': `twinfold/${engine}` },
          conditions: ['module', 'production'],
          jsx: 'automatic',
          bundle: true,
          minify: true,
          write: false,
          logLevel: 'error',
        }).outputFiles[0].text;
      });
      beforeEach(async () => {
        errors = [];
        page = await browser.newPage();
        page.on('pageerror', (error) => errors.push(error.message));
        await page.setContent('<!doctype html><div id="app"></div>');
        await page.addScriptTag({ content: code });
      });
      afterEach(() => expect(errors).to.deep.equal([]));

      it('opens a Select and takes a choice', async () => {
        await page.getByRole('combobox').click();
        await page.getByRole('option', { name: 'Banana' }).click();
        await page.getByRole('listbox').waitFor({ state: 'detached' });
        expect(await page.getByRole('combobox').textContent()).to.equal('Banana');
      });

      it("calls onExitComplete, and animates a change of an element's own layout", async () => {
        await page.getByRole('button', { name: 'Animate' }).click();
        await page.getByText('Gone').waitFor();
        expect(await page.locator('#box').getAttribute('style')).to.match(/translate(3d)?\(-\d/);
      });
    });
  }
});
