/**
 * What a project has installed, read from its node_modules without running any of it.
 */
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

type Dependencies = Record<string, string>;

interface Manifest {
  name?: string;
  version?: string;
  dependencies?: Dependencies;
  devDependencies?: Dependencies;
  peerDependencies?: Dependencies;
}

/** The names of the packages that lead to React, directly or through others. */
export function listReactUsers(folder: string): string[] {
  const project = findAbove('package.json', folder);
  if (!project) return [];
  const { dependencies, devDependencies } = readManifest(dirname(project));
  const dependents = new Map<string, string[]>();
  const visited = new Set<string>();

  function visit(name: string, from: string): void {
    const installed = findInstalled(name, from);
    if (!installed || visited.has(installed)) return;
    visited.add(installed);
    const manifest = readManifest(installed);
    for (const needed in { ...manifest.dependencies, ...manifest.peerDependencies }) {
      dependents.set(needed, [...(dependents.get(needed) ?? []), name]);
      visit(needed, installed);
    }
  }
  for (const name in { ...dependencies, ...devDependencies }) visit(name, folder);

  const users = new Set(['react', 'react-dom']);
  for (const name of users) for (const dependent of dependents.get(name) ?? []) users.add(dependent);
  return [...users];
}

/** The folder of the package that code in `folder` gets by that name. */
export function findInstalled(name: string, folder: string): string | undefined {
  const manifest = findAbove(join('node_modules', name, 'package.json'), folder);
  return manifest && realpathSync(dirname(manifest));
}

export function readManifest(folder: string): Manifest {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) ?? {};
  } catch {
    return {}; // The package manager and the bundler report a broken manifest, if it matters.
  }
}

export function findAbove(path: string, folder: string): string | undefined {
  if (existsSync(join(folder, path))) return join(folder, path);
  return dirname(folder) === folder ? undefined : findAbove(path, dirname(folder));
}
