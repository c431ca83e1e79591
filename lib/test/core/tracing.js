/**
 * Reads an engine's trace the way the lab does: by keeping the latest description of each node.
 */
import { subscribeToTrace } from '../../trace';

/** Gives the events of `work`. Each gains `at`, its node as it then was, and whatever `observe` returns. */
export function record(work, observe) {
  const nodes = new Map();
  const events = [];
  const stop = subscribeToTrace((event) => {
    for (const node of event.nodes) nodes.set(node.id, node);
    events.push({ ...event, at: nodes.get(event.node), ...observe?.(event) });
  });
  try {
    work();
  } finally {
    stop();
  }
  return { events, nodes, ofKind: (...kinds) => events.filter(({ kind }) => kinds.includes(kind)) };
}

/** Such as `li a`: a name, and a key if there is one. */
export function label({ name, key }) {
  return key === null ? name : `${name} ${key}`;
}
