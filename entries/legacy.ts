/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/legacy
 *   twinfold/legacy/client
 */
import * as api from '../lib/api';
import { createRootApi } from '../lib/roots';
import { legacyEngine } from '../legacy/engine';

const roots = /* @__PURE__ */ createRootApi({ legacy: legacyEngine });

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
