/**
 * Finds the handlers along a path, and calls them until one stops the event.
 */
import { reportGlobally } from '../component/reporting';
import { expandLink } from '../dom/controls/value-link';
import { isFormControl } from '../dom/tags';
import type { Props } from '../element/types';
import { REPORTS_ERRORS } from '../level';
import { getLink } from './links';
import { SyntheticEvent } from './synthetic';

export interface Handler {
  node: Element;
  handle(event: SyntheticEvent): void;
}

/** An event, with the handlers that it is going to meet. */
export interface Plan {
  event: SyntheticEvent;
  handlers: Handler[];
}

/** A browser keeps these from a disabled control, but not when they start on one of its children. */
const MUTED_WHEN_DISABLED = /^on((Double)?Click|Mouse(Down|Move|Up|Enter))/;

let errors: unknown[] = [];

export function callHandlers({ event, handlers }: Plan): void {
  let previous: Element | undefined;
  for (const { node, handle } of handlers) {
    if (node !== previous && event.isPropagationStopped()) break;
    event.currentTarget = previous = node;
    try {
      handle(event);
    } catch (error) {
      if (REPORTS_ERRORS) reportGlobally(error);
      else errors.push(error);
    }
  }
  event.currentTarget = null;
}

/** Runs `work`, and puts what handlers throw meanwhile `into` a list. */
export function takeErrors(into: unknown[], work: () => void): void {
  const outer = errors;
  errors = into;
  try {
    work();
  } finally {
    errors = outer;
  }
}

/** No event is made unless something will handle it. `fields` add to those of the native event. */
export function planEvent(type: string, native: Event, handlers: Handler[], fields?: Props): Plan | null {
  return handlers.length > 0
    ? { event: Object.assign(new SyntheticEvent(type, native), fields), handlers }
    : null;
}

export function handlersOn(path: Element[], prop: string): Handler[] {
  const handlers: Handler[] = [];
  for (const node of path) {
    const link = getLink(node);
    if (!link) continue;
    const handle =
      link.listeners[prop] ?? (prop === 'onChange' && 'form' in node && expandLink(link.props).onChange);
    if (!handle) continue;
    if (link.props.disabled && MUTED_WHEN_DISABLED.test(prop) && isFormControl(node)) {
      continue;
    }
    if (typeof handle !== 'function') {
      throw new Error(
        `The ${prop} listener of <${node.localName}> must be a function, not a ${typeof handle}.`,
      );
    }
    handlers.push({ node, handle });
  }
  return handlers;
}

/** Down to the target, and up again. */
export function handlersOfBothPhases(path: Element[], prop: string): Handler[] {
  return handlersOn(path, `${prop}Capture`).reverse().concat(handlersOn(path, prop));
}
