/**
 * Real installs with npm, outside the checkout. They fetch dependencies, so they have their own script:
 * `npm run test:install`. The git URL installs the last commit, not the work tree.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { packageRoot } from '../../compare/paths';
import { createProject } from './project';

const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];

describe('installing', () => {
  let project;
  beforeEach(() => (project = createProject()));
  afterEach(() => project.remove());

  const pack = () =>
    `file:${project.run('npm', ['pack', '--silent', '--ignore-scripts', packageRoot]).trim()}`;

  for (const [origin, locate] of Object.entries({
    'npm pack': pack,
    'a git URL': () => `git+${pathToFileURL(packageRoot)}`,
  })) {
    it(`from ${origin} gives a working command and an app that bundles by alias`, async () => {
      project.run('npm', [...INSTALL, locate()]);
      const report = JSON.parse(
        project.run('npx', ['--no', 'twinfold', 'compare', 'my.jsx', 'swap', '--json']),
      );
      expect(report.scenarios.map(({ name, same }) => `${name} ${same}`)).to.deep.equal([
        'mine true',
        'swap true',
      ]);

      const { html } = await project.runBundledApp({ alias: { react: 'twinfold', 'react-dom': 'twinfold' } });
      expect(html).to.equal('<button>1</button>');
    });
  }

  it('as react and react-dom satisfies a library that asks for React 18', async () => {
    const tarball = pack();
    const manifest = {
      dependencies: { react: tarball, 'react-dom': tarball, 'react-transition-group': '^4.4.5' },
      overrides: { react: '$react', 'react-dom': '$react-dom' },
    };
    writeFileSync(join(project.folder, 'package.json'), JSON.stringify(manifest));
    project.run('npm', INSTALL);

    expect(project.require('react/package.json').name).to.equal('twinfold');
    expect((await project.runBundledApp({})).html).to.equal('<button>1</button>');
    expect(JSON.parse(project.run(process.execPath, ['two-copies.mjs', 'fiber'])).text).to.equal('Hello 7');
  });
});
