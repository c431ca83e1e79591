/**
 * `twinfold/vite`: puts Twinfold in React's place wherever Vite runs an app.
 *
 * Aliases cover all that Vite itself loads. On a server and in Vitest it leaves dependencies to Node, where
 * they would still get React. So a server build bundles those that use React, and the dev server and Vitest
 * have Node redirect them.
 */
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageRoot } from '../paths';
import { chooseFlavour, listReplacements, type Choice } from './flavour';
import { listReactUsers } from './installed';
import { redirectNode } from './redirect-node';

export type Options = Choice;

/** What is used of Vite's types, which this package does not depend on. */
interface Config {
  root?: string;
  ssr?: { external?: unknown; noExternal?: unknown };
  test?: {
    setupFiles?: string | string[];
    sequence?: { setupFiles?: string };
    env?: Record<string, string>;
    browser?: { enabled?: boolean };
  };
}

const RELAY = '\0twinfold-relay:';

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
      let ssr = {};
      if (servesThroughNode && config.ssr?.external !== true) ssr = { external: ['twinfold'] };
      else if (command === 'build' && !bundlesAll) ssr = { noExternal: listReactUsers(root) };

      const alias = replacements.map(({ from, to }) => ({
        find: new RegExp(`^${from.replaceAll('.', '\\.')}$`),
        replacement: to,
      }));
      return {
        // `dedupe` finds the package from the project, since a library may be installed out of sight of it.
        resolve: { alias, dedupe: ['twinfold'] },
        // Vite's scan can miss the imports that compilers add. It then bundles again while the page is loading,
        // and a page that has not yet connected misses the order to reload, and stays blank.
        optimizeDeps: { include: Object.keys(redirects).filter((name) => name.startsWith('react/')) },
        ssr,
        // In a workspace, this package may be installed above the folders that Vitest reads.
        server: isVitest ? { fs: { allow: [packageRoot] } } : {},
      };
    },

    /**
     * Vite runs an aliased package itself, which would be a second copy beside the one that Node gives libraries.
     * So the alias leads to a small module, and that imports the package by its own name.
     */
    resolveId(id: string, importer: string | undefined, { ssr }: { ssr?: boolean } = {}) {
      const isAliased = Object.values(redirects).includes(id) && !importer?.startsWith(RELAY);
      return ssr && servesThroughNode && isAliased ? RELAY + id : null;
    },

    load(id: string) {
      if (!id.startsWith(RELAY)) return null;
      const source = JSON.stringify(id.slice(RELAY.length));
      return `export * from ${source}; export { default } from ${source};`;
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
