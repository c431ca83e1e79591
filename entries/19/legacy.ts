/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/19/legacy
 *   twinfold/19/legacy/client
 */
import * as api from '../../lib/api-19';
import { createRootApi } from '../../lib/roots';
import { legacyEngine } from '../../legacy/engine';

const roots = /* @__PURE__ */ createRootApi({ legacy: legacyEngine });

export * from '../../lib/api-19';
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
