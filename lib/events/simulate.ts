/**
 * `Simulate.click(node, fields)` and the like, for tests. The handlers run as for a real event, but the DOM
 * sees nothing, so the node need not be on a page.
 */
import type { Props } from '../element/types';
import { noteEdit } from './change';
import { runBatch } from './dispatch';
import { callHandlers, handlersOfBothPhases, handlersOn, planEvent } from './handlers';
import { nearestLink, pathOf } from './links';
import { eventsByProp } from './names';

export const Simulate: Record<string, (node: Element, fields?: Props) => void> = {};

for (const prop of eventsByProp.keys()) {
  if (prop.endsWith('Capture') && eventsByProp.has(prop.slice(0, -'Capture'.length))) continue;
  Simulate[prop[2].toLowerCase() + prop.slice(3)] = (node, fields) => simulate(prop, node, fields);
}

function simulate(prop: string, node: Element, fields: Props | undefined): void {
  if (!node?.nodeType) {
    throw new Error(
      'Simulate needs a DOM node, not an element or a component instance. Use a ref or findDOMNode.',
    );
  }
  const type = prop.slice(2).toLowerCase();
  const native = { type, target: node, timeStamp: Date.now() } as unknown as Event;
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
