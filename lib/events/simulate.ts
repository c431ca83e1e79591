/**
 * `Simulate.click(node, fields)` and the like, for tests. The handlers run as for a real event, but the DOM
 * sees nothing, so the node need not be on a page.
 */
import { forgetValue } from '../dom/controls/tracker';
import type { Props } from '../element/types';
import { noteEdit } from './change';
import { dispatchBothPhases, runBatch } from './dispatch';
import { callHandlers, handlersOfBothPhases, handlersOn, planEvent } from './handlers';
import { nearestLink, pathOf } from './links';
import { eventsByProp, propsByEvent } from './names';
import { trackSelecting } from './select';

type Simulators = Record<string, (node: Element, fields?: Props) => void>;

export const Simulate: Simulators = {};
/** React 15's: starts from the native event, so `mouseOver` also leads to `onMouseEnter`. */
export const SimulateNative: Simulators = {};

for (const prop of eventsByProp.keys()) {
  if (prop.endsWith('Capture') && eventsByProp.has(prop.slice(0, -'Capture'.length))) continue;
  Simulate[prop[2].toLowerCase() + prop.slice(3)] = (node, fields) => simulate(prop, node, fields);
}

for (const [type, prop] of [
  ...propsByEvent,
  ['change', 'onChange'],
  ['selectionchange', 'onSelectionChange'],
  ['textInput', 'onTextInput'],
]) {
  SimulateNative[prop[2].toLowerCase() + prop.slice(3)] = (node, fields) =>
    simulateNative(type, node, fields);
}

function simulateNative(type: string, node: Element, fields: Props | undefined): void {
  const native = Object.assign(fakeEvent(type, node), fields);
  const link = nearestLink(node);
  if (type === 'input' || type === 'change') forgetValue(node);
  if (type === 'focusin') trackSelecting(native);
  if (link) dispatchBothPhases(native, link);
}

function fakeEvent(type: string, node: Element): Event {
  if (!node?.nodeType) {
    throw new Error(
      'Simulate needs a DOM node, not an element or a component instance. Use a ref or findDOMNode.',
    );
  }
  return { type, target: node, timeStamp: Date.now() } as unknown as Event;
}

function simulate(prop: string, node: Element, fields: Props | undefined): void {
  const type = prop.slice(2).toLowerCase();
  const native = fakeEvent(type, node);
  const bubbles = eventsByProp.has(`${prop}Capture`);
  runBatch(native, () => {
    const handlers = bubbles
      ? handlersOfBothPhases(pathOf(nearestLink(node)), prop)
      : handlersOn([node], prop);
    const plan = planEvent(type, native, handlers, fields);
    noteEdit(node);
    if (plan) callHandlers(plan);
  });
}
