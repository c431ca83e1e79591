/**
 * What a class component's fiber remembers. The render phase makes it, and both phases show it to the
 * instance before they call one of its methods.
 */
import type { ClassInstance, LinkedInstance } from '../lib/component/component';
import { offerContextBridge } from '../lib/component/context-bridge';
import type { LegacyContext } from '../lib/component/legacy-context';
import type { StateChange } from '../lib/component/state';
import type { Props } from '../lib/element/types';
import { HAS_ONE_SUSPENSE } from '../lib/level';
import { createUpdate, type Progress, type Update } from '../lib/update-queue';
import type { ClassFiber, Fiber } from './fiber';

/** Never changed once it is committed. An update that brings only new props shares the last one. */
export interface ClassState {
  progress: Progress<StateChange>;
  /** What the instance sees as `this.context`, and the legacy context that it was picked from. */
  context: unknown;
  inherited: LegacyContext;
  /** The `setState` callbacks that the commit has yet to call. */
  callbacks: (() => void)[] | null;
  /** Only if the class provides legacy context. */
  childContext?: LegacyContext;
  /** Only if it has suspended under `render()`: the props that it rendered last. */
  lastProps?: Props;
}

/** An instance's `_reactInternals`: what the two copies of its fiber have in common. */
export class ClassLink {
  /** A copy whose nodes are the ones on the page. */
  fiber: ClassFiber;
  last: Update<StateChange> = createUpdate(null!);
  isMounted = false;
  declare snapshot?: unknown;

  constructor(fiber: ClassFiber) {
    this.fiber = fiber;
  }
}
offerContextBridge(ClassLink.prototype, (fiber: Fiber) => fiber.return);

export type FiberInstance = LinkedInstance<ClassLink>;

export function showState(fiber: ClassFiber, props = shownProps(fiber)): void {
  const { stateNode: instance, state } = fiber;
  instance.props = props;
  instance.state = state.progress.state;
  instance.context = state.context;
}

export function shownProps(fiber: ClassFiber): Props {
  return HAS_ONE_SUSPENSE ? fiber.props : (fiber.state.lastProps ?? fiber.props);
}

/** From here on, the instance's updates go nowhere. */
export function unlinkInstance(instance: ClassInstance): void {
  instance._reactInternals = null;
}
