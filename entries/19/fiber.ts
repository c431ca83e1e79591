/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/19/fiber
 *   twinfold/19/fiber/client
 */
import * as api from '../../lib/api-19';
import { createRootApi } from '../../lib/roots';
import { fiberEngine } from '../../fiber/engine';

const roots = /* @__PURE__ */ createRootApi({ fiber: fiberEngine });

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
