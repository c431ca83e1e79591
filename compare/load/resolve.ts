/**
 * Finds the file that an import names. Packages follow Node's rules, and paths follow a bundler's.
 */
import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const EXTENSIONS = ['.js', '.jsx', '.ts', '.tsx', '.mjs', '.cjs', '.mts', '.cts', '.json'];

export function resolveImport(specifier: string, importer: string): string | undefined {
  const request = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
  const isPath = /^\.\.?(?:$|[/\\])/.test(request) || isAbsolute(request);
  const file = isPath ? findFile(resolve(dirname(importer), request)) : undefined;
  return (
    file ??
    attempt(() => createRequire(importer).resolve(request)) ??
    // For packages that offer nothing to `require`.
    attempt(() => findFile(fileURLToPath(import.meta.resolve(request, pathToFileURL(importer).href))))
  );
}

function findFile(path: string): string | undefined {
  const extensions = [...EXTENSIONS, ...EXTENSIONS.map((extension) => extension.toUpperCase())];
  const candidates = [
    path,
    ...extensions.map((extension) => path + extension),
    // TypeScript has "./row.js" stand for row.ts or row.tsx.
    path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
    path.replace(/\.js$/, '.tsx'),
    ...extensions.map((extension) => join(path, `index${extension}`)),
  ];
  const file = candidates.find((candidate) =>
    attempt(() => statSync(candidate, { throwIfNoEntry: false })?.isFile()),
  );
  return file && realpathSync(file);
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
