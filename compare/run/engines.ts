/**
 * Works out what a name in `--engines` stands for: one of ours, an installed React, or the user's module.
 */
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { InputError } from '../input-error';
import { resolveImport } from '../load/resolve';
import { readSource } from '../load/source';

/** `label` is the name as the user wrote it. */
export type EngineChoice = { label: string } & (
  | { kind: 'twinfold'; name: 'legacy' | 'fiber'; level: 18 | 19 }
  | { kind: 'react'; version: string; reactFolder: string; reactDomFolder: string }
  | { kind: 'module'; file: string }
);

interface Package {
  folder: string;
  name: string;
  version: string;
}

const OLDEST_REACT = 15;
const NEWEST_REACT = 19;

export function chooseEngines(labels: readonly string[], cwd: string): EngineChoice[] {
  const engines = labels.map((label) => chooseEngine(label, cwd));
  if (engines.length < 2)
    throw new InputError('A comparison needs two engines or more, as in --engines legacy,fiber.');
  const repeated = labels.find((label, index) => labels.indexOf(label) !== index);
  if (repeated) throw new InputError(`The engine "${repeated}" is named twice. Name different engines.`);
  return engines;
}

function chooseEngine(label: string, cwd: string): EngineChoice {
  const [, name, level] = /^(\w+)(?:@(18|19))?$/.exec(label) ?? [];
  if (name === 'legacy' || name === 'fiber')
    return { label, kind: 'twinfold', name, level: level === '19' ? 19 : 18 };

  const isPath = /^[./\\]|\.[cm]?[jt]sx?$/i.test(label) || /^[^@].*[/\\]/.test(label);
  const installed = isPath ? undefined : findPackage(label, cwd);
  if (installed?.name === 'react') return chooseReact(label, installed, cwd);
  if (installed) {
    throw new InputError(
      `Unknown engine "${label}": that package is ${installed.name}, not react. For an Engine in a package, give the path of its file.`,
    );
  }
  if (isPath) {
    const file = resolveImport(resolve(cwd, label), join(cwd, 'index.js'));
    if (!file) throw new InputError(`Engine module not found: ${label}`);
    return { label, kind: 'module', file };
  }
  throw new InputError(
    label.startsWith('react')
      ? `Unknown engine "${label}": no package of that name is installed in ${cwd}. Install react and react-dom, or name the alias that react has.`
      : `Unknown engine "${label}". Use "legacy", "fiber", either with "@19", an installed React such as "react", or the path of an Engine module.`,
  );
}

function chooseReact(label: string, { folder, version }: Package, cwd: string): EngineChoice {
  const major = parseInt(version);
  if (!(major >= OLDEST_REACT && major <= NEWEST_REACT)) {
    throw new InputError(
      `"${label}" is React ${version}. Versions ${OLDEST_REACT} to ${NEWEST_REACT} can be compared.`,
    );
  }
  // An alias can be any name, so the matching react-dom is known by its manifest.
  const names = [label.replace('react', 'react-dom'), ...moduleFolders(cwd).flatMap(listPackages)];
  const renderers = names
    .map((name) => findPackage(name, cwd))
    .filter((found) => found?.name === 'react-dom');
  const renderer =
    renderers.find((found) => found?.version === version) ??
    renderers.find((found) => parseInt(found!.version) === major);
  if (!renderer) {
    const alias = label === 'react' ? '' : `react-dom-${major}@npm:`;
    throw new InputError(
      `"${label}" is React ${version}, but no react-dom ${major} is installed. Run: npm install ${alias}react-dom@${version}`,
    );
  }
  return { label, kind: 'react', version, reactFolder: folder, reactDomFolder: renderer.folder };
}

function findPackage(name: string, cwd: string): Package | undefined {
  const folder = moduleFolders(cwd)
    .map((modules) => join(modules, name))
    .find((path) => existsSync(join(path, 'package.json')));
  if (!folder) return undefined;
  try {
    const manifest = JSON.parse(readSource(join(folder, 'package.json')));
    return { folder: realpathSync(folder), name: manifest.name, version: manifest.version };
  } catch {
    return undefined; // One broken package must not hide the others.
  }
}

function moduleFolders(cwd: string): string[] {
  return createRequire(join(cwd, 'index.js')).resolve.paths('react') ?? [];
}

function listPackages(modules: string): string[] {
  if (!existsSync(modules)) return [];
  return readdirSync(modules).flatMap((name) =>
    name.startsWith('@') ? readdirSync(join(modules, name)).map((inner) => `${name}/${inner}`) : name,
  );
}
