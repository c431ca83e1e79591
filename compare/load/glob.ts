/**
 * Vite's `import.meta.glob`. Each call is answered by a function that is added below the module, so that the
 * source map stays true.
 */
import { dirname, join, relative } from 'node:path';
import { runInNewContext } from 'node:vm';
import { globSync } from 'tinyglobby';
import { InputError } from '../input-error';
import { rewrite } from './imports';
import type { Project } from './project';
import { displayPath } from './source';

/** What the compiler puts in the place of `import.meta.glob`. */
export const GLOB = '__twinfoldGlob';
const CALL = new RegExp(`${GLOB}\\(((?:"(?:[^"\\\\]|\\\\.)*"|[^()"])*)\\)`, 'g');

interface GlobOptions {
  eager?: boolean;
  import?: string;
  query?: string;
  as?: string;
}

/** `code` is the compiled module. */
export function withGlobs(code: string, file: string, project: Project): string {
  const imports: string[] = [];
  const cases = Array.from(code.matchAll(CALL), ([, written]) => {
    const args = readArguments(written, file);
    const [patterns, { eager, as, query = as ?? '', import: name = as && 'default' } = {}] = args;
    const pick = name && name !== '*' ? `[${JSON.stringify(name)}]` : '';
    const entries = findFiles([patterns].flat(), file, project).map(([key, path]) => {
      const specifier = JSON.stringify(
        path + (/(?:raw|url|react|inline)$/.exec(query)?.[0].replace(/^/, '?') ?? ''),
      );
      const module = `${GLOB}${imports.length}`;
      if (eager) imports.push(`import * as ${module} from ${specifier};`);
      return `${JSON.stringify(key)}: ${eager ? module + pick : `async () => (await import(${specifier}))${pick}`}`;
    });
    return `case ${JSON.stringify(JSON.stringify(args))}: return { ${entries.join(', ')} };`;
  });
  if (cases.length === 0) return code;
  return `${code}\n${imports.join('')} function ${GLOB}(...args) { switch (JSON.stringify(args)) { ${cases.join(' ')} } }`;
}

function readArguments(written: string, file: string): [string | string[], GlobOptions?] {
  try {
    const args = runInNewContext(`[${written}]`);
    if ([args[0]].flat().every((pattern) => typeof pattern === 'string')) return args;
  } catch {
    // They name a variable.
  }
  throw new InputError(`${displayPath(file)}: import.meta.glob takes only literals, as in Vite.`);
}

/** Gives each file's key and path. A key is relative if the patterns are, and otherwise starts at the root. */
function findFiles(patterns: string[], file: string, project: Project): [string, string][] {
  const isRelative = patterns.every((pattern) => /^[.!]/.test(pattern));
  const cwd = isRelative ? dirname(file) : project.root;
  const fromCwd = (path: string) => relative(cwd, path).replaceAll('\\', '/');
  const locate = (pattern: string) => {
    if (pattern.startsWith('**')) return pattern;
    if (pattern.startsWith('.')) return fromCwd(join(dirname(file), pattern));
    return fromCwd(pattern.startsWith('/') ? join(project.root, pattern) : rewrite(pattern, project));
  };
  const located = patterns.map((pattern) => pattern.replace(/[^!].*/s, locate));
  return globSync(located, { cwd, ignore: ['**/node_modules/**'], expandDirectories: false })
    .sort()
    .map((path): [string, string] => [
      isRelative ? path.replace(/^(?!\.\.\/)/, './') : `/${path}`,
      join(cwd, path),
    ])
    .filter(([, path]) => path !== file);
}
