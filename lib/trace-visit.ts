/**
 * Tells, for the trace, what a node holds and why it rendered or was skipped.
 *
 * The reasons come from comparing its inputs before and after the engine's visit, so neither engine has
 * to keep a record of its decisions.
 */
import type { ClassInstance } from './component/component';
import type { StateChange } from './component/state';
import type { Context, Props } from './element/types';
import { sameDeps, type Deps } from './equality';
import { Shown } from './hooks/external-store';
import { DeferredHook, IdHook, InsertionEffect, LayoutEffect, MemoHook } from './hooks/types';
import { PassiveEffect, RefHook, StateHook, type Hooks } from './hooks/types';
import type { TraceField, TraceReason, TraceUpdate, TraceVisit } from './trace';
import { peek, preview } from './trace-values';
import type { Progress, Update } from './update-queue';

export interface Inputs extends Memory {
  /** What the parent handed over. If it is the same value as last time, the element is the same. */
  given: unknown;
  props: Props;
  /** What may stop a render although the element is new. */
  gate?: 'memo' | 'pure' | 'shouldComponentUpdate';
}

/** What a component keeps between renders. */
export interface Memory {
  slots: Slot[];
  queue: Queued[];
}

interface Slot {
  name: string;
  value: unknown;
  /** The reason to render that a change here is. */
  reason?: TraceReason;
  /** The value is a list of dependencies, and is compared entry by entry. */
  isDeps?: boolean;
}

interface Queued extends TraceUpdate {
  identity: object;
  reason?: TraceReason;
}

type NameLanes = (lanes: number) => string[];

export const NO_MEMORY: Memory = { slots: [], queue: [] };

export function describeVisit(
  node: number,
  before: Inputs | null,
  after: Inputs,
  didRender: boolean,
  known: TraceReason[] = [],
): TraceVisit {
  const left = new Set(after.queue.map(({ identity }) => identity));
  const taken = before?.queue.filter(({ identity }) => !left.has(identity)) ?? [];
  const props = compareProps(before?.props, after.props);
  const hooks = after.slots.map((slot, index) => compareSlot(before?.slots[index], slot));

  let reasons: TraceReason[] = ['new', ...known];
  if (before && didRender) {
    const changed = after.slots.filter((_, index) => hooks[index].before !== undefined);
    const own = new Set([...known, ...[...changed, ...taken].flatMap(({ reason }) => reason ?? [])]);
    if (own.size === 0 && taken.length > 0) own.add('update');
    if (props.some((field) => field.before !== undefined)) own.add('props');
    else if (!Object.is(before.given, after.given) && !(after.gate && own.size > 0)) own.add('parent');
    reasons = [...own];
  } else if (before) reasons = whySkipped(before, after, taken.length > 0);
  return {
    node,
    didRender,
    reasons,
    props,
    hooks,
    taken: describeQueue(taken),
    queue: describeQueue(after.queue),
  };
}

export function describeQueue(queue: Queued[]): TraceUpdate[] {
  return queue.map(({ target, action, lanes }) => ({ target, action, lanes }));
}

const CELL_NAMES = {
  [MemoHook]: 'memo',
  [RefHook]: 'ref',
  [DeferredHook]: 'deferred',
  [IdHook]: 'id',
  [InsertionEffect]: 'insertion effect',
  [LayoutEffect]: 'layout effect',
  [PassiveEffect]: 'effect',
};

/** Hooks have no names, so each cell is called by its place and its kind. */
export function memoryOfHooks(hooks: Hooks | null, nameLanes: NameLanes): Memory {
  const { cells, reads } = hooks ?? { cells: [], reads: null };
  const isStore = (at: number) => {
    const cell = cells[at];
    return cell?.kind === StateHook && cell.progress.state instanceof Shown;
  };
  const queue: Queued[] = [];
  const slots = cells.flatMap((cell, index): Slot | [] => {
    if (cell.kind === StateHook) {
      const name = isStore(index) ? `${index} store` : `${index + 1} state`;
      queue.push(...queueOf(name, cell.progress, nameLanes));
      return isStore(index) ? [] : { name, value: cell.progress.state, reason: 'state' };
    }
    const name = `${index + 1} ${CELL_NAMES[cell.kind]}`;
    if (!('value' in cell)) return { name, value: cell.deps, isDeps: true };
    if (isStore(index + 1)) return { name: `${index + 1} store`, value: cell.value, reason: 'store' };
    return { name, value: cell.value, reason: cell.kind === DeferredHook ? 'deferred' : undefined };
  });
  for (let i = 0; reads && i < reads.length; i += 2)
    slots.push(contextSlot(reads[i] as Context, reads[i + 1]));
  return { slots, queue };
}

export function memoryOfClass(
  contextType: Context | undefined,
  { state, context }: Pick<ClassInstance, 'state' | 'context'>,
  updates: { change: StateChange; lanes: string[] }[],
): Memory {
  const slots: Slot[] = [{ name: 'this.state', value: state, reason: 'state' }];
  if (contextType != null) slots.push(contextSlot(contextType, context));
  const queue = updates.map(({ change, lanes }): Queued => {
    const queued = { identity: change, target: 'this.state', lanes };
    if (change.kind === 'force') return { ...queued, action: 'forceUpdate()', reason: 'forced' };
    if (change.kind === 'catch') return { ...queued, action: 'an error', reason: 'error' };
    return { ...queued, action: preview(change.value) };
  });
  return { slots, queue };
}

export function gateOf(instance: ClassInstance): Inputs['gate'] {
  if (instance.shouldComponentUpdate) return 'shouldComponentUpdate';
  return instance.isPureReactComponent ? 'pure' : undefined;
}

export function queueOf(target: string, progress: Progress, nameLanes: NameLanes): Queued[] {
  return waitingIn(progress).map((update) => ({
    identity: update,
    target,
    action: preview(update.action),
    lanes: nameLanes(update.lane),
  }));
}

export function waitingIn<Action>({ rebase, seen }: Progress<Action>): Update<Action>[] {
  const updates = [...(rebase ?? [])];
  for (let update = seen.next; update !== null; update = update.next) updates.push(update);
  return updates;
}

function whySkipped(before: Inputs, after: Inputs, tookUpdates: boolean): TraceReason[] {
  const isSameElement = Object.is(before.given, after.given);
  const hasNewState = after.slots.some(({ value }, index) => !Object.is(value, before.slots[index]?.value));
  const reasons: TraceReason[] = [];
  if (after.gate && (!isSameElement || (hasNewState && after.gate !== 'memo'))) reasons.push(after.gate);
  if (tookUpdates && !hasNewState) reasons.push('sameState');
  if (reasons.length === 0) reasons.push('sameElement');
  return after.queue.length > 0 ? [...reasons, 'waiting'] : reasons;
}

function compareProps(before: Props | undefined, after: Props): TraceField[] {
  const read = (props: Props, name: string) =>
    Object.hasOwn(props, name) ? preview(peek(props, name)) : null;
  return [...new Set([...Object.keys(after), ...Object.keys(before ?? {})])].map((name) => {
    const field = { name, value: read(after, name) };
    const isSame = !before || Object.is(peek(before, name), peek(after, name));
    return isSame ? field : { ...field, before: read(before, name) };
  });
}

function compareSlot(before: Slot | undefined, { name, value, isDeps }: Slot): TraceField {
  const write = (each: unknown) => (isDeps && each == null ? 'no dependencies' : preview(each));
  const isSame =
    before?.name !== name ||
    Object.is(before.value, value) ||
    (isDeps && sameDeps(before.value as Deps, value as Deps));
  return isSame ? { name, value: write(value) } : { name, value: write(value), before: write(before.value) };
}

function contextSlot(context: Context, value: unknown): Slot {
  return { name: context.displayName ?? 'context', value, reason: 'context' };
}
