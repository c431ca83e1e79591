/**
 * Since React 19, a throw goes straight back to its boundary, so that the fallback shows sooner. The siblings
 * that a promise has cut off may have data of their own to ask for, so a later render pre-warms them.
 */
import { OffscreenComponent, type Fiber } from '../fiber';
import { Incomplete } from '../flags';
import { NoLanes, PrewarmLane, isTransition } from '../schedule/lanes';
import { hiddenLanes, work } from './render-state';
import { abandonUpTo } from './throw';

/** Makes `boundary` the next fiber to unwind. */
export function skipSiblings(boundary: Fiber): void {
  abandonUpTo(boundary);
  boundary.flags |= Incomplete;
}

/** Whether this render goes on to the siblings. If not, the boundary is left with a render that will. */
export function prewarms(boundary: Fiber | null): boolean {
  const shown = boundary?.alternate?.child;
  const holdsScreen =
    !boundary || (shown?.tag === OffscreenComponent && !shown.state && hiddenLanes._currentValue === NoLanes);
  // Noted now, since an error in a sibling would unwind past the boundary.
  if (holdsScreen) work.hidesContent = true;
  // A transition that keeps the old screen has no fallback to hurry for.
  work.prewarms ??=
    !boundary || work.rootLanes >= PrewarmLane || (isTransition(work.rootLanes) && holdsScreen);
  // React 19.2 does not come back for the siblings of a component that it has paused for.
  if (boundary && !work.prewarms && work.pausedAt !== work.fiber) boundary.lanes |= PrewarmLane;
  return work.prewarms;
}
