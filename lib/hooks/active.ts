/**
 * Finds the hook implementations of whichever renderer is at work: this copy of Twinfold, another, or neither.
 */
import { errorWithAdvice } from '../advice';
import { currentDispatcher } from '../shared';
import type { dispatcher } from './dispatcher';

export function active(): typeof dispatcher {
  if (currentDispatcher.current) return currentDispatcher.current;
  throw errorWithAdvice(
    'Invalid hook call.',
    'Hooks work only in the body of a function component, while it renders.',
  );
}
