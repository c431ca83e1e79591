/**
 * An internal instance: the stack engine's record of one mounted node.
 *
 * There is one tree, and it is changed in place. Each instance knows how to mount, update and unmount
 * itself, and calls the same three methods on its children, so the position of an update is the call
 * stack. That is simple and quick, and it is why an update cannot pause or be taken back.
 *
 *   ReactCompositeComponent   a component; it has one rendered child       composite.ts
 *   ReactDOMComponent         an element; it has a list of children        dom-component.ts
 *   ReactDOMTextComponent     text among siblings                          text-component.ts
 *   ReactDOMEmptyComponent    a comment that keeps the place of nothing    text-component.ts
 *
 * Every instance has at least one node on the page, so there is always something to insert next to.
 *
 * Counterpart: fiber/fiber.ts.
 */
import type { ClassInstance } from '../../lib/component/component';
import type { LegacyContext } from '../../lib/component/legacy-context';
import type { Child } from '../../lib/element/types';
import type { Name } from '../../lib/match-finder';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import type { Scope } from './scope';

export type NodeVisitor<A> = (argument: A, node: Node) => void;

export abstract class Instance {
  /** Null at the top, and once this subtree has been taken out. */
  declare parent: Instance | null;
  declare scope: Scope;
  /** The key path: see key-paths.ts. */
  declare name: Name;
  /** With `name`, decides whether a new child can reuse this instance. */
  declare type: unknown;
  /** What the instance was last given. If both are the same next time, its parent skips it. */
  declare element: Child;
  declare context: LegacyContext | null;
  /** Only components have it. */
  declare isUnmounted?: boolean;
  /** Only elements, texts and empty instances have one. */
  declare _domID?: number;

  constructor(parent: Instance | null, scope: Scope, name: Name, type: unknown, element: Child) {
    this.parent = parent;
    this.scope = scope;
    this.name = name;
    this.type = type;
    this.element = element;
    this.context = null;
  }

  /** Makes nodes, or returns markup if the transaction's `useCreateElement` is false. */
  abstract mountComponent(transaction: ReconcileTransaction, context: LegacyContext): string;
  abstract receiveComponent(element: Child, transaction: ReconcileTransaction, context: LegacyContext): void;
  /** Tells the components and refs below. The caller removes the nodes. */
  abstract unmountComponent(transaction: ReconcileTransaction): void;

  /** Visits the outermost nodes that this instance puts into its host parent. */
  abstract forEachNode<A>(visit: NodeVisitor<A>, argument: A): void;
  abstract listChildren(): readonly Instance[];

  /** What a ref gets. Only classes and elements have one. */
  getPublicInstance?(): ClassInstance | Element;

  /** The node that holds the children's nodes, if this instance has one. */
  holder(): Node | null {
    return null;
  }
}

export const NO_CHILDREN: readonly Instance[] = [];
