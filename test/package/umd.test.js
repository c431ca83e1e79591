import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { expect } from 'chai';
import * as source from '../../entries/index';
import { packageRoot } from '../../compare/paths';

const CLIENTS = ['twinfold', 'twinfold.legacy', 'twinfold.fiber'];
const read = (path) => readFileSync(join(packageRoot, 'dist', path), 'utf8');

/** Runs a bundle with no DOM and, as under a Content-Security-Policy, no `eval`. Returns its globals. */
function load(file, globals = {}) {
  runInContext(read(`umd/${file}`), createContext(globals, { codeGeneration: { strings: false } }));
  return globals;
}

describe('the UMD bundles', () => {
  const names = Object.keys(source).filter((name) => name !== 'default');

  for (const file of CLIENTS.flatMap((name) => [`${name}.js`, `${name}.min.js`])) {
    it(`${file} works as a global, under CommonJS and under AMD`, () => {
      const page = load(file);
      expect(Object.keys(page.Twinfold)).to.have.members(names);
      expect(page.React).to.equal(page.Twinfold).and.equal(page.ReactDOM);

      const commonJs = load(file, { module: {}, exports: {} });
      expect(commonJs).to.have.keys('module', 'exports');
      expect(Object.keys(commonJs.module.exports)).to.have.members(names);

      let factory;
      const amd = load(file, { define: Object.assign((given) => (factory = given), { amd: {} }) });
      expect(Object.keys(factory())).to.have.members(names);
      expect(amd).to.have.keys('define');
    });
  }

  it('leave a React that the page already has alone', () => {
    const page = load('twinfold.js', { React: 'theirs', ReactDOM: 'theirs too' });
    expect(page).to.include({ React: 'theirs', ReactDOM: 'theirs too' }).and.have.property('Twinfold');
  });

  for (const ending of ['.js', '.min.js']) {
    it(`twinfold.server${ending} renders components that use the client bundle’s hooks, classes and context`, () => {
      const page = load(`twinfold.server${ending}`, load(`twinfold${ending}`));
      const {
        createElement: h,
        createClass,
        createContext,
        lazy,
        memo,
        Suspense,
        useContext,
        useState,
      } = page.React;
      const Place = createContext('nowhere');
      const Hello = memo(() => h('p', null, `${useState('Hello')[0]}, ${useContext(Place)}`));
      const Late = lazy(() => new Promise(() => {}));
      const App = createClass({
        render: () =>
          h(Place.Provider, { value: 'world' }, h(Hello), h(Suspense, { fallback: '…' }, h(Late))),
      });
      expect(page.ReactDOMServer).to.equal(page.TwinfoldServer);
      expect(page.ReactDOMServer.renderToStaticMarkup(h(App))).to.equal('<p>Hello, world</p>…');
    });
  }

  it('hold one engine when the name says so', () => {
    const holds = (text) => CLIENTS.map((name) => read(`umd/${name}.js`).includes(text));
    expect(holds('ReactCompositeComponent')).to.deep.equal([true, true, false]);
    expect(holds('function beginWork')).to.deep.equal([true, false, true]);
  });
});

describe('the production builds', () => {
  const DEVELOPMENT_ONLY = {
    warnings: /Warning: /,
    'prop validators': /DO_NOT_PASS_THIS/,
    'source paths for the trace': /["'`](legacy|fiber)\/[\w/${}-]+\.ts["'`]/,
    'trace events': /["'](listItem|effectList|completeWork|transaction)["']/,
    'reasons for a render': /["'](sameElement|no dependencies|insertion effect)["']/,
    'the trace’s own state': /\b(tracing|traceId)\b(?! [a-z])/,
  };
  const readAll = (folder, pattern) =>
    readdirSync(join(packageRoot, 'dist', folder), { recursive: true })
      .filter((file) => pattern.test(file))
      .map((file) => [file, read(join(folder, file))]);

  for (const [what, pattern] of Object.entries(DEVELOPMENT_ONLY)) {
    it(`hold no ${what.replace(/^the /, 'sign of the ')}`, () => {
      expect(pattern.test(read('umd/twinfold.js')), 'found in the development build').to.equal(true);
      const files = [...readAll('umd', /\.min\.js$/), ...readAll('esm/production', /\.js$/)];
      expect(files.filter(([, code]) => pattern.test(code)).map(([file]) => file)).to.deep.equal([]);
    });
  }
});
