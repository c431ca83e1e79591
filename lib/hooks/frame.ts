/**
 * Where a function component's hooks keep their place while it runs.
 *
 * Hooks have no names: the nth call gets the nth cell. The list of cells is copied only when one of them
 * changes, so most updates allocate almost nothing.
 */
import { errorWithAdvice } from '../advice';
import type { Child } from '../element/types';
import { HAS_USE } from '../level';
import type { Cell, HookHost, Hooks, StateQueue } from './types';
import type { Attempt } from './use';

export const NO_CELLS: Cell[] = [];

export class Frame {
  host: HookHost = null!;
  owner: unknown = null;
  previous: Hooks | null = null;
  cells = NO_CELLS;
  index = 0;
  /** Hooks may add cells only in the first pass of a component that has none. */
  isMounting = false;
  reads: unknown[] | null = null;
  /** State that the component set on itself while rendering. It runs again to take these in. */
  ownActions: Map<StateQueue, unknown[]> | null = null;
  mustRerender = false;
  /** Only for `use`: the promises that this render has met, and how many of them this pass has. */
  declare attempt: Attempt | null;
  declare useCount: number;

  // What the engine reads when the render is over.
  children: Child = null;
  hooks: Hooks | null = null;
  /** Whether any state, context or store value differs from the previous render. */
  hasChanged = false;
  /** The kinds of effect that have to run. */
  dueEffects = 0;
  idCount = 0;

  /** Frames are reused. A second is needed only when a component renders another tree while it renders. */
  inner: Frame | null = null;

  constructor(readonly outer: Frame | null) {}
}

/** The outermost frame has no owner: it stands for "no component is rendering". */
export let frame = new Frame(null);

export function enterFrame(): Frame {
  return (frame = frame.inner ??= new Frame(frame));
}

export function leaveFrame(): void {
  frame.owner = frame.previous = frame.reads = frame.ownActions = null;
  frame.cells = NO_CELLS;
  if (HAS_USE) frame.attempt = null;
  frame = frame.outer!;
}

/** Moves on to the next hook. Gives its cell, or nothing if it is new. */
export function nextCell<C extends Cell>(kind: C['kind']): C | undefined {
  const index = frame.index++;
  // A mount that is replayed has its first cells already.
  if (frame.isMounting && !(HAS_USE && index < frame.cells.length)) return undefined;
  const cell = frame.cells[index];
  if (cell?.kind !== kind) throw hookOrderError(cell ? 'different' : 'more');
  return cell as C;
}

/** Stores the cell of the hook in hand. */
export function putCell<C extends Cell>(cell: C): C {
  if (frame.cells === NO_CELLS || frame.cells === frame.previous?.cells) frame.cells = frame.cells.slice();
  frame.cells[frame.index - 1] = cell;
  return cell;
}

export function refuseWhileRendering(what: string): void {
  if (frame.owner !== null) throw new Error(`Cannot ${what} while rendering.`);
}

export function hookOrderError(how: 'more' | 'fewer' | 'different'): Error {
  return errorWithAdvice(
    `Rendered ${how} hooks than last time.`,
    'Call the same hooks in the same order on every render.',
  );
}
