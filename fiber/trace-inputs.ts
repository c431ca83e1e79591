/**
 * Reads a fiber's props, state and queued updates for the trace. Production builds hold none of this.
 *
 * Counterpart: legacy/trace-inputs.ts.
 */
import { ClassComponent, Fragment, MemoComponent } from '../lib/component/kinds';
import { gateOf, memoryOfClass, memoryOfHooks, NO_MEMORY, queueOf, waitingIn } from '../lib/trace-visit';
import type { Inputs, Memory } from '../lib/trace-visit';
import { HostPortal, HostRoot, HostText, isFunctionFiber, type Fiber } from './fiber';

type NameLanes = (lanes: number) => string[];

/** `given` is what the parent handed over, which `memo` replaces with the old props if they are equal. */
export function inputsOf(fiber: Fiber, nameLanes: NameLanes, given: Fiber['props'] = fiber.props): Inputs {
  const { tag } = fiber;
  const inputs = { ...memoryOf(fiber, nameLanes), given, props: {} };
  if (tag === HostRoot) return inputs;
  if (tag === HostText) return { ...inputs, props: { text: given } };
  if (tag === Fragment || tag === HostPortal) return { ...inputs, props: { children: given } };
  const gate = tag === ClassComponent && fiber.stateNode ? gateOf(fiber.stateNode) : undefined;
  return { ...inputs, props: Object(given), gate: tag === MemoComponent ? 'memo' : gate };
}

function memoryOf(fiber: Fiber, nameLanes: NameLanes): Memory {
  if (isFunctionFiber(fiber)) return memoryOfHooks(fiber.state, nameLanes);
  if (fiber.tag === HostRoot) {
    const { progress } = fiber.state;
    const slots = [{ name: 'element', value: progress.state, reason: 'root' as const }];
    return { slots, queue: queueOf('element', progress, nameLanes) };
  }
  if (fiber.tag !== ClassComponent || fiber.state === null) return NO_MEMORY;
  const { progress, context } = fiber.state;
  const updates = waitingIn(progress).map(({ action, lane }) => ({ change: action, lanes: nameLanes(lane) }));
  return memoryOfClass(fiber.type.contextType, { state: progress.state, context }, updates);
}
