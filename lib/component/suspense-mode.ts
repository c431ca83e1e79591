/**
 * What becomes of content that suspends. Under React 18's `render()` it is committed, hidden, with a gap where
 * the component should be, and its effects go on. Anywhere else the attempt is thrown away.
 */
import type { RootOptions } from '../engine';
import { HAS_ONE_SUSPENSE } from '../level';

export function commitsGaps(options: RootOptions): boolean {
  return !HAS_ONE_SUSPENSE && !options.concurrent;
}
