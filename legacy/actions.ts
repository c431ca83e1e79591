/**
 * What this engine does for actions (lib/actions/): it finishes forms. Updates in a transition apply at once,
 * as all others do.
 *
 * Counterpart: fiber/actions.ts keeps them waiting until the actions end.
 */
import { lastSubmissions, resetForm } from '../lib/actions/forms';
import type { ReactDOMComponent } from './instances/dom-component';
import { captureLater } from './recovery/boundary';

const toReset: ReactDOMComponent[] = [];

/** `requestFlush` makes sure of a flush, even if the action has set no state. */
export function finishForm(instance: unknown, requestFlush: () => void): void {
  const form = instance as ReactDOMComponent;
  if (!isOnPage(form)) return;
  const submission = lastSubmissions.get(form.node);
  if (submission?.hasFailed) return captureLater(form, submission.value);
  toReset.push(form);
  requestFlush();
}

/** After the batch's updates, so that fields go back to their new defaults, and before its effects. */
export function resetForms(): void {
  for (const form of toReset.splice(0)) if (isOnPage(form)) resetForm(form.node);
}

function isOnPage(form: ReactDOMComponent): boolean {
  return form.scope.root.hostPath(form) !== null;
}
