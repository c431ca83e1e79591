/**
 * The real Reacts, as black boxes. Each call gives a fresh copy that is bound to one window, with
 * `react`, `react-dom`, the server renderer and the test utilities merged into one object like Twinfold's.
 */
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { MessageChannel } from './message-channel.js';

const bundles = new Map();

export function createWindow(html = '<!doctype html><html><body></body></html>') {
  return new JSDOM(html, { url: 'http://localhost/', pretendToBeVisual: true }).window;
}

/** `version` is 15, 18, 19 or '19.2'. `globals` shadows further globals, such as `console` or `setImmediate`. */
export function loadReact(version, window, { mode = 'production', globals = {} } = {}) {
  const scope = {
    window,
    document: window.document,
    navigator: window.navigator,
    FormData: window.FormData,
    MessageChannel,
    ...globals,
  };
  const module = { exports: {} };
  new Function('module', ...Object.keys(scope), bundleReact(version, mode))(module, ...Object.values(scope));
  return module.exports;
}

/** CommonJS text. The aliases send each `react-dom`'s own imports to the `react` of its version. */
export function bundleReact(version, mode) {
  const id = `${version} ${mode}`;
  if (!bundles.has(id)) {
    const client = version >= 18 ? `...require('react-dom/client'),` : '';
    const server = version >= 18 ? 'react-dom/server.browser' : 'react-dom/server';
    const contents = `module.exports = { ...require('react-dom'), ${client} ...require('react'),
      get server() { return require('${server}'); },
      ${version >= 18 ? `get jsxRuntime() { return require('react/jsx-runtime'); },` : ''}
      get testUtils() { return require('react-dom/test-utils'); } };`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
      alias: { react: `react-${version}`, 'react-dom': `react-dom-${version}` },
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      bundle: true,
      format: 'cjs',
      write: false,
    });
    bundles.set(id, outputFiles[0].text);
  }
  return bundles.get(id);
}
