/**
 * Who takes an error, in either phase: the nearest error boundary, or else the root, which empties itself.
 * Both are told by an update. render/throw.ts and commit/capture.ts differ in how that update gets there.
 */
import type { ClassInstance } from '../lib/component/component';
import { hasFallbackState, isErrorBoundary, reportCaught } from '../lib/component/errors';
import { ClassComponent } from '../lib/component/kinds';
import { DEV } from '../lib/dev';
import { tools } from '../lib/devtools/seam';
import type { ErrorInfo } from '../lib/engine';
import { REPORTS_ERRORS } from '../lib/level';
import { createUpdate, type Update } from '../lib/update-queue';
import { rootOf } from './root';
import { isPastSaving } from './schedule/loop-limit';
import { HostRoot, type ClassFiber, type Fiber, type RootFiber } from './fiber';

export interface Thrown {
  error: unknown;
  info: ErrorInfo;
}

export type Catcher = ClassFiber | RootFiber;

/** Boundaries with only `componentDidCatch` that are busy recovering. A second error passes them by. */
const recovering = new Set<ClassInstance>();
let uncaught: Thrown | null = null;

export function mayCatch(fiber: Fiber): fiber is Catcher {
  return fiber.tag === ClassComponent || fiber.tag === HostRoot;
}

export function canCatch(fiber: Catcher, unless: number): boolean {
  if (fiber.tag === HostRoot) return true;
  if (fiber.flags & unless || isPastSaving()) return false;
  const instance = fiber.stateNode;
  return instance !== null && isErrorBoundary(fiber.type, instance) && !recovering.has(instance);
}

export function createErrorUpdate(boundary: Catcher, thrown: Thrown): Update {
  const options = REPORTS_ERRORS ? rootOf(boundary)!.options : undefined;
  if (boundary.tag === HostRoot) {
    if (REPORTS_ERRORS) return createUpdate(null, () => options!.onUncaughtError!(thrown.error, thrown.info));
    return createUpdate(null, () => (uncaught === null ? (uncaught = thrown) : console.error(thrown.error)));
  }
  const { type, stateNode: instance } = boundary;
  return createUpdate({ kind: 'catch', error: thrown.error, type }, () => {
    if (!hasFallbackState(type)) recovering.add(instance);
    if (DEV) tools?.didCatch(instance);
    reportCaught(instance, thrown.error, thrown.info, options);
  });
}

export function forgetRecoveringBoundaries(): void {
  recovering.clear();
}

export function hasUncaught(): boolean {
  return !REPORTS_ERRORS && uncaught !== null;
}

/** An error that no boundary took has emptied its root. At level 18, it is thrown once the engine is at rest. */
export function rethrowUncaught(): void {
  if (REPORTS_ERRORS) return;
  const thrown = uncaught;
  uncaught = null;
  if (thrown !== null) throw thrown.error;
}
