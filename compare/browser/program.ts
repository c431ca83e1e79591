/**
 * Bundles a worker thread's code for a browser tab, so that both play a scenario with the same code.
 *
 * The few modules that need Node are replaced by those in stand-ins/.
 */
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';

/** ".ts" in the source, and ".js" in dist/. */
const EXTENSION = extname(import.meta.url);
const fileOf = (name: string) => fileURLToPath(new URL(name + EXTENSION, import.meta.url));

const STAND_INS: Record<string, string | undefined> = {
  'node:module': 'modules',
  'node:timers': 'timers',
  'node:timers/promises': 'timer-promises',
  'node:util': 'inspect',
  'node:worker_threads': 'port',
  [fileOf('../app/files')]: 'files',
  [fileOf('../run/page')]: 'page',
  [fileOf('../run/thread')]: 'thread',
};

const standIns: Plugin = {
  name: 'stand-ins',
  setup(build) {
    build.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const file =
        path.startsWith('.') && (await build.resolve(path, { kind, resolveDir, pluginData: true }));
      const name = STAND_INS[file ? file.path : path];
      return name ? { path: fileOf(`stand-ins/${name}`) } : undefined;
    });
  },
};

export async function buildProgram(entry: URL): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    format: 'iife',
    banner: { js: '"use strict";' },
    logLevel: 'silent',
    plugins: [standIns],
  });
  return outputFiles[0].text;
}
