/**
 * The little state that every copy of Twinfold on a page has in common.
 *
 * An app can hold several copies: one installed as `react` and one as `react-dom`, or the server bundle
 * beside the client one. A hook imported from one must reach the renderer in another. The slots have
 * React's names and shapes, because some libraries read them.
 */
import type { Actions } from './actions/actions';
import type { ClassInstance } from './component/component';
import { DEV } from './dev';
import type { Props, RefObject, UserValue } from './element/types';
import type { Engine, Moves } from './engine';
import type { dispatcher } from './hooks/dispatcher';
import { addDevelopmentSlots } from './other-renderers';
import type { EngineName } from './roots';

export interface Shared {
  /** The hook implementations, while a function component renders. */
  ReactCurrentDispatcher: RefObject<typeof dispatcher | null>;
  /** The class instance that is rendering. */
  ReactCurrentOwner: RefObject<ClassInstance | null>;
  /** Holds an object inside `startTransition`. */
  ReactCurrentBatchConfig: { transition: object | null };
  /** Inside `act`, collects the work that would have been scheduled for later. */
  ReactCurrentActQueue: RefObject<((isOverdue?: boolean) => unknown)[] | null>;
  /** The open batch (batching.ts), and how many `act` calls are open. */
  batch: { depth: number; priority: number; dueAfter: Set<() => void>; dueOnFlush: Set<() => void> };
  actDepth: number;
  /** The first copy at level 19 adds this. */
  actions?: Actions;
  /** Level 19: the errors that the open `act` will throw. */
  thrownInAct?: unknown[] | null;
  /** Level 19: set by another renderer, which learns from it of an async transition. */
  afterTransition?: (transition: object, result: unknown) => void;
  /** During a render on the server, takes the node that `preload` or one of its kin asks for. */
  takeHint?: (type: string, props: Props) => void;
  /** What `configure` has set. */
  defaults: { engine?: Engine | EngineName; moves?: Moves };
}

export const shared: Shared = ((globalThis as UserValue)[Symbol.for('twinfold.shared')] ??= {
  ReactCurrentDispatcher: { current: null },
  ReactCurrentOwner: { current: null },
  ReactCurrentBatchConfig: { transition: null },
  ReactCurrentActQueue: { current: null },
  batch: { depth: 0, priority: 0, dueAfter: new Set(), dueOnFlush: new Set() },
  actDepth: 0,
  defaults: {},
});
if (DEV) addDevelopmentSlots(shared);

export const currentDispatcher = shared.ReactCurrentDispatcher;
export const currentOwner = shared.ReactCurrentOwner;
export const batchConfig = shared.ReactCurrentBatchConfig;
export const actQueue = shared.ReactCurrentActQueue;
