/**
 * The packages of `twinfold stand-in`, installed by the command that it prints, in projects with no Twinfold.
 */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { launchChromium } from '../../compare/chromium';
import { createProject } from './project';
import { installTools } from './tools';
import { expectViteApp } from './vite-app';

/** Each asks for React as a peer, and the last for react-dom too. */
const LIBRARIES = { zustand: '5.1.0', 'use-sync-external-store': '1.7.0', '@floating-ui/react-dom': '2.1.6' };
const COMPLAINT = /peer|ERESOLVE|YN0060|YN0086/i;

describe('the stand-ins', () => {
  let project, tool;
  before(() => (tool = (path) => join(installTools().folder, 'node_modules', path)));
  beforeEach(() => (project = createProject()));
  afterEach(() => project.remove());

  function install([program, ...first], lock, flags, env) {
    project.write('package.json', JSON.stringify({ private: true, dependencies: LIBRARIES }));
    if (lock) project.write(lock, '');
    const printed = project.run(tool('.bin/twinfold'), ['stand-in', ...flags]);
    const [name, ...args] = printed.trim().split('\n').at(-1).trim().split(' ');
    expect(project.run(program, [...first, ...args], env, { withErrors: true })).not.to.match(COMPLAINT);
    return name;
  }

  function expectTwinfold(node, engine) {
    const seen = JSON.parse(project.run(node[0], [...node.slice(1), 'stand-in.mjs']));
    expect(seen).to.deep.equal({ engines: engine, isOneCopy: true, html: '<p>Hello 1</p>' });
  }

  it('install with npm, and run under Node, Vite and webpack', async () => {
    expect(install(['npm', '--prefer-offline', '--no-audit'], null, [])).to.equal('npm');
    const installed = readdirSync(join(project.folder, 'node_modules')).filter((name) => name[0] !== '.');
    expect(installed).to.have.members([
      'react',
      'react-dom',
      'zustand',
      'use-sync-external-store',
      '@floating-ui',
    ]);
    project.run('npm', ['ls', '--all']);
    expectTwinfold([process.execPath], 'fiber');

    const browser = await launchChromium();
    try {
      const vite = pathToFileURL(installTools().require.resolve('vite')).href;
      const expected = { engines: 'fiber', version: '19.2.9' };
      const code = await expectViteApp(browser, join(project.folder, 'vite'), vite, expected);
      expect(code.split('Invalid hook call')).to.have.length(2);
    } finally {
      await browser.close();
    }

    project.write(
      'page.js',
      `import { createElement, useState } from 'react';
      import { flushSync } from 'react-dom';
      function Counter() {
        const [count, setCount] = useState(0);
        return createElement('button', { onClick: () => setCount(count + 1) }, count);
      }
      flushSync(() => require('react-dom/client').createRoot(document.querySelector('main')).render(createElement(Counter)));`,
    );
    const [code] = JSON.parse(
      installTools().run(process.execPath, ['shake.mjs', 'webpack', join(project.folder, 'page.js')]),
    );
    expect(await project.clickIn(code)).to.equal('<button>1</button>');
    expect(code.split('Invalid hook call')).to.have.length(2);
  });

  it('install with pnpm', () => {
    const pnpm = [tool('.bin/pnpm'), '--strict-peer-dependencies', '--prefer-offline'];
    expect(install(pnpm, 'pnpm-lock.yaml', ['--react', '18', '--engine', 'both'])).to.equal('pnpm');
    expectTwinfold([process.execPath], 'legacy,fiber');
  });

  it("install with Yarn, and run under its Plug'n'Play", () => {
    const registry = project.run('npm', ['config', 'get', 'registry']).trim();
    // Yarn does not read npm's settings.
    const env = {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_ENABLE_TELEMETRY: '0',
      YARN_PNP_ENABLE_ESM_LOADER: '1',
    };
    expect(install([tool('.bin/yarn')], 'yarn.lock', ['--out', 'packed'], env)).to.equal('yarn');
    expectTwinfold([tool('.bin/yarn'), 'node'], 'fiber');
  });
});
