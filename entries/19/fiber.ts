/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/19/fiber
 *   twinfold/19/fiber/client
 *   twinfold/19/fiber/profiling
 */
import * as api from '../../lib/api-19';
import { createRootApi } from '../../lib/roots';
import { fiberEngine } from '../../fiber/engine';

const roots = /* @__PURE__ */ createRootApi({ fiber: fiberEngine });

export * from '../../lib/api-19';

// A bundler keeps any property read or spread, and all that it reaches, unless it is inside a pure call.
export const configure = /* @__PURE__ */ (() => roots.configure)();
export const createRoot = /* @__PURE__ */ (() => roots.createRoot)();
export const engines = /* @__PURE__ */ (() => roots.engines)();
export const hydrate = /* @__PURE__ */ (() => roots.hydrate)();
export const hydrateRoot = /* @__PURE__ */ (() => roots.hydrateRoot)();
export const render = /* @__PURE__ */ (() => roots.render)();
export const unstable_renderSubtreeIntoContainer = /* @__PURE__ */ (() =>
  roots.unstable_renderSubtreeIntoContainer)();
export default /* @__PURE__ */ Object.assign({}, api, roots);
