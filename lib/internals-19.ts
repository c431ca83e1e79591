/**
 * The objects through which `react-reconciler` 19, and so a canvas or test renderer, talks to React.
 *
 * Their short names are React's. Each is a view of shared.ts, so that hooks from any copy of Twinfold, at
 * either level, reach that renderer.
 */
import { findDOMNode } from './component/component';
import { DEV } from './dev';
import type { UserValue } from './element/types';
import { actQueue, batchConfig, currentDispatcher, shared } from './shared';

const view = (holder: UserValue, name: string): PropertyDescriptor => ({
  get: () => holder[name] ?? null,
  set: (value) => (holder[name] = value),
});

export const clientInternals: object = /* @__PURE__ */ Object.defineProperties(
  { A: null },
  {
    H: /* @__PURE__ */ view(currentDispatcher, 'current'),
    T: /* @__PURE__ */ view(batchConfig, 'transition'),
    S: /* @__PURE__ */ view(shared, 'afterTransition'),
    // Only the reconciler's development build knows of `act`.
    ...(DEV && {
      actQueue: /* @__PURE__ */ view(actQueue, 'current'),
      thrownErrors: { get: () => shared.thrownInAct ?? [] },
    }),
  },
);

/** Libraries find here the function that React 19 stopped exporting. */
export const domInternals = { findDOMNode };
