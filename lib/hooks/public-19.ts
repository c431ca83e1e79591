/**
 * The hooks that React 19 added, as apps import them.
 */
import { DEV } from '../dev';
import { active } from './active';
import type { addedHooks } from './dispatcher-19';

const active19 = (DEV ? checkLevel : active) as () => ReturnType<typeof active> & typeof addedHooks;

function checkLevel(): object {
  if ('useMemoCache' in active()) return active();
  throw new Error('This hook needs React 19, but its root was made at level 18. Make it with twinfold/19.');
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
