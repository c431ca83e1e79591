/**
 * Has this process load Twinfold wherever code asks for React, by `require` or by `import`.
 */
import Module, { createRequire, register } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

type Redirects = Record<string, string>;

/** Node 20 has no public hook for `require`. The redirects are kept here as this file may be run many times. */
const loader = Module as unknown as {
  _resolveFilename(request: string, ...rest: unknown[]): string;
  twinfoldRedirects?: Redirects;
};

export function redirectNode(redirects: Redirects): void {
  const before = loader.twinfoldRedirects;
  if (before?.react === redirects.react) return;
  loader.twinfoldRedirects = redirects;
  if (!before) redirectRequire();
  const hooks = join(dirname(fileURLToPath(import.meta.url)), 'import-worker.js');
  register(pathToFileURL(hooks), { data: redirects });
}

function redirectRequire(): void {
  const resolveOwn = createRequire(import.meta.url).resolve;
  const resolveAsUsual = loader._resolveFilename;
  loader._resolveFilename = function (request, ...rest) {
    const redirects = loader.twinfoldRedirects!;
    if (Object.hasOwn(redirects, request)) return resolveOwn(redirects[request]);
    return resolveAsUsual.call(this, request, ...rest);
  };
}
