/**
 * A copy of a tree in the shape that React DevTools reads: React's own fibers, with its field names and tags.
 *
 * Neither engine has that shape, and one copy serves both. It holds components and elements only. DevTools
 * finds changes by comparing a fiber with its `alternate`, so each unit has two, which take turns.
 */
import { isPlainFunction } from '../component/function-component';
import * as kinds from '../component/kinds';
import { StrictMode, type Child, type Props, type UserValue } from '../element/types';
import type { Container } from '../engine';
import { hookFields, withEditedState } from './hooks';
import type { Description, Tree } from './seam';

// React's numbers.
const FUNCTION = 0;
const ROOT = 3;
const ELEMENT = 5;
const PLAIN_MEMO = 15;
const TAGS: Partial<Record<kinds.Kind, number>> = {
  [kinds.FunctionComponent]: FUNCTION,
  [kinds.ClassComponent]: 1,
  [kinds.Mode]: 8,
  [kinds.ContextConsumer]: 9,
  [kinds.ContextProvider]: 10,
  [kinds.ForwardRef]: 11,
  [kinds.Profiler]: 12,
  [kinds.MemoComponent]: 14,
};
// Plain functions, because under React's tags DevTools would expect React's hidden fibers inside.
const BOUNDARIES = { Suspense() {}, Activity() {} };
const PERFORMED_WORK = 1;
const STRICT_MODE = 24;

type Path = (string | number)[];

class MirrorFiber {
  tag = ROOT;
  type: UserValue = null;
  elementType: UserValue = null;
  key: string | null = null;
  ref = null;
  mode = 0;
  flags = 0;
  stateNode: unknown = null;
  memoizedProps: Props | null = null;
  memoizedState: unknown = null;
  dependencies: object | null = null;
  updateQueue = null;
  return: MirrorFiber | null = null;
  child: MirrorFiber | null = null;
  sibling: MirrorFiber | null = null;
  alternate: MirrorFiber | null = null;

  // What it is a copy of.
  unit: object = null!;
  description: Description = null!;

  constructor(readonly tree: Tree) {}

  get pendingProps(): Props {
    return this.memoizedProps!;
  }

  /** This is how DevTools edits the props of a class. */
  set pendingProps(props: Props) {
    this.tree.setProps(this.unit, props);
  }
}

export class Mirror {
  current: MirrorFiber;
  isEmpty = true;
  private readonly copies = new WeakMap<object, MirrorFiber>();

  constructor(
    readonly containerInfo: Container,
    readonly tree: Tree,
  ) {
    this.current = new MirrorFiber(tree);
    this.current.stateNode = this;
  }

  update(element: Child, withContent: boolean): void {
    const root = (this.current = this.turnOver(this.current));
    root.stateNode = this;
    root.memoizedState = { element };
    this.isEmpty = element == null;
    const top = this.tree.top();
    if (withContent && !this.isEmpty && top !== null) this.copyBelow(root, top);
  }

  /** Last children go first, so that each copy can be put at the front of its parent's list. */
  private copyBelow(root: MirrorFiber, top: object): void {
    const waiting = [{ parent: root, unit: top }];
    while (waiting.length > 0) {
      const { parent, unit } = waiting.pop()!;
      const copy = this.copy(unit, parent) ?? parent;
      for (const child of this.tree.childrenOf(unit, false)) waiting.push({ parent: copy, unit: child });
    }
  }

  private copy(unit: object, parent: MirrorFiber): MirrorFiber | null {
    const description = this.tree.describe(unit);
    const look = description && lookOf(description.type);
    if (!look) return null;
    const { identity, type, key, props, instance, hooks } = description;
    const before = this.copies.get(identity);
    const fiber = this.turnOver(before);
    this.copies.set(identity, fiber);

    Object.assign(fiber, look, { unit, description, key, elementType: type, stateNode: instance });
    fiber.mode = type === StrictMode ? STRICT_MODE : parent.mode;
    fiber.memoizedProps = props;
    fiber.memoizedState = instance?.state ?? null;
    fiber.dependencies = fiber.updateQueue = null;
    if (hooks !== null) Object.assign(fiber, hookFields(hooks));
    const isSame =
      before !== undefined &&
      before.elementType === type &&
      before.memoizedProps === props &&
      (hooks ? before.description.hooks === hooks : before.memoizedState === fiber.memoizedState);
    fiber.flags = isSame ? 0 : PERFORMED_WORK;

    fiber.return = parent;
    fiber.sibling = parent.child;
    return (parent.child = fiber);
  }

  private turnOver(before: MirrorFiber | undefined): MirrorFiber {
    const fiber = before?.alternate ?? new MirrorFiber(this.tree);
    fiber.child = null;
    if (before) (fiber.alternate = before).alternate = fiber;
    return fiber;
  }
}

/** DevTools calls these when a value is edited in its panel. A class's state it changes by itself. */
export const editing = {
  overrideProps(fiber: MirrorFiber, path: Path, value: unknown): void {
    fiber.pendingProps = withValue(fiber.memoizedProps, path, value);
  },
  overrideHookState({ tree, unit }: MirrorFiber, nth: number, path: Path, value: unknown): void {
    const { type, hooks } = tree.describe(unit)!;
    const edited = withEditedState(hooks!, nth, (state) => withValue(state, path, value));
    tree.rerender(unit, type, edited);
  },
};

function lookOf(type: UserValue): { tag: number; type: unknown } | null {
  if (typeof type === 'string') return { tag: ELEMENT, type };
  const kind = kinds.kindOf(type);
  if (kind === kinds.MemoComponent && isPlainFunction(type.type)) return { tag: PLAIN_MEMO, type: type.type };
  if (kind === kinds.SuspenseComponent) return { tag: FUNCTION, type: BOUNDARIES.Suspense };
  if (kind === kinds.ActivityComponent) return { tag: FUNCTION, type: BOUNDARIES.Activity };
  const tag = TAGS[kind];
  // At level 19 a context is its own provider, and DevTools would take ours for a consumer.
  if (kind === kinds.ContextProvider)
    type = { $$typeof: Symbol.for('react.provider'), _context: type._context };
  return tag === undefined ? null : { tag, type };
}

function withValue(holder: UserValue, [key, ...rest]: Path, value: unknown): UserValue {
  if (key === undefined) return value;
  const copy = Array.isArray(holder) ? [...holder] : { ...holder };
  copy[key] = withValue(holder?.[key], rest, value);
  return copy;
}
