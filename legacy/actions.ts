/**
 * What this engine does for actions (lib/actions/): it finishes forms. Updates in a transition apply at once,
 * as all others do.
 *
 * Counterpart: fiber/actions.ts keeps them waiting until the actions end.
 */
import { lastSubmissions, resetForm } from '../lib/actions/forms';
import type { ReactDOMComponent } from './instances/dom-component';
import { captureLater } from './recovery/boundary';

/** `afterFlush` waits for the updates in the batch, so that fields go back to their new defaults. */
export function finishForm(instance: unknown, afterFlush: (work: () => void) => void): void {
  const form = instance as ReactDOMComponent;
  if (form.scope.root.hostPath(form) === null) return;
  const submission = lastSubmissions.get(form.node);
  if (submission?.hasFailed) captureLater(form, submission.value);
  else afterFlush(() => resetForm(form.node));
}
