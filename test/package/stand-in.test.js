import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { packageRoot } from '../../compare/paths';
import { createProject } from './project';
import { typeCheck } from './type-check';

const BIN = join(packageRoot, 'dist/compare/cli/bin.js');
const requireHere = createRequire(import.meta.url);

describe('twinfold stand-in', function () {
  this.timeout(120_000);
  let project;
  beforeEach(() => (project = createProject()));
  afterEach(() => project.remove());

  const standIn = (...flags) => project.run(process.execPath, [BIN, 'stand-in', ...flags]);
  const list = () => readdirSync(project.folder, { recursive: true });

  function unpack(...flags) {
    standIn(...flags);
    for (const name of ['react', 'react-dom']) {
      mkdirSync(join(project.folder, 'node_modules', name), { recursive: true });
      project.run('tar', [
        '-xzf',
        `vendor/${name}.tgz`,
        '-C',
        `node_modules/${name}`,
        '--strip-components=1',
      ]);
    }
  }

  for (const [level, oracle] of Object.entries({ 18: '18', 19: '19.2' })) {
    it(`has React ${level}'s version and subpaths, by import, by require and as files`, () => {
      unpack('--react', level);
      const paths = ['react', 'react-dom'].flatMap((name) => {
        const real = requireHere(`${name}-${oracle}/package.json`);
        const manifest = project.require(`${name}/package.json`);
        expect(manifest).to.include({ name, version: real.version, private: true });
        expect(manifest).not.to.have.property('dependencies');
        expect(manifest.description).to.include('Twinfold');
        const subpaths = Object.keys(real.exports).filter((path) => !/json$|static/.test(path));
        return subpaths.map((path) => name + path.slice(1));
      });
      project.write(
        'load.mjs',
        `import { createRequire } from 'node:module';
        const require = createRequire(import.meta.url);
        for (const path of ${JSON.stringify(paths)}) {
          const [imported, required] = [await import(path), require(path)];
          const names = Object.keys(required).filter((name) => name !== 'default');
          const isSame = names.every((name) => imported[name] === required[name]);
          if (!isSame || !names.length || require('./node_modules/' + path) !== required) console.log(path);
        }`,
      );
      for (const NODE_ENV of ['development', 'production'])
        expect(project.run(process.execPath, ['load.mjs'], { NODE_ENV })).to.equal('');
    });
  }

  it('bundles as one copy, by import and require', async () => {
    unpack('--engine', 'legacy');
    for (const minify of [true, false]) {
      const { code, html } = await project.runBundledApp({ minify });
      expect(html).to.equal('<button data-reactroot="">1</button>');
      expect(code.split('Invalid hook call')).to.have.length(2);
    }
  });

  it("leaves the types to the project's own @types/react", () => {
    unpack('--react', '18');
    symlinkSync(
      join(packageRoot, 'node_modules/@types'),
      join(project.folder, 'node_modules/@types'),
      'junction',
    );
    project.write(
      'own.tsx',
      `import { useState } from 'react';
      import { createRoot } from 'react-dom/client';
      createRoot(document.body).render(<p>{useState(1)[0].toFixed()}</p>);`,
    );
    expect(typeCheck(project.folder, ['own.tsx'], '--skipLibCheck --module nodenext')).to.equal('');
  });

  it('writes two files, the same each time, and prints how to install them', () => {
    const before = list();
    const read = () => readFileSync(join(project.folder, 'my files/react.tgz'));
    expect(standIn('--out', 'my files')).to.include(
      `npm install 'react@file:my files/react.tgz' 'react-dom@`,
    );
    expect(list()).to.have.members([...before, 'my files', 'my files/react.tgz', 'my files/react-dom.tgz']);
    const first = read();
    standIn('--out', 'my files');
    expect(read().equals(first)).to.be.true;
  });

  it('follows the installed React', () => {
    expect(standIn()).to.include('React 19 (engine: fiber)');
    mkdirSync(join(project.folder, 'node_modules/react'), { recursive: true });
    project.write('node_modules/react/package.json', '{ "version": "17.0.2" }');
    expect(standIn()).to.include('React 18');
  });

  it('exits 2 on bad input, and writes nothing', () => {
    const before = list();
    for (const [flags, message] of [
      ['--react 17', 'Unknown React "17"'],
      ['--engine fibre', 'Unknown engine "fibre"'],
      ['--force', 'Unknown option "--force"'],
      ['vendor', 'takes no arguments'],
      ['--out package.json', 'Cannot write'],
    ]) {
      const options = { cwd: project.folder, encoding: 'utf8' };
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        [BIN, 'stand-in', ...flags.split(' ')],
        options,
      );
      expect({ status, stdout }).to.deep.equal({ status: 2, stdout: '' });
      expect(stderr).to.include(message);
    }
    expect(list()).to.deep.equal(before);
  });
});
