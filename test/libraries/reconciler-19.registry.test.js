/**
 * Another renderer, built on react-reconciler 19, with Twinfold in the place of `react`.
 */
import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { createProject, INSTALL } from '../package/project';
import { bundleTwinfold } from '../support/twinfold.js';

const PACKAGES = ['react-test-renderer@19.2.0', 'react-is@19.2.0'];

describe('react-test-renderer 19 and react-is 19', () => {
  let project;
  before(() => {
    project = createProject();
    project.run('npm', [...INSTALL, '--legacy-peer-deps', ...PACKAGES]);
    cpSync(new URL('fixtures/other-renderer-19.jsx', import.meta.url), join(project.folder, 'app.jsx'));
  });
  after(() => project.remove());

  for (const mode of ['development', 'production']) {
    it(`run hooks, context, lazy and an async transition in ${mode}`, () => {
      const react = join(project.folder, 'react.cjs');
      writeFileSync(
        react,
        `${bundleTwinfold(19, mode)}\nmodule.exports = { ...module.exports.client, __esModule: false };`,
      );
      const { outputFiles } = buildSync({
        entryPoints: [join(project.folder, 'app.jsx')],
        alias: { react },
        define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
        platform: 'node',
        bundle: true,
        write: false,
        logLevel: 'error',
      });
      const output = execFileSync(process.execPath, {
        input: outputFiles[0].text,
        stdio: 'pipe',
        timeout: 30000,
      });
      expect(JSON.parse(output)).to.eql({
        children: ['dark', 'lazy', 'used', 'none'],
        whileSaving: 'saving',
        states: [0, 'saving', 1],
        recognised: [true, true, true],
      });
    });
  }
});
