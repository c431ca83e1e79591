/**
 * The renderers under test and their oracles, all in one shape.
 *
 * Twinfold is bundled from source just as the Reacts are. So each renderer has its own window, clock and
 * console, and a copy that a failing program has damaged can be thrown away before the next one.
 */
import { createWindow, loadReact } from '../../support/oracles.js';
import { loadTwinfold } from '../../support/twinfold.js';
import { EventLoop } from './event-loop.js';

const silentConsole = { error() {}, warn() {}, log() {}, info() {} };
const loaded = new Map();

const ORACLES = { 'React 15': 15, 'React 18': 18, 'React 19': '19.2' };

/** `name` is an oracle, always a production build, or 'legacy' or 'fiber', perhaps with '@19' after it. */
export function getRenderer(name, { development = false } = {}) {
  if (process.env.TWINFOLD_SUBJECT === 'react' && !name.startsWith('React'))
    name = `React ${name.split('@')[1] ?? 18}`;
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
    // React may hold a finished commit back for a timer, to avoid a flash of fallback. Twinfold never does.
    // React 19 keeps its timer, since it pre-warms during that wait.
    if (name === 'React 18') globals.setTimeout = (commit) => commit();
    this.name = name;
    this.isOracle = name.startsWith('React');
    this.document = this.window.document;
    if (this.isOracle) this.React = loadReact(ORACLES[name], this.window, { globals });
    else {
      const [engine, level = 18] = name.split('@');
      this.engine = engine;
      this.React = loadTwinfold(Number(level), { mode, globals: { ...globals, window: this.window } });
      this.React.setSchedulerHost({ now: globals.performance.now, post: globals.setImmediate });
    }
    this.window.addEventListener('error', (event) => {
      event.preventDefault();
      this.loop.onError(event.error);
    });
  }

  /** `api` is 'render' or 'createRoot'. With `hydrate`, the first render adopts what is in the container. */
  createRoot(container, { api, hydrate = false, ...rest }) {
    const { React } = this;
    const options = this.isOracle ? rest : { ...rest, engine: this.engine };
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
      else React.unmountComponentAtNode?.(container); // React 19 has none.
    };
    return { render, unmount };
  }

  renderToString(element, options) {
    return this.React.server.renderToString(element, { ...options, engine: this.engine });
  }
}
