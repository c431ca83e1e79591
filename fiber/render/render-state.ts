/**
 * Everything that the render in progress knows, apart from the fibers themselves.
 *
 * The stack engine passes what a subtree inherits down as arguments. A loop has no arguments to pass, so
 * here a fiber pushes a value on its way down, and the value is popped when the fiber completes.
 */
import { NO_CONTEXT } from '../../lib/component/legacy-context';
import type { Namespace } from '../../lib/dom/namespaces';
import type { Nesting } from '../../lib/dom/nesting';
import type { Attempt } from '../../lib/hooks/use';
import { lastSerial, type Reader, type Update } from '../../lib/update-queue';
import type { Thrown } from '../boundaries';
import type { Fiber } from '../fiber';
import type { FiberRoot } from '../root';
import { NoLanes, type Lanes } from '../schedule/lanes';

export class Render implements Reader {
  /** The fiber in hand. Null when the tree is complete. */
  fiber: Fiber | null = null;
  /** The lanes to take: the root's, and those that hidden content has missed. */
  lanes: Lanes;
  lastSerial = lastSerial;
  skippedLanes = NoLanes;

  /** True while the loop runs, false while it is paused. */
  isRendering = false;
  /** An update or some data has arrived since the render began. */
  isOutdated = false;
  /** A fallback would replace content that the user can see. */
  hidesContent = false;
  isBlocked = false;

  errors: Thrown[] | null = null;
  /** The errors to tell `onRecoverableError` about. */
  recovered: Thrown[] | null = null;
  /** The updates that boundaries have been given for `errors`. They belong to this render alone. */
  captured: Map<Fiber, Update[]> | null = null;
  /** In a render that may pause: checks of the stores that it read. */
  stores: (() => boolean)[] | null = null;
  /** In a render that may be discarded: the current fibers whose components it has shown new state. */
  touched: Set<Fiber> | null = null;
  /** In a render that has paused for `use`: how far the fiber in hand had got. */
  declare attempt?: Attempt | null;
  declare pausedAt?: Fiber | null;
  /** Whether the siblings of a component that suspends are rendered. Undecided until the first one does. */
  declare prewarms?: boolean;
  /** A `useDeferredValue` has kept its new value for later. */
  declare hasDeferred?: boolean;
  /** The second attempt after an error takes the deferred lane too, but defers what the first one did. */
  declare stillDefers?: boolean;

  constructor(
    readonly root: FiberRoot | null,
    readonly rootLanes: Lanes,
  ) {
    this.lanes = rootLanes;
  }
}

const IDLE = new Render(null, NoLanes);

/** One render at a time: starting another, for any root, throws this one away. */
export let work = IDLE;

export function setWork(next = IDLE): void {
  while (owners.length > 0) popValues(topOwner!);
  work = next;
}

/** A context is one of these too. */
export interface Inherited<T> {
  _currentValue: T;
}

export interface HostContext {
  document: Document;
  namespace: Namespace;
  isInPortal: boolean;
}

export const hostContext: Inherited<HostContext> = { _currentValue: null! };
export const legacyContext = { _currentValue: NO_CONTEXT };
/** Nobody knows who reads legacy context, so below a provider that rendered, nothing is skipped. */
export const legacyContextChanged = { _currentValue: false };
/** Inside content that is hidden now: the lanes that it has missed. */
export const hiddenLanes = { _currentValue: NoLanes };
// Development only.
export const strictMode = { _currentValue: false };
export const nesting: Inherited<Nesting> = { _currentValue: null! };

const owners: (Fiber | null)[] = [];
const slots: Inherited<unknown>[] = [];
const saved: unknown[] = [];
let topOwner: Fiber | null = null;

export function pushValue<T>(fiber: Fiber, slot: Inherited<T>, value: T): void {
  owners.push(topOwner);
  slots.push(slot);
  saved.push(slot._currentValue);
  slot._currentValue = value;
  topOwner = fiber;
}

export function popValues(fiber: Fiber): void {
  while (topOwner === fiber) {
    const slot = slots.pop()!;
    slot._currentValue = saved.pop();
    topOwner = owners.pop()!;
    if (slot === hiddenLanes) work.lanes = work.rootLanes | hiddenLanes._currentValue;
  }
}
