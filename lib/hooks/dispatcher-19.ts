/**
 * The hook implementations that React 19 added.
 */
import { useMemoCache } from './memo-cache';

export const addedHooks = {
  useMemoCache,
};
