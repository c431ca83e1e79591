/**
 * React DevTools' own front end and back end in Chromium, on an app that runs on the built script-tag bundle.
 */
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import { buildSync, transformSync } from 'esbuild';
import { launchChromium } from '../../compare/chromium';
import { createProject, INSTALL } from '../package/project';
import { serve } from '../package/serve';

const PACKAGES = ['react-devtools-inline@8.0.0', 'react@19.3.1', 'react-dom@19.3.1', 'react-is@19.3.1'];
const BUNDLES = ['twinfold.js', 'twinfold.19.js'];
const SUBJECTS = BUNDLES.flatMap((bundle) => ['legacy', 'fiber'].map((engine) => ({ bundle, engine })));

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const compile = (name) =>
  transformSync(fixture(name), { loader: 'jsx', format: 'iife', keepNames: true }).code;

function pagesFor({ bundle, engine }) {
  const app = `<!doctype html><main></main><script src="/panel.js"></script><script>backend.initialize(window)</script>
    <script src="/dist/umd/${bundle}" data-engine="${engine}"></script><script src="/app.js"></script><script src="/app-19.js"></script>`;
  const panel = `<!doctype html><script src="/panel.js"></script><main style="height: 480px"></main>
    <iframe src="/${bundle}/${engine}/app" width="800" height="200" onload="openPanel()"></iframe>`;
  return [
    [`/${bundle}/${engine}/app`, app],
    [`/${bundle}/${engine}`, panel],
  ];
}

describe('React DevTools', () => {
  let project, server, browser;
  before(async () => {
    project = createProject();
    project.run('npm', [...INSTALL, ...PACKAGES]);
    const stdin = { contents: fixture('panel.js'), resolveDir: project.folder };
    const define = { 'process.env.NODE_ENV': '"production"' };
    // DevTools reads the names of functions, its own too, from stack traces.
    server = await serve({
      '/panel.js': buildSync({ stdin, define, bundle: true, write: false, keepNames: true }).outputFiles[0]
        .text,
      '/app.js': compile('inspected.jsx'),
      '/app-19.js': compile('inspected-19.jsx'),
      ...Object.fromEntries(SUBJECTS.flatMap(pagesFor)),
    });
    browser = await launchChromium();
  });
  after(async () => {
    await browser?.close();
    server?.close();
    project.remove();
  });

  for (const { bundle, engine } of SUBJECTS) {
    describe(`on ${engine}, in ${bundle}`, () => {
      const errors = [];
      let page, app;
      before(async () => {
        page = await browser.newPage();
        page.setDefaultTimeout(8000);
        page.on('pageerror', (error) => errors.push(error.message));
        page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
        await page.route('**/favicon.ico', (route) => route.fulfill({ body: '' }));
        await page.goto(`${server.origin}/${bundle}/${engine}`);
        app = page.frameLocator('iframe');
      });
      afterEach(() => expect(errors.splice(0)).to.deep.equal([]));
      after(() => page.close());

      const part = (name) => page.locator(`[data-testname="${name}"]:visible`);
      const select = (name) => part('ComponentTreeListItem').filter({ hasText: name }).first().click();
      /** Components only: DevTools lists some elements too, until its filters have arrived. */
      async function tree() {
        const rows = await part('ComponentTreeListItem').allTextContents();
        return rows
          .filter((row) => /^[A-Z]/.test(row))
          .join(' ')
          .replace(/\s+/g, ' ');
      }
      const title = () => part('InspectedElement-Title').textContent();
      const onPage = (selector) => () => app.locator(selector).textContent();
      /** The selected component's details, with the text of their fields. */
      const details = () =>
        part('InspectedElementPropsTree').evaluate((props) => {
          const copy = props.parentNode.parentNode.cloneNode(true);
          for (const field of copy.querySelectorAll('input')) field.replaceWith(field.value);
          return copy.textContent;
        });

      async function edit(from, to) {
        await part('EditableValue')
          .and(page.locator(`[value='${from}']`))
          .fill(to);
        await page.keyboard.press('Enter');
      }

      it('shows the tree with names and keys, and follows its changes', async () => {
        const row = (key) => `Row key="${key}"Memo`;
        const whole = (...keys) =>
          `App Theme.Provider Counter Clock ${keys.map(row).join(' ')} FieldForwardRef Suspense Spinner`;
        await eventually(tree, whole('a', 'b', 'c'));
        await app.locator('#a').click();
        await eventually(tree, whole('d', 'c', 'a'));
      });

      it('shows and edits the props and state of a class, and shows its context', async () => {
        await select('Clock');
        await eventually(details, 'zone:"UTC"', 'statehour:9', 'contextvalue:"dark"');
        await edit('9', '10');
        await eventually(onPage('#clock'), '10 UTC');
        await edit('"UTC"', '"CET"');
        await eventually(onPage('#clock'), '10 CET');
      });

      it('shows hooks, custom ones too, as they change', async () => {
        await select('Counter');
        const others = ['SyncExternalStore:"stored"', 'Transition:false', 'Theme:"dark"', 'Ref:"held"'];
        await eventually(details, 'label:"Clicks"', 'Count "at 40"', 'State:40', 'Memo:80', ...others);
        await app.locator('#count').click();
        await eventually(details, 'Count "at 41"', 'State:41', 'Memo:82');
      });

      it("edits a function's props and state, and a provider's value", async () => {
        await select('Counter');
        await edit('"Clicks"', '"Taps"');
        await eventually(onPage('#count'), 'Taps');
        await select('Theme.Provider');
        await edit('"dark"', '"dim"');
        await eventually(onPage('#count'), 'dim');
        await select('Counter');
        await part('InspectedElementHooksTree').getByRole('button').filter({ visible: true }).last().click();
        await edit('41', '50');
        await eventually(onPage('#count'), '50');
      });

      it("highlights a component's nodes, and picks from the page", async () => {
        await part('ComponentTreeListItem').filter({ hasText: 'Clock' }).hover();
        await eventually(onPage('body'), 'Clock', 'px × ');
        await page.locator('main button:visible').first().click();
        await app.locator('#d').hover();
        await app.locator('#d').click({ force: true });
        await eventually(title, 'dRow');
      });

      it('drops a root that is unmounted', async () => {
        await app.locator('body').evaluate(() => window.root.unmount());
        await eventually(() => page.evaluate(() => `${window.store.roots.length} roots`), '0 roots');
      });

      if (bundle !== 'twinfold.19.js') return;

      it('shows an Activity, and the hooks of an action as it runs', async () => {
        await app.locator('body').evaluate(() => window.mountNewer());
        await eventually(tree, 'Suspense Sender Submit Activity Draft');
        await select('Sender');
        await eventually(
          details,
          '"hello"',
          'ActionState:"unsent"',
          'Optimistic:"unsent"',
          'EffectEvent',
          'State:7',
        );
        await app.locator('#send').click();
        await eventually(details, 'Optimistic:"guessed"');
        await edit('7', '8');
        await eventually(onPage('#sent'), 'hello guessed 8');
        await select('Submit');
        await eventually(details, 'Theme:"dark"', 'FormStatus', 'State:"Send"');
        await edit('"Send"', '"Post"');
        await eventually(onPage('#send'), 'Post true dark dark');
        await app.locator('body').evaluate(() => window.answer('sent'));
        await eventually(onPage('#sent'), 'hello sent 8');
        await select('Activity');
        await edit('"hidden"', '"visible"');
        await app.locator('#draft').waitFor();
      });
    });
  }
});

/** The panel hears of everything a little later. */
async function eventually(read, ...parts) {
  let text = await read();
  for (let tries = 0; tries < 100 && !parts.every((part) => text.includes(part)); tries++) {
    await setTimeout(100);
    text = await read();
  }
  for (const part of parts) expect(text).to.include(part, text);
}
