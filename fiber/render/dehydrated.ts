/**
 * A Suspense boundary that still holds the server's nodes. The root's render passes it by, and it hydrates in
 * a later one: at low priority, when the stream delivers it, or as soon as an update or an event reaches it.
 *
 * By then its props and contexts may have changed. It hydrates with those that it had at first, which the
 * markup was made from, and catches up in a sync render straight after.
 *
 * Counterpart: legacy/markup/adopt.ts adopts every boundary that it can along with the root.
 */
import { ContextProvider } from '../../lib/component/kinds';
import { arrivalOf, isPending } from '../../lib/dom/streamed';
import type { Context } from '../../lib/element/types';
import type { DehydratedFiber, Fiber, FirstInput, SuspenseFiber } from '../fiber';
import { MissedLegacyContext, ReadsContext } from '../flags';
import { RetryLane, SyncLane } from '../schedule/lanes';
import { dehydratedBoundaries } from '../schedule/selective';
import { propagateContextChange } from './context';
import { legacyContext, pushValue, work } from './render-state';

export function rememberInput(boundary: SuspenseFiber): FirstInput {
  const values: FirstInput['values'] = new Map([[legacyContext, legacyContext._currentValue]]);
  for (let above: Fiber | null = boundary; above; above = above.return) {
    if (above.tag === ContextProvider) values.set(above.type._context, above.type._context._currentValue);
  }
  return { children: boundary.props.children, values };
}

/** Returns false if the boundary is to hydrate in this render. Otherwise it sees to its next turn. */
export function putOff(boundary: SuspenseFiber, { stateNode: [start] }: DehydratedFiber): boolean {
  dehydratedBoundaries.set(start, boundary);
  boundary.flags |= ReadsContext; // Nobody knows yet which.
  if (isPending(start)) boundary.updatePayload = [arrivalOf(start)];
  else if (!boundary.alternate && work.root!.options.concurrent) boundary.lanes = RetryLane;
  else return false;
  return true;
}

export function restoreContexts(boundary: SuspenseFiber, { values }: FirstInput): void {
  values.forEach((value, context) => pushValue(boundary, context, value));
}

/** The content is complete, and the contexts have their present values again. */
export function catchUp(boundary: SuspenseFiber, { children, values }: FirstInput): void {
  if (children !== boundary.props.children) boundary.lanes |= SyncLane;
  values.forEach((value, context) => {
    if (Object.is(value, context._currentValue)) return;
    boundary.lanes |= SyncLane;
    if (context === legacyContext) boundary.flags |= MissedLegacyContext;
    else propagateContextChange(boundary, context as Context, SyncLane);
  });
}
