/**
 * What a project's own files say about how to build it. They are read, and never run.
 */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { readSource } from './source';

export type Mode = 'development' | 'production';

export interface Project {
  /** Where paths that start with a slash lead. */
  root: string;
  /** The variables that Vite and Create React App give to the browser. */
  env: Record<string, string>;
  /** Specifiers, or their first folders, and the paths, packages or URLs that they stand for. */
  aliases: Record<string, string>;
  /** Set where esbuild would not find the file that has the paths. */
  tsconfig?: string;
}

const PUBLIC_VARIABLE = /^(?:VITE_|REACT_APP_)/;
const VITE_CONFIGS = ['js', 'ts', 'mjs', 'mts', 'cjs'].map((extension) => `vite.config.${extension}`);

/** The nearest folder with a package.json, or else `folder` itself. */
export function findRoot(folder: string): string {
  for (let each = folder; dirname(each) !== each; each = dirname(each)) {
    if (existsSync(join(each, 'package.json'))) return each;
  }
  return folder;
}

export function readProject(root: string): Project {
  const home = findRoot(root);
  const read = (name: string) => (existsSync(join(home, name)) ? readSource(join(home, name)) : '');
  const files = ['.env', '.env.local', '.env.development', '.env.development.local'];
  const variables: Record<string, string> = Object.assign({}, ...files.map((name) => parseEnv(read(name))));
  const expand = (value = '') => value.replace(/\$\{(\w+)\}/g, (_, name) => variables[name] ?? '');
  const env = Object.entries({ ...variables, ...process.env }).filter(([name]) => PUBLIC_VARIABLE.test(name));
  return {
    root,
    env: Object.fromEntries(env.map(([name, value]) => [name, expand(value)])),
    aliases: readAliases(VITE_CONFIGS.map(read).join('\n'), home),
    tsconfig: /"(?:paths|baseUrl)"/.test(read('tsconfig.app.json'))
      ? join(home, 'tsconfig.app.json')
      : undefined,
  };
}

/** Takes `name: value` and `{ find, replacement }`, where the value is a string or a call on strings. */
function readAliases(config: string, home: string): Record<string, string> {
  const block = /\balias\s*:\s*(\{[^}]*\}|\[[^\]]*\])/.exec(config.replace(/^\s*\/\/.*/gm, ''))?.[1] ?? '';
  const pairs = block
    .replace(/\bfind\s*:\s*(['"].+?['"])\s*,\s*replacement/g, '$1')
    .matchAll(/['"]?([\w@~#$/.-]+)['"]?\s*:\s*(['"][^'"]*['"]|[\w.]+\((?:[^()]|\([^()]*\))*\))/g);
  const aliases: Record<string, string> = {};
  for (const [, name, value] of pairs) {
    const parts = Array.from(value.matchAll(/['"]([^'"]*)['"]/g), ([, part]) => part);
    aliases[name] = /^['"][^./]/.test(value) ? parts[0] : resolve(join(home, ...parts));
  }
  return aliases;
}
