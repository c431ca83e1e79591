/**
 * Who can take part: Twinfold's engines, the peers that are installed, and the hand-written floor.
 */
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Moves } from '../../lib/engine';
import { InputError } from '../input-error';
import { packageRoot } from '../paths';
import { resolveImport } from '../load/resolve';
import type { Adapter } from './realm/library';
import { FLOOR, type RendererInfo } from './report/report';

/** The production files that a renderer's realm loads. */
export interface Files {
  /** Their exports are merged into one API. */
  client: string[];
  server?: string;
  scheduler?: string;
  /** Where a package name leads. Under an alias, Node would find another version, or none. */
  links?: Record<string, string>;
}

export interface Renderer extends RendererInfo {
  /** Absent for the floor. */
  library?: { adapter: Adapter; files: Files };
}

export interface Lineup {
  /** Ours, or peers by id. */
  engines: string[];
  moves: Moves[];
  /** Adds every peer that is installed. */
  peers: boolean;
  cwd: string;
  /** The folder with Twinfold's own build. */
  dist: string;
}

interface Package {
  folder: string;
  version: string;
}

/** Gives the package that is installed as `alias`, if its real name is `name`. */
type Find = (name: string, alias?: string) => Package | undefined;
type Peer = Omit<Renderer, 'id' | 'kind'>;

const PEERS: Record<string, { find(find: Find): Peer | undefined; install: string }> = {
  'react-15': reactPeer(15),
  'react-18': reactPeer(18),
  'react-19': reactPeer(19),
  preact: { find: findPreact, install: 'preact preact-render-to-string' },
  inferno: { find: findInferno, install: 'inferno inferno-create-element inferno-server' },
  [FLOOR]: { find: () => ({ label: 'DOM by hand', version: null }), install: '' },
};

export const RENDERER_NAMES = ['legacy', 'fiber', ...Object.keys(PEERS)];

/** `missing` names the peers that `peers` would have added if they were installed. */
export function chooseRenderers(lineup: Lineup): { renderers: Renderer[]; missing: string[] } {
  const { engines, moves, peers, cwd, dist } = lineup;
  const unknown = engines.find((name) => !RENDERER_NAMES.includes(name));
  if (unknown !== undefined || engines.length === 0) {
    throw new InputError(`Unknown engine "${unknown ?? ''}". Use any of ${RENDERER_NAMES.join(', ')}.`);
  }
  const ours = (['legacy', 'fiber'] as const).filter((engine) => engines.includes(engine));
  const renderers = moves.flatMap((mode) => ours.map((engine) => twinfold(engine, mode, dist)));
  const missing: string[] = [];

  for (const [id, { find, install }] of Object.entries(PEERS)) {
    if (!peers && !engines.includes(id)) continue;
    const peer = find(packagesFrom(cwd)) ?? find(packagesFrom(packageRoot));
    if (peer) renderers.push({ id, kind: id === FLOOR ? 'floor' : 'peer', ...peer });
    else if (engines.includes(id))
      throw new InputError(`${id} is not installed. Run: npm install ${install}`);
    else missing.push(id);
  }
  return { renderers, missing };
}

function twinfold(engine: 'legacy' | 'fiber', moves: Moves, dist: string): Renderer {
  const isMinimal = moves === 'minimal';
  return {
    id: isMinimal ? `${engine}-minimal` : engine,
    label: isMinimal ? `${engine}, minimal` : engine,
    kind: engine,
    version: readManifest(packageRoot)!.version,
    library: {
      adapter: { family: 'twinfold', engine, moves },
      files: {
        client: [join(dist, 'umd/twinfold.min.js')],
        server: join(dist, 'umd/twinfold.server.min.js'),
      },
    },
  };
}

function reactPeer(major: number) {
  return {
    install: `react-${major}@npm:react@${major} react-dom-${major}@npm:react-dom@${major}`,
    find(find: Find): Peer | undefined {
      const [react, dom] = ['react', 'react-dom'].map((name) =>
        [find(name, `${name}-${major}`), find(name)].find(
          (found) => found && parseInt(found.version) === major,
        ),
      );
      if (!react || !dom) return undefined;
      const files = major === 15 ? stackReactFiles(react, dom) : concurrentReactFiles(react, dom);
      return {
        label: `React ${major}`,
        version: react.version,
        library: { adapter: { family: 'react' }, files },
      };
    },
  };
}

/** React 15's modules keep their development checks until a minifier drops them, so take its own build. */
function stackReactFiles(react: Package, dom: Package): Files {
  const core = join(react.folder, 'dist/react.min.js');
  return {
    client: [join(dom.folder, 'dist/react-dom.min.js'), core],
    server: join(dom.folder, 'dist/react-dom-server.min.js'),
    links: { react: core },
  };
}

function concurrentReactFiles(react: Package, dom: Package): Files {
  const links = { react: join(react.folder, 'index.js'), 'react-dom': join(dom.folder, 'index.js') };
  return {
    client: [links['react-dom'], join(dom.folder, 'client.js'), links.react],
    server: join(dom.folder, 'server.browser.js'),
    scheduler: resolveImport('scheduler', links['react-dom']),
    links,
  };
}

function findPreact(find: Find): Peer | undefined {
  return family('preact', 'Preact', find, ['preact'], 'preact-render-to-string');
}

function findInferno(find: Find): Peer | undefined {
  return family('inferno', 'Inferno', find, ['inferno', 'inferno-create-element'], 'inferno-server');
}

function family(id: 'preact' | 'inferno', name: string, find: Find, client: string[], server: string) {
  if (!client.every((each) => find(each))) return undefined;
  const entry = (each: string) => find(each) && resolveImport(each, join(find(each)!.folder, 'package.json'));
  const { version } = find(id)!;
  const files = {
    client: client.map((each) => entry(each)!),
    server: entry(server),
    links: { [id]: entry(id)! },
  };
  return { label: `${name} ${parseInt(version)}`, version, library: { adapter: { family: id }, files } };
}

/** The name is checked because `react` may well be an alias of Twinfold. */
function packagesFrom(start: string): Find {
  return (name, alias = name) => {
    const folders = createRequire(join(start, 'index.js')).resolve.paths(alias) ?? [];
    const folder = folders.map((each) => join(each, alias)).find((path) => existsSync(path));
    const manifest = folder ? readManifest(folder) : undefined;
    return manifest?.name === name ? { folder: realpathSync(folder!), version: manifest.version } : undefined;
  };
}

function readManifest(folder: string): { name: string; version: string } | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  } catch {
    return undefined; // One broken package must not hide the others.
  }
}
