/**
 * Stands in for run/thread.ts. A browser cannot tell that a wait will never end, so the time limit does.
 */
import type { ThreadWatch } from '../../run/thread';

export class Stalled extends Error {}

export function watchThread(): ThreadWatch {
  let fail!: (error: unknown) => void;
  const failure = new Promise<never>((_, reject) => (fail = reject));
  failure.catch(() => {}); // Nobody is listening between steps.
  window.addEventListener('unhandledrejection', ({ reason }) => reason?.refused === true || fail(reason));
  // There is nothing to stop, because the tab is not used again.
  return { guard: (work) => Promise.race([failure, work()]), fail, stop: async () => {} };
}
