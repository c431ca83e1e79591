/**
 * What the tools read from a component's hooks, and how they change them.
 *
 * DevTools learns the hooks' names and nesting by calling the component itself, with a dispatcher of its own
 * that takes each value from a linked list. This file makes that list from the cells.
 */
import type { UserValue } from '../element/types';
import { dispatcher } from '../hooks/dispatcher';
import { NO_CELLS, frame, type Frame } from '../hooks/frame';
import * as publicHooks from '../hooks/public';
import * as addedHooks from '../hooks/public-19';
import { StateHook, type Cell, type Hooks } from '../hooks/types';
import { ONCE } from '../hooks/values';
import { HAS_ADDED_HOOKS } from '../level';
import { withState } from '../update-queue';

/** For each hook that gives more than its result, or takes other than one link: the values of its links. */
const LINKS: Record<string, (result: UserValue) => unknown[]> = {
  useState: ([state]) => [state],
  useReducer: ([state]) => [state],
  useOptimistic: ([state]) => [state],
  useTransition: ([isPending]) => [isPending, null],
  useActionState: ([state]) => [state, null, null],
  useSyncExternalStore: (value) => [value, null],
  useMemo: (value) => [[value]],
  useCallback: (callback) => [[callback]],
  useMemoCache: () => [],
  useHostTransitionStatus: () => [],
};

const FORM_STATUS = {};

/** The calls that components have made, each under the first of the cells that it took. */
const calls = new WeakMap<Cell, { name: string; result: unknown; readsBefore: number }>();
/** Records that a tool has put in. The render that starts from one must not be dropped as unchanged. */
const imposed = new WeakSet<Hooks>();

export function didRender(render: Frame): void {
  if (render.previous === null || !imposed.has(render.previous)) return;
  render.hasChanged = true;
  render.hooks &&= { ...render.hooks };
}

/**
 * With no dependencies to compare, every effect runs again and every memo is computed again. What a built-in
 * hook makes once, such as the queue of an action, is state and stays.
 */
export function withoutDeps(hooks: Hooks | null): Hooks {
  const cells = hooks?.cells.map((cell) =>
    'deps' in cell && cell.deps !== ONCE ? { ...cell, deps: null } : cell,
  );
  return impose({ reads: null, ...hooks, cells: cells?.length ? cells : NO_CELLS });
}

/** A hook that is built from others takes several cells, and the cells alone do not say which it was. */
export function recordCalls(): void {
  const hooks: Record<string, (...input: UserValue[]) => unknown> = dispatcher;
  for (const [name, hook] of Object.entries(hooks)) {
    hooks[name] = (...input) => {
      const first = frame.index;
      const readsBefore = (frame.reads?.length ?? 0) / 2;
      const result = hook(...input);
      if (frame.index > first) calls.set(frame.cells[first], { name, result, readsBefore });
      return result;
    };
  }
  // DevTools tells a built-in hook from a custom one by its name in a stack trace, which a bundler may change.
  for (const [value, hook] of Object.entries({ ...publicHooks, ...(HAS_ADDED_HOOKS && addedHooks) }))
    Object.defineProperty(hook, 'name', { value });
}

/** `nth` counts the calls that have links, as DevTools does. */
export function withEditedState(hooks: Hooks, nth: number, edit: (state: unknown) => unknown): Hooks {
  const edited = hooks.cells.filter((cell) => linksOf(cell).length > 0)[nth];
  const cells = hooks.cells.map((cell) =>
    cell === edited && cell.kind === StateHook
      ? { ...cell, progress: withState(cell.progress, edit(cell.progress.state)) }
      : cell,
  );
  return impose({ ...hooks, cells });
}

/** The fields of React's fiber that hold hooks. */
export function hookFields({ cells, reads }: Hooks): object {
  const values = cells.flatMap(linksOf);
  // The compiler's slots are copied, because DevTools' own call of the component writes to them.
  const data = callsTo('useMemoCache', cells).map(({ result }) => [...(result as unknown[])]);
  const firstContext = contextsRead(cells, reads ?? []).reduceRight<object | null>(
    (next, read) => ({ ...read, next }),
    null,
  );
  return {
    memoizedState: values.reduceRight((next, memoizedState) => ({ memoizedState, next }), null),
    dependencies: firstContext && { firstContext },
    updateQueue: data.length > 0 ? { memoCache: { data, index: 0 } } : null,
  };
}

/** To DevTools, the status of a form is one more context. */
function contextsRead(cells: readonly Cell[], reads: unknown[]): object[] {
  const list = [];
  for (let i = 0; i < reads.length; i += 2) list.push({ context: reads[i], memoizedValue: reads[i + 1] });
  for (const { result, readsBefore } of callsTo('useHostTransitionStatus', cells).reverse())
    list.splice(readsBefore, 0, { context: FORM_STATUS, memoizedValue: result });
  return list;
}

function callsTo(name: string, cells: readonly Cell[]) {
  return cells.flatMap((cell) => calls.get(cell) ?? []).filter((call) => call.name === name);
}

function linksOf(cell: Cell): unknown[] {
  const call = calls.get(cell);
  return call === undefined ? [] : (LINKS[call.name]?.(call.result) ?? [call.result]);
}

function impose(hooks: Hooks): Hooks {
  imposed.add(hooks);
  return hooks;
}
