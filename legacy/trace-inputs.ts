/**
 * Reads an instance's props, state and queued updates for the trace. Production builds hold none of this.
 *
 * Counterpart: fiber/trace-inputs.ts.
 */
import { MemoComponent } from '../lib/component/kinds';
import { ELEMENT, PORTAL, type UserValue } from '../lib/element/types';
import { gateOf, memoryOfClass, memoryOfHooks, NO_MEMORY, type Inputs } from '../lib/trace-visit';
import { ReactClassComponent } from './instances/class-component';
import { ReactFunctionComponent } from './instances/function-component';
import type { Instance } from './instances/instance';
import { TEXT } from './instances/text-component';
import { TopLevelWrapper } from './instances/top-level';

export function inputsOf(instance: Instance): Inputs {
  const given: UserValue = instance.element;
  const inputs = { ...NO_MEMORY, given, props: propsOf(instance.type, given) };
  if (instance instanceof ReactFunctionComponent) {
    const gate = instance.tag === MemoComponent ? 'memo' : undefined;
    return { ...inputs, ...memoryOfHooks(instance.hooks, () => []), gate };
  }
  if (instance instanceof ReactClassComponent && instance.instance !== null) {
    const updates = (instance.pendingChanges ?? []).map((change) => ({ change, lanes: [] }));
    const memory = memoryOfClass(instance.type.contextType, instance.instance, updates);
    return { ...inputs, ...memory, gate: gateOf(instance.instance) };
  }
  if (instance instanceof TopLevelWrapper)
    return { ...inputs, slots: [{ name: 'element', value: instance.shown }] };
  return inputs;
}

function propsOf(type: unknown, given: UserValue): Inputs['props'] {
  if (type === TEXT) return { text: given };
  if (given?.$$typeof === ELEMENT) return given.props;
  if (typeof given !== 'object' || given === null) return {};
  return { children: given.$$typeof === PORTAL ? given.children : given };
}
