/**
 * Who can take part: Twinfold's engines, the peers that are installed, and the hand-written floor.
 */
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Moves } from '../../lib/engine';
import { InputError } from '../input-error';
import { packageRoot } from '../paths';
import { resolveImport } from '../load/resolve';
import { readManifest } from '../replace/installed';
import type { Adapter } from './realm/library';
import { FLOOR, type RendererInfo } from './report/report';

/** The production files that a renderer's realm loads. */
export interface Files {
  /** Their exports are merged into one API. */
  client: string[];
  server?: string;
  /** Exports `renderToReadableStream`. */
  stream?: string;
  scheduler?: string;
  /** The renderer with its layer for React's API. */
  compat?: Files;
  /** Set where the package leaves that to the app's bundler. */
  needsMinifying?: boolean;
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

const ENGINES = ['legacy', 'fiber'] as const;

export const RENDERER_NAMES = [...ENGINES, ...ENGINES.map((engine) => `${engine}@19`), ...Object.keys(PEERS)];

/** `missing` names the peers that `peers` would have added if they were installed. */
export function chooseRenderers(lineup: Lineup): { renderers: Renderer[]; missing: string[] } {
  const { engines, moves, peers, cwd, dist } = lineup;
  const unknown = engines.find((name) => !RENDERER_NAMES.includes(name));
  if (unknown !== undefined || engines.length === 0) {
    throw new InputError(`Unknown engine "${unknown ?? ''}". Use any of ${RENDERER_NAMES.join(', ')}.`);
  }
  const ours = ENGINES.filter((engine) => engines.includes(engine));
  const renderers = moves.flatMap((mode) => ours.map((engine) => twinfold(engine, 18, mode, dist)));
  // The level does not change how children move, so one mode is enough for the second level.
  for (const engine of ENGINES) {
    if (engines.includes(`${engine}@19`)) renderers.push(twinfold(engine, 19, moves[0], dist));
  }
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

/** For a control: one renderer twice, so that any difference that the report finds is a false one. */
export function againstItself(renderers: Renderer[]): Renderer[] {
  if (renderers.length !== 1) {
    throw new InputError(
      `--control runs one renderer against itself, and these options name ${renderers.length}.`,
    );
  }
  const [first] = renderers;
  return [first, { ...first, id: `${first.id}-again`, label: `${first.label}, again`, copyOf: first.id }];
}

function twinfold(engine: 'legacy' | 'fiber', level: 18 | 19, moves: Moves, dist: string): Renderer {
  const isMinimal = moves === 'minimal';
  const name = level === 19 ? `${engine}@19` : engine;
  const [client, server] = (level === 19 ? [`.19.${engine}`, '.19.server'] : ['', '.server']).map((part) =>
    join(dist, `umd/twinfold${part}.min.js`),
  );
  return {
    id: isMinimal ? `${name}-minimal` : name,
    label: isMinimal ? `${name}, minimal` : name,
    kind: engine,
    version: readManifest(packageRoot).version!,
    library: {
      adapter: { family: 'twinfold', engine, moves },
      // Streams are always written by fiber's server renderer, so legacy has no time of its own for them.
      files: { client: [client], server, stream: engine === 'fiber' ? server : undefined },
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
  const server = join(dom.folder, 'server.browser.js');
  return {
    client: [links['react-dom'], join(dom.folder, 'client.js'), links.react],
    server,
    stream: server,
    needsMinifying: parseInt(react.version) >= 19,
    scheduler: resolveImport('scheduler', links['react-dom']),
    links,
  };
}

function findPreact(find: Find): Peer | undefined {
  const peer = family('preact', 'Preact', find, ['preact'], 'preact-render-to-string');
  if (!peer) return undefined;
  const { client, server, links } = peer.library.files;
  const compat = resolveImport('preact/compat', client[0]);
  const stream = server && resolveImport('preact-render-to-string/stream', server);
  if (compat) peer.library.files.compat = { client: [...client, compat], server, stream, links };
  return peer;
}

function findInferno(find: Find): Peer | undefined {
  return family('inferno', 'Inferno', find, ['inferno', 'inferno-create-element'], 'inferno-server');
}

function family(id: 'preact' | 'inferno', name: string, find: Find, client: string[], server: string) {
  if (!client.every((each) => find(each))) return undefined;
  const entry = (each: string) => find(each) && resolveImport(each, join(find(each)!.folder, 'package.json'));
  const { version } = find(id)!;
  const files: Files = {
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
    return manifest?.name === name
      ? { folder: realpathSync(folder!), version: manifest.version! }
      : undefined;
  };
}
