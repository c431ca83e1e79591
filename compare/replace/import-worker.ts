/**
 * The hooks by which redirect-node.ts redirects `import`. Node runs them in a thread of their own.
 */
import type { InitializeHook, ResolveHook } from 'node:module';

let redirects: Record<string, string>;

export const initialize: InitializeHook<typeof redirects> = (data) => void (redirects = data);

/** Seen from this file, `twinfold` is this package, wherever the importer is installed. */
export const resolve: ResolveHook = (specifier, context, next) =>
  Object.hasOwn(redirects, specifier)
    ? next(redirects[specifier], { ...context, parentURL: import.meta.url })
    : next(specifier, context);
