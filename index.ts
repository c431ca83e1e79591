/**
 * `twinfold`: all of `react`, `react-dom` and `react-dom/client` on one object, with both engines.
 */
import * as api from './lib/api';
import { createRootApi } from './lib/roots';
import { fiberEngine } from './fiber/engine';
import { legacyEngine } from './legacy/engine';

const roots = /* @__PURE__ */ createRootApi({ legacy: legacyEngine, fiber: fiberEngine });

export * from './lib/api';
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
