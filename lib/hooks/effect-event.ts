/**
 * `useEffectEvent`: a function for effects to call, which sees the props and state that were last committed.
 */
import type { UserValue } from '../element/types';
import { useInsertionEffect } from './effects';
import { refuseWhileRendering } from './frame';
import { useRef } from './values';

export function useEffectEvent<A extends UserValue[], R>(handler: (...args: A) => R): (...args: A) => R {
  const latest = useRef(handler);
  // This kind runs before the others, and in hidden content too.
  useInsertionEffect(() => void (latest.current = handler));
  return (...args) => {
    refuseWhileRendering('call a function from useEffectEvent');
    return (0, latest.current)(...args);
  };
}
