/**
 * Tells an Activity from a Suspense boundary's content, which has the same tag.
 */
import { Activity } from '../lib/element/types';
import type { Fiber, Hidden, OffscreenFiber } from './fiber';

export function isActivity(fiber: Fiber): boolean {
  return fiber.type === Activity;
}

export function isHiddenActivity(fiber: Fiber): fiber is OffscreenFiber & { state: Hidden } {
  return isActivity(fiber) && fiber.state !== null;
}
