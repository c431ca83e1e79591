/**
 * An Activity unmounts its passive effects too when it hides, and mounts them when it shows. The rest is as
 * for a Suspense boundary's content: see visibility.ts. Content that is behind a fallback as its Activity shows
 * comes through here too, when its own turn comes.
 */
import { DEV } from '../../lib/dev';
import { makeDue } from '../../lib/hooks/effects';
import { PassiveEffect } from '../../lib/hooks/types';
import { isActivity } from '../activity';
import { isFunctionFiber, isHidden, type Fiber, type OffscreenFiber } from '../fiber';
import { MountStrict, Passive } from '../flags';
import { retryWhenSettled } from '../schedule/retry';
import { walk } from '../traverse';
import { queuePassiveEffects, queueStrictRemount } from './passive';

export function commitActivity(activity: OffscreenFiber): void {
  const hides = activity.state !== null;
  const isStrict = DEV && activity.flags & MountStrict;
  // What mounts out of sight has its effects run twice when it shows.
  if (DEV && (isStrict || isActivity(activity)))
    walk(activity, (fiber) => ((fiber.flags &= ~MountStrict), true));
  if (activity.updatePayload) retryWhenSettled(activity);
  if (!(activity.flags & Passive)) return;
  const queue = (fiber: Fiber): void => {
    if (DEV && isStrict && !hides) queueStrictRemount(fiber);
    if (!isFunctionFiber(fiber) || !fiber.state) return;
    makeDue(fiber.state, PassiveEffect);
    queuePassiveEffects(fiber, fiber.return, hides ? 'all' : 'due');
  };
  // Parents are the first to unmount, and the last to mount.
  walk(
    activity,
    (fiber) => {
      if (hides) queue(fiber);
      if (fiber === activity || !isHidden(fiber)) return true;
      (fiber as OffscreenFiber).state!.isInactive = true;
      return hides;
    },
    hides ? undefined : queue,
  );
}
