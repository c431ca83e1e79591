/**
 * The hook implementations that React 19 added.
 */
import { useEffectEvent } from './effect-event';
import { useMemoCache } from './memo-cache';
import { use } from './use';

export const addedHooks = {
  use,
  useEffectEvent,
  useMemoCache,
};
