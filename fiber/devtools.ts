/**
 * A fiber tree as the developer tools see it: see lib/devtools/seam.ts. Development only.
 *
 * Counterpart: legacy/devtools.ts.
 */
import { ClassComponent, Fragment, SuspenseComponent, kindOf } from '../lib/component/kinds';
import { offerTree } from '../lib/devtools/connect';
import { tools } from '../lib/devtools/seam';
import type { Props } from '../lib/element/types';
import { createUpdate } from '../lib/update-queue';
import { isActivity } from './activity';
import { HostComponent, createFiber, isFunctionFiber, isHidden } from './fiber';
import type { Fiber, OpaqueFiber } from './fiber';
import { Placement } from './flags';
import { append, deleteChild } from './render/children';
import type { FiberRoot } from './root';
import { scheduleUpdate } from './schedule/updates';

/** What the next render is to do to a current fiber. */
const orders = new WeakMap<Fiber, Props | 'remount'>();
const identities = new WeakMap<Fiber, object>();

export function offerToTools(root: FiberRoot): void {
  offerTree<Fiber>(root.container, {
    hasOwnCommits: true,
    shown: () => root.current.state.progress.state,
    top: () => root.current,
    childrenOf(fiber, withHidden) {
      const children = [];
      for (let child = fiber.child; child !== null; child = child.sibling)
        if (withHidden || isActivity(child) || !isHidden(child)) children.push(child);
      return children;
    },
    describe(fiber) {
      const isOurOwn = fiber.tag > SuspenseComponent && fiber.tag !== HostComponent && !isActivity(fiber);
      if (fiber.tag === Fragment || isOurOwn) return null;
      const identity = identities.get(fiber) ?? identities.get(fiber.alternate!) ?? {};
      identities.set(fiber, identity);
      const instance = fiber.tag === ClassComponent || fiber.tag === HostComponent ? fiber.stateNode : null;
      const hooks = isFunctionFiber(fiber) ? fiber.state : null;
      return { identity, type: fiber.type, key: fiber.key, props: fiber.props as Props, instance, hooks };
    },
    rerender(fiber, type, hooks) {
      for (const copy of [fiber, fiber.alternate]) if (copy) Object.assign(copy, { type, state: hooks });
      scheduleUpdate(fiber, createUpdate(null));
    },
    setProps: order,
    remount: (fiber) => order(fiber, 'remount'),
  });
}

function order(fiber: Fiber, what: Props | 'remount'): void {
  orders.set(fiber, what);
  scheduleUpdate(fiber, createUpdate(null));
}

/** Called as work on a fiber begins. If a new fiber takes its place, the work goes on with that one. */
export function followOrders(fiber: Fiber): Fiber | null {
  const current = fiber.alternate!;
  const what = orders.get(current);
  if (what === 'remount') return replace(fiber, current);
  if (what !== undefined) (fiber as OpaqueFiber).props = what;
  orders.delete(current);
  return null;
}

/** The parent may not have rendered, so its list of children is edited here. */
function replace(fiber: Fiber, current: Fiber): Fiber {
  const parent = fiber.return!;
  const type = tools!.latest(fiber.type);
  const fresh = createFiber(kindOf(type), type, fiber.key, fiber.props);
  fresh.ref = fiber.ref;
  fresh.sibling = fiber.sibling;
  fresh.flags = Placement;
  let previous: Fiber | null = null;
  for (let child = parent.child!; child !== fiber; child = child.sibling!) previous = child;
  deleteChild(parent, current);
  return append(parent, previous, fresh, fiber.index);
}
