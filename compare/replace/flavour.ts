/**
 * Which of Twinfold's entry points take the place of React's, for a choice of level and engine.
 *
 * The package's own `exports` map is the list, so a new entry point needs no change here.
 */
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { InputError } from '../input-error';
import { packageRoot } from '../paths';
import { findInstalled, readManifest } from './installed';

export interface Choice {
  /** The default is `fiber`. With `both`, `render` uses legacy and `createRoot` uses fiber. */
  engine?: 'fiber' | 'legacy' | 'both';
  /** Whose API and rules to follow. The default is that of the installed React, or else 19. */
  react?: 18 | 19;
}

export type Flavour = Required<Choice>;

export interface Replacement {
  /** What an app imports, such as `react-dom/client`. */
  from: string;
  /** What it gets, such as `twinfold/19/fiber/client`. */
  to: string;
  /** The files of that, from the top of the package. */
  files: { module: Record<string, string>; require: string };
}

/** The subpaths of `react`. All others are `react-dom`'s. */
const OF_REACT = /-runtime$/;

export function chooseFlavour(choice: { engine?: unknown; react?: unknown }, folder: string): Flavour {
  const { engine = 'fiber', react = installedLevel(folder) } = choice;
  if (engine !== 'fiber' && engine !== 'legacy' && engine !== 'both')
    throw new InputError(`Unknown engine "${engine}". Use "fiber", "legacy" or "both".`);
  if (!['18', '19'].includes(String(react)))
    throw new InputError(`Unknown React "${react}". Use 18, which also has the API of 15 to 17, or 19.`);
  return { engine, react: Number(react) as 18 | 19 };
}

export function listReplacements({ engine, react }: Flavour): Replacement[] {
  const { exports } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
  const base = ['.', react === 19 && '19', engine !== 'both' && engine].filter(Boolean).join('/');
  const replace = (from: string, path: string) => ({
    from,
    to: posix.join('twinfold', path),
    files: exports[path],
  });
  const subpaths = Object.keys(exports)
    .filter((path) => path !== base && posix.dirname(path) === base)
    .filter((path) => exports[path].module && !(`${path}/client` in exports));
  return [
    replace('react', base),
    replace('react-dom', base),
    ...subpaths.map((path) =>
      replace(`${OF_REACT.test(path) ? 'react' : 'react-dom'}/${posix.basename(path)}`, path),
    ),
  ];
}

function installedLevel(folder: string): number {
  const installed = findInstalled('react', folder);
  return installed && parseInt(readManifest(installed).version ?? '') < 19 ? 18 : 19;
}
