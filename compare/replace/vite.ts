/**
 * `twinfold/vite`: puts Twinfold in React's place wherever Vite runs an app.
 *
 * Aliases cover all that Vite itself loads. On a server and in Vitest it leaves dependencies to Node, where
 * they would still get React. So a server build bundles those that use React, and the dev server and Vitest
 * have Node redirect them.
 */
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chooseFlavour, listReplacements, type Choice } from './flavour';
import { listReactUsers } from './installed';
import { redirectNode } from './redirect-node';

export type Options = Choice;

/** What is used of Vite's types, which this package does not depend on. */
interface Config {
  root?: string;
  ssr?: { noExternal?: unknown };
  test?: {
    setupFiles?: string | string[];
    sequence?: { setupFiles?: string };
    env?: Record<string, string>;
    browser?: { enabled?: boolean };
  };
}

export function twinfold(options: Options = {}): { name: string } {
  const { engine, react, ...unknown } = options;
  for (const name in unknown) throw new Error(`Unknown option "${name}". Use "engine" or "react".`);
  let redirects: Record<string, string> = {};
  let servesThroughNode = false;

  const plugin = {
    name: 'twinfold',
    enforce: 'pre',

    config(config: Config, { command }: { command: string }) {
      const root = resolve(config.root ?? '.');
      const replacements = listReplacements(chooseFlavour({ engine, react }, root));
      redirects = Object.fromEntries(replacements.map(({ from, to }) => [from, to]));
      const isVitest = !!process.env.VITEST;
      const bundlesAll = config.ssr?.noExternal === true;
      servesThroughNode = command === 'serve' && !isVitest && !bundlesAll;
      if (isVitest && !config.test?.browser?.enabled) redirectTests(config, redirects);

      const alias = replacements.map(({ from, to }) => ({
        find: new RegExp(`^${from.replaceAll('.', '\\.')}$`),
        replacement: to,
      }));
      return {
        // `dedupe` finds the package from the project, since a library may be installed out of sight of it.
        resolve: { alias, dedupe: ['twinfold'] },
        ssr: command === 'build' && !bundlesAll ? { noExternal: listReactUsers(root) } : {},
      };
    },

    /** Vite would run an aliased package itself, as a second copy beside the one that Node gives libraries. */
    resolveId(id: string, _importer: unknown, { ssr }: { ssr?: boolean } = {}) {
      return ssr && servesThroughNode && Object.values(redirects).includes(id)
        ? { id, external: true }
        : null;
    },

    /** A dev server that never renders leaves Node alone. */
    transform(_code: string, _id: string, { ssr }: { ssr?: boolean } = {}) {
      if (ssr && servesThroughNode) redirectNode(redirects);
    },
  };
  return plugin;
}

export default twinfold;

/** The project's own set-up files may load React, so this one has to finish before they start. */
function redirectTests(config: Config, redirects: Record<string, string>): void {
  const test = (config.test ??= {});
  const setUp = fileURLToPath(new URL('vitest-worker.js', import.meta.url));
  test.setupFiles = [setUp, ...[test.setupFiles ?? []].flat()];
  test.sequence = { setupFiles: 'list', ...test.sequence };
  test.env = { ...test.env, TWINFOLD_REDIRECTS: JSON.stringify(redirects) };
}
