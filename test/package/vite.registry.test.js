import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { launchChromium } from '../../compare/chromium';
import { installTools } from './tools';
import { expectViteApp } from './vite-app';

describe('twinfold/vite', () => {
  let project, browser;
  before(async () => {
    project = installTools();
    browser = await launchChromium();
  });
  after(() => browser?.close());

  /** The project is not `"type": "module"`, so Vite runs this file as CommonJS. */
  function expectApp(vite, options, expected) {
    const config = `import twinfold from 'twinfold/vite'; export default { plugins: [twinfold(${options})] };`;
    project.write('vite/vite.config.js', config);
    return expectViteApp(browser, join(project.folder, 'vite'), vite, expected);
  }

  it('replaces the installed React at its level, in Vite 8', async () => {
    const code = await expectApp('vite', '', { engines: 'fiber', version: '18.3.1' });
    expect(code).not.to.include('Minified React error');
  });

  it('takes an engine and a level, in Vite 6', async () => {
    await expectApp('vite-6', `{ engine: 'legacy', react: 19 }`, { engines: 'legacy', version: '19.2.9' });
  });

  it('needs no React installed, and then gives level 19', async () => {
    const folders = ['react', 'react-dom'].map((name) => join(project.folder, 'node_modules', name));
    for (const folder of folders) renameSync(folder, `${folder}-away`);
    try {
      await expectApp('vite', `{ engine: 'both' }`, { engines: 'legacy,fiber', version: '19.2.9' });
    } finally {
      for (const folder of folders) renameSync(`${folder}-away`, folder);
    }
  });

  for (const pool of ['forks', 'threads']) {
    it(`reaches Testing Library and other dependencies in Vitest's ${pool}`, () => {
      const command = ['vitest', 'run', '--root=vite', `--pool=${pool}`, '--reporter=json'];
      const report = JSON.parse(project.run('npx', ['--no', '--', ...command]));
      expect(report).to.include({ numFailedTests: 0, numPassedTests: 3 });
    });
  }
});
