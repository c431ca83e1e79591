/**
 * A component that suspended in `use` gets the same promises back, if it is tried again before the next task
 * and no state has been set. It may have been dropped and mounted afresh, so it is known by its place.
 *
 * Counterpart: fiber/render/replay.ts, where the render pauses and the fiber is still in hand.
 */
import { replay, takeAttempt, type Thenable } from '../../lib/hooks/use';
import { postMacrotask } from '../../lib/tasks';
import { lastSerial } from '../../lib/update-queue';
import type { Instance } from '../instances/instance';

interface Kept {
  type: unknown;
  serial: number;
  thenables: Thenable[];
}

const recent = /* @__PURE__ */ new Map<object, Map<string, Kept>>();
let isRetrying = false;

export function keepAttempt(instance: Instance, thrown: unknown): void {
  const attempt = takeAttempt(thrown);
  const { root } = instance.scope;
  if (attempt === null || !root.container) return;
  if (recent.size === 0) postMacrotask(() => recent.clear());
  if (!recent.has(root)) recent.set(root, new Map());
  const { thenables } = attempt;
  recent.get(root)!.set(placeOf(instance), { type: instance.type, serial: lastSerial, thenables });
}

/** Any other render has new input, for which the old promises would be wrong. */
export function whileRetrying(retry: () => void): void {
  isRetrying = true;
  try {
    retry();
  } finally {
    isRetrying = false;
  }
}

/** For a component that is mounting, or was waiting. */
export function replayIfKept(instance: Instance): void {
  const kept = isRetrying ? recent.get(instance.scope.root)?.get(placeOf(instance)) : undefined;
  if (kept?.serial === lastSerial && kept.type === instance.type) replay({ thenables: kept.thenables });
}

function placeOf(instance: Instance): string {
  const names = [];
  for (let at: Instance | null = instance; at !== null; at = at.parent) names.push(at.name);
  return JSON.stringify(names);
}
