/**
 * Turns one native event into calls of one root's handlers.
 *
 * First the synthetic events are listed, each with its handlers, and only then is any handler called. So a
 * handler that renders at once cannot change who else hears the event.
 */
import { extractAction } from '../actions/forms';
import { batchedUpdates, withPriority } from '../batching';
import { reportGlobally } from '../component/reporting';
import { HAS_ACTIONS, NEWER_DOM, REPORTS_ERRORS } from '../level';
import { extractBeforeInput } from './before-input';
import { extractChange, restoreEditedControls } from './change';
import { addEnterAndLeave } from './enter-leave';
import { callHandlers, handlersOn, planEvent, takeErrors, type Plan } from './handlers';
import { charCodeOf } from './keyboard';
import { pathOf, type Link } from './links';
import { propsByEvent } from './names';
import { getEventPriority } from './priority';
import type { Turn } from './routing';
import { extractSelect } from './select';

let depth = 0;

/** Returns whether a handler has stopped the event. */
export function dispatchToRoot(native: Event, { root, link, capture }: Turn): boolean {
  const path = pathOf(link);
  if (link && path.length === 0) return false;
  const plans = [extractPlain(native, path, capture)];
  // A derived event has both of its phases while the native event bubbles.
  if (!capture) {
    addEnterAndLeave(plans, native, path, root);
    plans.push(extractChange(native, path), extractSelect(native), extractBeforeInput(native, path));
    if (HAS_ACTIONS) plans.push(extractAction(native, path));
  }
  for (const plan of plans) if (plan) callHandlers(plan);
  return plans.some((plan) => plan?.event.isPropagationStopped());
}

/** For an event that passes no native listener. */
export function dispatchBothPhases(native: Event, link: Link): void {
  const { root } = link;
  runBatch(native, () => [true, false].some((capture) => dispatchToRoot(native, { root, link, capture })));
}

/**
 * Gives handlers one batch and the event's priority. At level 18, an error waits until all of them have had their
 * turn. Level 19 reports a handler's error at once.
 */
export function runBatch(native: Event, work: () => void): void {
  const errors: unknown[] = [];
  depth++;
  try {
    withPriority(getEventPriority(native.type), () =>
      batchedUpdates(REPORTS_ERRORS ? work : () => takeErrors(errors, work)),
    );
  } catch (error) {
    errors.push(error);
  }
  try {
    // A handler can cause another event, and its own updates are not complete until it returns.
    if (--depth === 0) restoreEditedControls();
  } catch (error) {
    errors.push(error);
  }
  if (REPORTS_ERRORS) return errors.forEach((error) => reportGlobally(error));
  // Only one error can be thrown.
  for (const error of errors.slice(1)) console.error(error);
  if (errors.length > 0) throw errors[0];
}

function extractPlain(native: Event, path: Element[], capture: boolean): Plan | null {
  const { type } = native;
  const prop = propsByEvent.get(type);
  // Firefox has sent `click` for the right button, and `keypress` for keys that type nothing.
  const isNoise =
    (type === 'click' && (native as MouseEvent).button === 2) ||
    (type === 'keypress' && charCodeOf(native as KeyboardEvent) === 0);
  if (!prop || isNoise) return null;
  const handlers = capture
    ? handlersOn(path, `${prop}Capture`).reverse()
    : handlersOn(
        type === 'scroll' || (NEWER_DOM && type === 'scrollend') ? [native.target as Element] : path,
        prop,
      );
  return planEvent(type === 'focusin' ? 'focus' : type === 'focusout' ? 'blur' : type, native, handlers);
}
