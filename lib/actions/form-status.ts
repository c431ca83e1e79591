/**
 * `useFormStatus`: what the form around a component is submitting.
 *
 * A form is an element, with no state and no context to provide. So each reader keeps the status as state of
 * its own, and looks up the component tree, through portals, whenever any form's status changes.
 */
import { useLayoutEffect } from '../hooks/effects';
import { frame } from '../hooks/frame';
import { useState } from '../hooks/state';

export interface FormStatus {
  pending: boolean;
  data: FormData | null;
  method: string | null;
  action: unknown;
}

export const NOT_PENDING: FormStatus = { pending: false, data: null, method: null, action: null };

const statuses = new WeakMap<Element, FormStatus>();
const readers = new Set<() => void>();

export function useFormStatus(): FormStatus {
  const { host, owner } = frame;
  const lookUp = (): FormStatus => {
    const form = host.hostPath?.(owner)?.find((node) => statuses.has(node));
    return form ? statuses.get(form)! : NOT_PENDING;
  };
  const [status, setStatus] = useState(lookUp);
  useLayoutEffect(() => {
    let known = status;
    const refresh = (): void => {
      const next = lookUp();
      if (next !== known) setStatus((known = next));
    };
    refresh(); // It may have changed since the render, or while Suspense hid this component.
    readers.add(refresh);
    return () => readers.delete(refresh);
  }, []);
  return status;
}

export function setFormStatus(form: Element, status: FormStatus): void {
  statuses.set(form, status);
  for (const refresh of readers) refresh();
}
