/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold
 *   twinfold/client
 */
import * as api from '../lib/api';
import { createRootApi } from '../lib/roots';
import { legacyEngine } from '../legacy/engine';
import { fiberEngine } from '../fiber/engine';

const roots = /* @__PURE__ */ createRootApi({ legacy: legacyEngine, fiber: fiberEngine });

export * from '../lib/api';
export const {
  configure,
  createRoot,
  engines,
  hydrate,
  hydrateRoot,
  render,
  unstable_renderSubtreeIntoContainer,
} = roots;
export default { ...api, ...roots };
