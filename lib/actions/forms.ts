/**
 * A function as a form's `action`, or as a button's `formAction`.
 *
 * It runs after every `onSubmit`, unless one has prevented the default. When the actions end, the engine resets
 * the form in the commit that shows their results, or gives the error to a boundary above the form.
 */
import { urgently } from '../batching';
import { DEV } from '../dev';
import { setEventsEnabled } from '../events/delegate';
import { planEvent, type Plan } from '../events/handlers';
import { getLink } from '../events/links';
import { batchConfig } from '../shared';
import { warn } from '../warnings';
import { actions, afterActions, startAction, type Outcome } from './actions';
import { NOT_PENDING, setFormStatus } from './form-status';

/** As in React, of several that overlap only the last decides whether there is an error. */
export const lastSubmissions = new WeakMap<Element, Outcome>();

export function extractAction(native: Event, path: Element[]): Plan | null {
  const form = path[0] as HTMLFormElement;
  if (native.type !== 'submit' || form !== native.target) return null;
  let { submitter } = native as SubmitEvent;
  let action = getLink(form)!.props.action;
  const override =
    submitter && (getLink(submitter)?.props.formAction ?? submitter.getAttribute('formaction'));
  // As in React, a button with an action of its own adds no name and value to the data.
  if (override != null && override !== false) [action, submitter] = [override, null];

  const { started } = actions;
  const handle = (): void => {
    if (native.defaultPrevented) {
      // A handler that has taken over with a transition of its own makes the form pending too.
      if (actions.started > started) submit(form, submitter, action, () => {});
    } else if (typeof action === 'function') {
      native.preventDefault();
      submit(form, submitter, action, (data) => {
        requestFormReset(form);
        return action(data);
      });
    }
  };
  return planEvent('action', native, [{ node: form, handle }]);
}

function submit(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  action: unknown,
  work: (data: FormData) => unknown,
): void {
  const data = new (windowOf(form).FormData)(form, submitter);
  const submission: Outcome = { value: null };
  lastSubmissions.set(form, submission);
  urgently(() => setFormStatus(form, { pending: true, data, method: form.method, action }));
  startAction(
    () => work(data),
    (outcome) => Object.assign(submission, outcome),
  );
  afterActions(() => setFormStatus(form, NOT_PENDING));
}

export function requestFormReset(form: HTMLFormElement): void {
  const link = form?.localName === 'form' && getLink(form);
  if (!link) throw new Error('requestFormReset needs a rendered <form>.');
  if (DEV && batchConfig.transition === null && actions.underWay === 0)
    warn('requestFormReset was called outside an action. Call it inside startTransition.');
  afterActions(() => link.root.finishForm!(link.instance));
}

/** As in React, `onReset` is not called. */
export function resetForm(form: Element): void {
  const eventsWereEnabled = setEventsEnabled(false);
  // Libraries wrap the form's own method to tell this reset from the user's. A field named "reset" hides it.
  const { reset } = form as HTMLFormElement;
  (typeof reset === 'function' ? reset : windowOf(form).HTMLFormElement.prototype.reset).call(form);
  setEventsEnabled(eventsWereEnabled);
}

function windowOf(form: Element): typeof globalThis {
  return form.ownerDocument.defaultView ?? globalThis;
}
