/**
 * What the development builds of other renderers expect in React 18's shared internals: the test renderers,
 * and those made with react-reconciler. Twinfold itself reads none of it.
 */
import type { UserValue } from './element/types';

/** Another copy may have made `shared`, perhaps a production build, so each slot is added only if it is missing. */
export function addDevelopmentSlots(shared: UserValue): void {
  const debugFrame = (shared.ReactDebugCurrentFrame ??= {
    /** Set by the renderer that is at work, for the component stacks of its warnings. */
    getCurrentStack: null,
    getStackAddendum: (): string => debugFrame.getCurrentStack?.() ?? '',
    setExtraStackFrame(): void {},
  });
  // React 16's renderers read this.
  shared.IsSomeRendererActing ??= { current: false };
}

/** Without this, such a renderer's legacy roots would apply each update inside `act` by itself. */
export function batchOtherRenderers<T>(actQueue: UserValue, callback: () => T): T {
  const before = actQueue.isBatchingLegacy;
  actQueue.isBatchingLegacy = true;
  try {
    return callback();
  } finally {
    actQueue.isBatchingLegacy = before;
  }
}
