/**
 * Counts the work that Twinfold does, with no clock and no help from the engines.
 *
 * V8's precise coverage says how often each function and block has run. Their sum over a production
 * bundle does not depend on the machine's speed. It leaves out the DOM's own work, and the inside of built-ins.
 */
import { Session } from 'node:inspector/promises';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';

const FILENAME = 'counted-twinfold.js';

export async function startCounting() {
  const code = await bundle();
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  // Only code that is compiled after this has counters in its blocks.
  await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  const module = {};
  compileFunction(code, ['module'], { filename: FILENAME })(module);

  async function takeCount() {
    const { result } = await session.post('Profiler.takePreciseCoverage');
    const functions = result.find((script) => script.url === FILENAME)?.functions ?? [];
    return functions.flatMap(({ ranges }) => ranges).reduce((sum, { count }) => sum + count, 0);
  }

  return {
    React: module.exports,
    async count(work) {
      await takeCount();
      await work();
      return takeCount();
    },
    async stop() {
      await session.post('Profiler.stopPreciseCoverage');
      session.disconnect();
    },
  };
}

async function bundle() {
  const production = {
    name: 'production',
    setup: (bundler) =>
      bundler.onLoad({ filter: /lib.dev\.ts$/ }, () => ({ contents: 'export const DEV = false' })),
  };
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../../entries/index.ts', import.meta.url))],
    plugins: [production],
    bundle: true,
    format: 'cjs',
    write: false,
  });
  return outputFiles[0].text;
}
