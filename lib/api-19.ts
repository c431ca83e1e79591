/**
 * The public names at level 19: all that level 18 has, the old API included, and what React 19 added.
 */
import { act as actInTests } from './act';
import { DEV } from './dev';
import { useMemoCache } from './hooks/public-19';
import { stackAbove } from './warnings';

export * from './api';
export { DOM, PropTypes } from './old-api-19';
export { use, useEffectEvent } from './hooks/public-19';
export { requestFormReset } from './actions/forms';
export { startTransition } from './actions/transitions';
export {
  useActionState,
  useActionState as useFormState,
  useFormStatus,
  useOptimistic,
} from './hooks/public-19';
export { cache, cacheSignal, useCacheRefresh as unstable_useCacheRefresh } from './cache';
export {
  clientInternals as __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE,
  domInternals as __DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE,
} from './internals-19';

export const __COMPILER_RUNTIME = { c: useMemoCache };

// As in React, a production build has none of these. The `act` of test-utils works with one all the same.
export const act = DEV ? actInTests : undefined;
export const unstable_act = act;
export const captureOwnerStack = DEV ? stackAbove : undefined;
export * from './document/hints';
export { Activity } from './element/types';
