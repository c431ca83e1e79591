/**
 * The hook implementations that React 19 added.
 */
import { useActionState } from '../actions/action-state';
import { useFormStatus } from '../actions/form-status';
import { useOptimistic } from '../actions/optimistic';
import { useEffectEvent } from './effect-event';
import { useMemoCache } from './memo-cache';
import { use } from './use';

export const addedHooks = {
  use,
  useEffectEvent,
  useActionState,
  useHostTransitionStatus: useFormStatus,
  useMemoCache,
  useOptimistic,
};
