/**
 * The renderers under test and their oracles, all in one shape.
 *
 * Twinfold is bundled from source just as the Reacts are. So each renderer has its own window, clock and
 * console, and a copy that a failing program has damaged can be thrown away before the next one.
 */
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { createWindow, loadReact } from '../../support/oracles.js';
import { EventLoop } from './event-loop.js';

const silentConsole = { error() {}, warn() {}, log() {}, info() {} };
const loaded = new Map();
const bundles = new Map();

/** `name` is 'React 15', 'React 18', 'legacy' or 'fiber'. The oracles are always production builds. */
export function getRenderer(name, { development = false } = {}) {
  if (process.env.TWINFOLD_SUBJECT === 'react' && !name.startsWith('React')) name = 'React 18';
  const mode = development && !name.startsWith('React') ? 'development' : 'production';
  const id = `${name} ${mode}`;
  if (!loaded.has(id)) loaded.set(id, new Renderer(name, mode));
  return loaded.get(id);
}

export function discardRenderers() {
  for (const renderer of loaded.values()) renderer.window.close();
  loaded.clear();
}

class Renderer {
  loop = new EventLoop();
  window = createWindow();

  constructor(name, mode) {
    const globals = { ...this.loop.globals, console: silentConsole };
    // React 18 may hold a finished commit back for a timer, to avoid a flash of fallback. Twinfold never does.
    if (name === 'React 18') globals.setTimeout = (commit) => commit();
    this.name = name;
    this.isOracle = name.startsWith('React');
    this.document = this.window.document;
    this.React = this.isOracle
      ? loadReact(Number(name.slice(-2)), this.window, { globals })
      : loadTwinfold(mode, globals);
    this.window.addEventListener('error', (event) => {
      event.preventDefault();
      this.loop.onError(event.error);
    });
  }

  /** `api` is 'render' or 'createRoot'. With `hydrate`, the first render adopts what is in the container. */
  createRoot(container, { api, hydrate = false, ...rest }) {
    const { React } = this;
    const options = this.isOracle ? rest : { ...rest, engine: this.name };
    let root = null;
    const render = (element, callback) => {
      if (api === 'render' || this.name === 'React 15') {
        const extra = this.isOracle ? [] : [options];
        React[hydrate ? 'hydrate' : 'render'](element, container, callback, ...extra);
      } else if (hydrate) root = React.hydrateRoot(container, element, options);
      else (root ??= React.createRoot(container, options)).render(element);
      hydrate = false;
    };
    const unmount = () => {
      const current = root;
      root = null;
      if (current) current.unmount();
      else React.unmountComponentAtNode(container);
    };
    return { render, unmount };
  }

  renderToString(element, options) {
    return this.React.server.renderToString(element, { ...options, engine: this.name });
  }
}

function loadTwinfold(mode, globals) {
  const module = { exports: {} };
  new Function('module', ...Object.keys(globals), bundleTwinfold(mode))(module, ...Object.values(globals));
  const { client, server, setSchedulerHost } = module.exports;
  setSchedulerHost({ now: globals.performance.now, post: globals.setImmediate });
  return { ...client, server };
}

function bundleTwinfold(mode) {
  if (!bundles.has(mode)) {
    const contents = `export * as client from './entries/index'; export * as server from './entries/server';
      export { setSchedulerHost } from './fiber/schedule/scheduler';`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: fileURLToPath(new URL('../../..', import.meta.url)) },
      banner: { js: '"use strict";' },
      bundle: true,
      format: 'cjs',
      write: false,
    });
    const parts = outputFiles[0].text.split('var DEV = true;');
    if (parts.length !== 2) throw new Error('Could not find the DEV constant of lib/dev.ts in the bundle.');
    bundles.set(mode, parts.join(`var DEV = ${mode === 'development'};`));
  }
  return bundles.get(mode);
}
