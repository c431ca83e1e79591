/**
 * Tells `onInput` and `onChange` of an edit that was made before hydration, once the hydrated tree is on the page.
 * An edit that the app does not take stays until the field next renders, as in React.
 */
import { flushAfterBatch, flushSync, runAll } from '../batching';
import { earlyEdits } from '../dom/controls/edits';
import { runBatch } from './dispatch';
import { callHandlers, handlersOfBothPhases, planEvent } from './handlers';
import { getLink, pathOf } from './links';

const due = new Set<Element>();

/** An engine calls this in the middle of its work, so the handlers wait for the end of its batch. */
export function replayEarlyEdit(node: Element): void {
  due.add(node);
  flushAfterBatch(replayAll);
}

function replayAll(): void {
  runAll(due, replay);
}

/** Each field has a batch of its own, and its handlers see the state that the mount or the field before has set. */
function replay(node: Element): void {
  flushSync();
  due.delete(node);
  if (!earlyEdits.delete(node)) return;
  // It is not dispatched, because native listeners have heard the real one.
  const native = node.ownerDocument.createEvent('Event');
  native.initEvent('change', true);
  Object.defineProperty(native, 'target', { value: node });
  runBatch(native, () => {
    for (const name of ['Input', 'Change']) {
      const plan = planEvent(
        name.toLowerCase(),
        native,
        handlersOfBothPhases(pathOf(getLink(node)), `on${name}`),
      );
      if (plan) callHandlers(plan);
    }
  });
  flushSync();
}
