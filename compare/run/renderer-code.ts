/**
 * Bundles the chosen engine into plain data, which renderer.ts loads into a page.
 */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../input-error';
import { buildFile, buildImports } from '../load/build';
import { findRoot, readProject } from '../load/project';
import type { Script } from '../load/script';
import { packageRoot } from '../paths';
import type { EngineChoice } from './engines';
import { hasLevel19 } from './level';

export interface RendererCode {
  /** Exports a loader for each of the renderer's entries. */
  library: Script;
  /** The user's Engine module. */
  engine?: Script;
}

/** The harness must tell the renderer's timers from the page's. */
const globals = ['setTimeout'];

/**
 * Twinfold's development build, for its warnings and its trace. React's production build, because the
 * development one renders a component again when it throws.
 */
export async function buildRenderer(choice: EngineChoice): Promise<RendererCode> {
  const isReact = choice.kind === 'react';
  // Under an alias, react-dom's own import of "react" would otherwise find another version, or none.
  const aliases: Record<string, string> = isReact
    ? { react: choice.reactFolder, 'react-dom': choice.reactDomFolder }
    : {};
  const entries = isReact
    ? reactEntries(choice.reactFolder, choice.reactDomFolder)
    : twinfoldEntries(hasLevel19(choice) ? 'dist/19' : 'dist');
  const { script: library } = await buildImports(entries, join(packageRoot, 'package.json'), {
    project: { root: packageRoot, env: {}, aliases },
    mode: isReact ? 'production' : 'development',
    isRenderer: true,
    globals,
  });
  if (choice.kind !== 'module') return { library };
  const project = readProject(findRoot(dirname(choice.file)));
  return {
    library,
    engine: (await buildFile(choice.file, { project, mode: 'development', globals })).script,
  };
}

function twinfoldEntries(folder: string): Record<string, string> {
  const files = ['index', 'server', 'test-utils'].map((name) => [
    name,
    join(packageRoot, folder, `${name}.cjs`),
  ]);
  const missing = files.find(([, file]) => !existsSync(file));
  if (missing) throw new InputError(`${missing[1]} is missing. Run "npm run build" first.`);
  return Object.fromEntries(files);
}

function reactEntries(react: string, dom: string): Record<string, string> {
  const inDom = (...names: string[]) => names.map((name) => join(dom, name)).find(existsSync);
  const entries = {
    react,
    dom,
    client: inDom('client.js'),
    server: inDom('server.browser.js', 'server.js'),
    'test-utils': inDom('test-utils.js'),
  };
  return Object.fromEntries(Object.entries(entries).flatMap(([name, file]) => (file ? [[name, file]] : [])));
}
