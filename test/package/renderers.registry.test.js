/**
 * Other renderers on Twinfold's elements, hooks and contexts.
 */
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { launchChromium } from '../../compare/chromium';
import { installTools } from './tools';

describe('other renderers', () => {
  let project;
  before(() => (project = installTools()));

  function bundle(file, mode, options) {
    const define = { 'process.env.NODE_ENV': JSON.stringify(mode) };
    const build = {
      entryPoints: [`renderers/${file}`],
      absWorkingDir: project.folder,
      jsx: 'automatic',
      define,
    };
    return buildSync({ ...build, bundle: true, write: false, ...options }).outputFiles[0].text;
  }
  const alias = { react: 'twinfold', 'react-dom': 'twinfold' };

  it('test renderers 18 and 16 and the shallow one give what they give on React', () => {
    function run(options, ...args) {
      project.write(
        'played.cjs',
        bundle('test-renderers.cjs', 'development', { platform: 'node', ...options }),
      );
      return JSON.parse(project.run(process.execPath, ['played.cjs', ...args]));
    }
    const onReact = run({});
    expect(onReact[18].updated).to.deep.equal({
      type: 'p',
      props: { title: 'dark' },
      children: ['3', 'dark'],
    });
    // The renderer of React 16 does not run on React 18, so it is held to the results of 18's.
    expect(run({ alias }, '16')).to.deep.equal({ ...onReact, 16: onReact[18] });
  });

  for (const mode of ['development', 'production']) {
    it(`react-three-fiber and react-konva see the contexts around their canvases, in ${mode}`, async () => {
      const content = bundle('canvases.jsx', mode, { alias });
      const browser = await launchChromium();
      try {
        for (const engine of ['legacy', 'fiber']) {
          const page = await browser.newPage();
          const errors = [];
          page.on('pageerror', (error) => errors.push(error.message));
          page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
          const bothSee = (text) =>
            page.waitForFunction((text) => window.seen.konva === text && window.seen.three === text, text);
          await page.setContent(`<main></main><script>window.engine = '${engine}'</script>`);
          await page.addScriptTag({ content });
          await bothSee('red 5');
          await page.click('button');
          await bothSee('blue 5');
          expect(errors).to.deep.equal([]);
        }
      } finally {
        await browser.close();
      }
    });
  }
});
