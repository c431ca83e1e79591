/**
 * Calls a function component with hooks switched on.
 */
import { errorWithAdvice } from '../advice';
import { callComponent } from '../component/function-component';
import type { Kind } from '../component/kinds';
import type { LegacyContext } from '../component/legacy-context';
import type { ResolvedRef } from '../component/refs';
import { checkRef, checkTypes, whileRendering } from '../component/render-checks';
import { isStrict, strictly } from '../component/strict-mode';
import { DEV } from '../dev';
import { tools } from '../devtools/seam';
import type { Props, UserValue } from '../element/types';
import { HAS_NEW_STRICT_MODE, HAS_USE } from '../level';
import { currentDispatcher } from '../shared';
import { dispatcher } from './dispatcher';
import { NO_CELLS, enterFrame, hookOrderError, leaveFrame, type Frame } from './frame';
import { InsertionEffect, type HookHost, type Hooks } from './types';
import { forgetWaits, resumeAttempt } from './use';

const RERENDER_LIMIT = 25;

/** The part of a stack instance or a fiber that says what to call. */
export interface Owner {
  tag: number;
  type: UserValue;
  props: Props;
  ref: ResolvedRef;
}

export type Rendered = Pick<Frame, 'children' | 'hooks' | 'hasChanged' | 'dueEffects' | 'idCount'>;

/** The result is reused by the next call, so read it straight away and then `release` it. */
export function renderWithHooks(
  host: HookHost,
  owner: Owner,
  previous: Hooks | null,
  context: LegacyContext,
): Rendered {
  const outerDispatcher = currentDispatcher.current;
  const frame = enterFrame();
  frame.host = host;
  frame.owner = owner;
  frame.previous = previous;
  currentDispatcher.current = dispatcher;
  try {
    if (DEV) {
      checkTypes(owner.type, owner.props);
      checkRef(owner.tag as Kind, owner.type, owner.ref);
      const render = (): void => renderUntilStable(frame, owner, context);
      whileRendering(owner.type, HAS_NEW_STRICT_MODE ? render : () => strictly(render));
      tools?.didRender(frame);
    } else {
      renderUntilStable(frame, owner, context);
    }
    if (HAS_USE) forgetWaits(owner.type);
    return frame;
  } finally {
    currentDispatcher.current = outerDispatcher;
    leaveFrame();
  }
}

/** Gives the children, and lets go of them so that the reused frame keeps no tree alive. */
export function release(rendered: Rendered): unknown {
  const children = rendered.children;
  rendered.children = rendered.hooks = null;
  return children;
}

/** For a render that changed nothing and is dropped: its state is kept, but its effects must not run. */
export function withoutNewEffects(hooks: Hooks | null, previous: Hooks | null): Hooks | null {
  if (hooks === null || previous === null || hooks.cells === previous.cells) return hooks;
  const cells = hooks.cells.map((cell, i) =>
    cell.kind >= InsertionEffect ? (previous.cells[i] ?? cell) : cell,
  );
  return { cells, reads: hooks.reads };
}

function renderUntilStable(frame: Frame, owner: Owner, context: LegacyContext): void {
  const previous = frame.previous;
  frame.cells = previous === null ? NO_CELLS : previous.cells;
  frame.isMounting = frame.cells === NO_CELLS;
  frame.hasChanged = false;
  frame.idCount = 0;
  if (HAS_USE) resumeAttempt();

  let owesRepeat = DEV && HAS_NEW_STRICT_MODE && isStrict;
  for (let pass = 0; ; pass++) {
    if (pass > RERENDER_LIMIT)
      throw errorWithAdvice('Too many re-renders.', 'A component sets state every time it renders.');
    frame.index = frame.dueEffects = 0;
    frame.reads = null;
    frame.mustRerender = false;
    if (HAS_USE) frame.useCount = 0;
    frame.children = callComponent(owner.tag as Kind, owner.type, owner.props, owner.ref, context);
    if (DEV && owesRepeat && !frame.mustRerender) owesRepeat = false;
    else if (!frame.mustRerender) break;
    frame.isMounting = false;
  }

  // React lets a component return before its first hook, and forgets its state. Apps rely on that.
  const cells = frame.index === 0 ? NO_CELLS : frame.cells;
  if (frame.index < cells.length) throw hookOrderError('fewer');

  const reads = frame.reads;
  if (cells === NO_CELLS && reads === null) frame.hooks = null;
  else if (previous !== null && cells === previous.cells && reads === previous.reads) frame.hooks = previous;
  // An array that grew cell by cell has spare room, which every mounted component would keep.
  else frame.hooks = { cells: previous === null && cells !== NO_CELLS ? cells.slice() : cells, reads };
}
