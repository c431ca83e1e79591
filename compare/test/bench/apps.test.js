import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { adapt } from '../../bench/realm/library';
import { APP_GROUP } from '../../bench/workloads/app-group';
import { describePage } from '../../bench/workloads/app-stage';
import { STREAMS } from '../../bench/workloads/stream';
import { createWindow, loadReact } from '../../../test/support/oracles';

const GLOBALS = ['document', 'Event', 'HTMLInputElement'];

function bundle(app) {
  const entryPoints = [fileURLToPath(new URL(`../../bench/apps/${app}.tsx`, import.meta.url))];
  const options = { entryPoints, bundle: true, write: false, format: 'cjs', packages: 'external' };
  return buildSync(options).outputFiles[0].text;
}

// The cold start and the component library are in chromium.browser.test.js, with the other renderers.
describe("the benchmark's apps, on real React", function () {
  this.timeout(60_000);
  const window = createWindow();
  let library, scripts, outer;
  before(() => {
    const api = loadReact(18, window);
    const loadServer = () => api.server;
    library = { ...adapt({ family: 'react' }, { api, loadServer, loadStream: loadServer }), whenIdle() {} };
    scripts = { modules: { feed: bundle('feed'), form: bundle('form') }, cards: 12 };
    outer = GLOBALS.map((name) => Object.getOwnPropertyDescriptor(globalThis, name));
    for (const name of GLOBALS) {
      Object.defineProperty(globalThis, name, { value: window[name], configurable: true });
    }
  });
  after(() => {
    GLOBALS.forEach((name, index) =>
      outer[index] ? Object.defineProperty(globalThis, name, outer[index]) : delete globalThis[name],
    );
    window.close();
  });

  function start(id) {
    const container = window.document.createElement('div');
    window.document.body.replaceChildren(container);
    return [...APP_GROUP, ...STREAMS]
      .find((each) => each.id === id)
      .withComponents({ library, container, scripts });
  }

  for (const { id } of [...APP_GROUP, ...STREAMS].filter(
    ({ id }) => !['cold-start', 'library'].includes(id),
  )) {
    it(`${id} does work in every iteration, and notices when it is skipped`, async () => {
      const trial = start(id);
      for (let iteration = 0; iteration < 2; iteration++) {
        trial.prepare();
        expect(trial.check).to.throw(/^Wrong DOM/);
        await trial.run();
        await trial.finish?.();
        trial.check();
      }
      trial.dispose?.();
    });
  }

  it('has no library screen where the library is not installed', () => {
    expect(start('library')).to.equal(null);
  });

  it('compares pages by what they show, and not by how they spell it', () => {
    function describeHtml(html) {
      const node = window.document.createElement('div');
      node.innerHTML = html;
      return describePage(node);
    }
    const page = describeHtml('<label for="a" style="top:0px"></label><input id="a" value="x">');
    expect(describeHtml('<label for=":b:" style="top: 0px;"></label><input id=":b:" value="x">')).to.equal(
      page,
    );
    expect(describeHtml('<label for="b" style="top:0px"></label><input id="a" value="x">')).not.to.equal(
      page,
    );
    expect(describeHtml('<label for="a" style="top:0px"></label><input id="a" value="y">')).not.to.equal(
      page,
    );
  });
});
