/**
 * Real installs with npm, outside the checkout. They fetch dependencies, so they have their own script:
 * `npm run test:install`. The git URL installs the last commit, not the work tree.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { packageRoot } from '../../compare/paths';
import { createProject, INSTALL, pack } from './project';

describe('installing', () => {
  let project;
  beforeEach(() => (project = createProject()));
  afterEach(() => project.remove());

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

    project.write(
      'named.jsx',
      `import { useState } from 'react';
      import { createRoot } from 'react-dom/client';
      import { flushSync } from 'react-dom';
      function Counter() {
        const [count, setCount] = useState(0);
        return <button onClick={() => setCount(count + 1)}>{count}</button>;
      }
      flushSync(() => createRoot(document.querySelector('main')).render(<Counter />));`,
    );
    const { code, html } = await project.runBundledApp({ entryPoints: ['named.jsx'], minify: true });
    expect(html).to.equal('<button>1</button>');
    expect(code.split('react-empty: ').length - 1, 'copies of the engines').to.equal(1);
    expect(JSON.parse(project.run(process.execPath, ['two-copies.mjs', 'fiber'])).text).to.equal('Hello 7');
  });
});
