/**
 * The hooks that React 19 added, as apps import them.
 */
import { errorWithAdvice } from '../advice';
import { DEV } from '../dev';
import { active } from './active';
import type { addedHooks } from './dispatcher-19';

function active19(): typeof addedHooks {
  const hooks = active();
  if (!DEV || 'useMemoCache' in hooks) return hooks as typeof hooks & typeof addedHooks;
  throw errorWithAdvice(
    'This hook needs React 19, but its root was made at level 18.',
    'Make it with twinfold/19.',
  );
}

export const useMemoCache = (size: number): unknown[] => active19().useMemoCache(size);
export const use: typeof addedHooks.use = (usable) => active19().use(usable);
export const useEffectEvent: typeof addedHooks.useEffectEvent = (handler) =>
  active19().useEffectEvent(handler);
export const useActionState: (typeof addedHooks)['useActionState'] = (reducer, initial) =>
  active19().useActionState(reducer, initial);
export const useFormStatus: (typeof addedHooks)['useHostTransitionStatus'] = () =>
  active19().useHostTransitionStatus();
export const useOptimistic: (typeof addedHooks)['useOptimistic'] = (value, reducer) =>
  active19().useOptimistic(value, reducer);
