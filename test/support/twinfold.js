/**
 * Twinfold at a chosen level and mode, bundled from the source. A plain import gives level 18 in development,
 * because only the build sets the constants of lib/level.ts and lib/dev.ts.
 */
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const bundles = new Map();

/** Each call gives a fresh copy, with the server renderer as its `server`. `globals` shadows those names in it. */
export function loadTwinfold(level, { mode = 'development', globals = {} } = {}) {
  const { client, ...others } = evaluate(bundleTwinfold(level, mode), globals);
  return { ...client, ...others };
}

/** The exports of CommonJS or UMD text. */
export function evaluate(code, globals) {
  const module = { exports: {} };
  const scope = { module, exports: module.exports, ...globals };
  new Function(...Object.keys(scope), code)(...Object.values(scope));
  return module.exports;
}

/** CommonJS text. */
export function bundleTwinfold(level, mode) {
  const id = `${level} ${mode}`;
  if (!bundles.has(id)) {
    const entries = level === 18 ? './entries' : `./entries/${level}`;
    const contents = `export * as client from '${entries}/index';
      export * as server from '${entries}/server';
      export * as testUtils from '${entries}/test-utils';
      export * as jsxRuntime from '${entries}/jsx-runtime';
      export * as statics from './entries/19/static';
      export { forgetWarnings } from './lib/warnings';
      export { c as useMemoCache } from './entries/19/compiler-runtime';
      export { setSchedulerHost } from './fiber/schedule/scheduler';`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: fileURLToPath(new URL('../..', import.meta.url)) },
      banner: { js: '"use strict";' },
      bundle: true,
      format: 'cjs',
      write: false,
    });
    const code = setConstant(outputFiles[0].text, 'DEV', true, mode === 'development');
    bundles.set(id, setConstant(code, 'LEVEL', 18, level));
  }
  return bundles.get(id);
}

function setConstant(code, name, usual, value) {
  const parts = code.split(`var ${name} = ${usual};`);
  if (parts.length !== 2) throw new Error(`Could not find the constant ${name} in the bundle.`);
  return parts.join(`var ${name} = ${value};`);
}
