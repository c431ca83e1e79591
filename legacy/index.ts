/**
 * `twinfold/legacy`: the whole API, with the stack engine only.
 */
import * as api from '../lib/api';
import { createRootApi } from '../lib/roots';
import { legacyEngine } from './engine';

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
