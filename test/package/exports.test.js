import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { createProject } from './project';
import { typeCheck } from './type-check';

const PREFIXES = ['twinfold', 'twinfold/legacy', 'twinfold/fiber'];
const PARTS = {
  '': 'useState',
  '/client': 'createRoot',
  '/server': 'renderToString',
  '/server.browser': 'renderToString',
  '/test-utils': 'renderIntoDocument',
  '/jsx-runtime': 'jsxs',
  '/jsx-dev-runtime': 'jsxDEV',
};

describe('the package', function () {
  this.timeout(120_000);
  let project;
  before(() => {
    project = createProject();
    project.copyIn('twinfold', 'react', 'react-dom');
  });
  after(() => project.remove());

  function evaluate(body, NODE_ENV) {
    const code = `(async () => { ${body} })().then((result) => console.log(JSON.stringify(result)))`;
    return JSON.parse(project.run(process.execPath, ['-e', code], { NODE_ENV }));
  }

  for (const mode of ['development', 'production']) {
    it(`gives import and require the same functions for every path, in ${mode}`, () => {
      const wanted = PREFIXES.flatMap((prefix) =>
        Object.entries(PARTS).map(([part, name]) => [prefix + part, name]),
      );
      const body = `
        const broken = [];
        for (const [path, name] of ${JSON.stringify(wanted)}) {
          const [imported, required] = [await import(path), require(path)];
          const same = Object.keys(required).every((key) => key === 'default' || imported[key] === required[key]);
          if (!same || typeof imported[name] !== 'function' || imported.default[name] !== imported[name]) broken.push(path);
        }
        return broken;`;
      expect(evaluate(body, mode)).to.deep.equal([]);
    });

    for (const engine of ['legacy', 'fiber']) {
      it(`works as two copies named react and react-dom, on ${engine} in ${mode}`, () => {
        expect(
          JSON.parse(project.run(process.execPath, ['two-copies.mjs', engine], { NODE_ENV: mode })),
        ).to.deep.equal({
          separate: true,
          server: '<p>Hello 0</p>',
          mounted: engine === 'legacy' ? '<p data-reactroot="">Hello 1</p>' : '<p>Hello 1</p>',
          renders: 3,
          text: 'Hello 7',
        });
      });
    }

    for (const conditions of [undefined, ['module', mode]]) {
      it(`gives a bundler the ${mode} build alone, by ${conditions ? 'export condition' : 'NODE_ENV'}`, async () => {
        const alias = { react: 'twinfold/fiber', 'react-dom': 'twinfold/fiber' };
        const define = { 'process.env.NODE_ENV': JSON.stringify(mode) };
        const { code, html } = await project.runBundledApp({ alias, conditions, define });
        expect(html).to.equal('<button>1</button>');
        expect(code.includes('Warning: ')).to.equal(mode === 'development');
        expect(code).not.to.include('react-empty: ');
      });
    }
  }

  it('follows NODE_ENV in Node', () => {
    const body = `try { return typeof require('twinfold').subscribeToTrace(() => {}); } catch { return 'refused'; }`;
    expect(['', 'test', 'production'].map((mode) => evaluate(body, mode))).to.deep.equal([
      'function',
      'function',
      'refused',
    ]);
  });

  it('renders with the engine that the import names', () => {
    const markers = PREFIXES.map((prefix) => {
      const { createElement, engines, render } = project.require(prefix);
      const client = render(createElement('p'), new JSDOM().window.document.createElement('div')).outerHTML;
      const server = project.require(`${prefix}/server`).renderToString(createElement('p'));
      return [Object.keys(engines).join(), client.includes('data-reactroot'), server.includes('checksum')];
    });
    expect(markers).to.deep.equal([
      ['legacy,fiber', true, true],
      ['legacy', true, true],
      ['fiber', false, false],
    ]);
  });

  describe('types', () => {
    const read = (name) => readFileSync(join(project.folder, name), 'utf8');
    const write = (name, text) => (writeFileSync(join(project.folder, name), text), name);

    function compile(files, flags) {
      expect(typeCheck(project.folder, files, `--target es2022 ${flags}`)).to.equal('');
    }

    function useEveryExport(prefix) {
      const uses = ['', '/server', '/test-utils', '/jsx-runtime'].map((part, index) => {
        const names = Object.keys(project.require(prefix + part)).filter(
          (name) => !/^(default|__)/.test(name),
        );
        return `import api${index} from '${prefix}${part}'; void [${names.map((name) => `api${index}.${name}`)}];`;
      });
      return write('all.mts', uses.join('\n'));
    }

    it('check a strict TSX app with jsxImportSource, and cover every export', () => {
      const files = ['typed.tsx', 'typed-harness.mts', useEveryExport('twinfold')];
      compile(files, '--module nodenext --jsxImportSource twinfold');
    });

    it("do so at level 19, with React 19's types and the old API", () => {
      compile(
        ['typed-19.tsx', useEveryExport('twinfold/19')],
        '--module nodenext --jsxImportSource twinfold/19',
      );
    });

    it('refuse a call with the wrong argument', () => {
      const file = write('wrong.mts', `import { createRoot } from 'twinfold'; createRoot(1);`);
      expect(typeCheck(project.folder, [file], '--module nodenext --skipLibCheck')).to.match(
        /^wrong\.mts\(1,\d+\): error TS2345/,
      );
    });

    it('resolve subpaths under moduleResolution node10', () => {
      const config = write(
        'config.ts',
        `import twinfold from 'twinfold/vite'; twinfold({ react: 19 }).name.trim();`,
      );
      const old = '--module commonjs --moduleResolution node10 --ignoreDeprecations 6.0 --skipLibCheck';
      compile(['typed.tsx', config], `${old} --jsxImportSource twinfold`);
      compile(['typed-19.tsx'], `${old} --jsxImportSource twinfold/19`);
    });

    it('check the same app when the package is installed as react', () => {
      const source = read('typed.tsx')
        .replaceAll("'twinfold/", "'react-dom/")
        .replaceAll("'twinfold'", "'react'");
      compile([write('aliased.tsx', source)], '--module esnext --moduleResolution bundler --skipLibCheck');
    });
  });
});
