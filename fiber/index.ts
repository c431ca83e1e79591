/**
 * `twinfold/fiber`: the whole API, with the fiber engine only.
 */
import * as api from '../lib/api';
import { createRootApi } from '../lib/roots';
import { fiberEngine } from './engine';

const roots = /* @__PURE__ */ createRootApi({ fiber: fiberEngine });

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
