/**
 * The bookkeeping for a list whose children have come, gone or moved: which old instance each new child
 * gets, and which are left over. The recursion into the children is in children.ts.
 *
 * The parent's `children` stay true to the page until `finish`, so an error on the way leaves a tree that
 * can still be unmounted.
 *
 * Counterpart: the last pass of `reconcileChildrenArray` in fiber/render/children.ts.
 */
import type { Child } from '../../lib/element/types';
import { MatchFinder, type Name } from '../../lib/match-finder';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import type { ReactMultiChild } from './children';
import type { Instance } from './instance';
import { instantiate, typeOf } from './instantiate';
import { nameAt, type FlatChildren } from './key-paths';
import { reorder, unmountChild } from './reorder';
import type { Scope } from './scope';

export class ListEdit {
  /** The new children that follow the first `kept`. Each `index` below is into these. */
  readonly children: Child[];
  private readonly scope: Scope;
  private readonly finder: MatchFinder;
  /** The old position of each child's match, or -1. */
  private readonly matches: number[];
  /** The whole new list. */
  private readonly next: Instance[];
  private readonly gone: Instance[] = [];

  constructor(
    private readonly parent: ReactMultiChild,
    private readonly kept: number,
    private readonly rest: FlatChildren,
  ) {
    const children = (this.children = rest.children);
    this.scope = parent.childScope();
    this.finder = new MatchFinder(namesFrom(parent.children, kept));
    this.matches = new Array<number>(children.length);
    this.next = new Array<Instance>(kept + children.length);
    for (let i = 0; i < kept; i++) this.next[i] = parent.children[i];
  }

  /** The old instance with this child's name and type. One with its name and another type is unmounted. */
  reuse(index: number, transaction: ReconcileTransaction): Instance | null {
    const found = this.finder.take(nameAt(this.rest, index));
    this.matches[index] = found < 0 ? -1 : this.kept + found;
    if (found < 0) return null;
    const instance = this.parent.children[this.kept + found];
    if (instance.type === typeOf(this.children[index])) return (this.next[this.kept + index] = instance);
    this.gone.push(unmountChild(instance, transaction));
    return null;
  }

  create(index: number, transaction: ReconcileTransaction): Instance {
    transaction.inHand = this.parent;
    const instance = instantiate(this.parent, this.scope, nameAt(this.rest, index), this.children[index]);
    return (this.next[this.kept + index] = instance);
  }

  /** Unmounts the old instances that no child took, and puts the nodes in their new order. */
  finish(transaction: ReconcileTransaction): void {
    const { parent, kept, gone } = this;
    const old = parent.children;
    for (let i = kept; i < old.length; i++)
      if (this.finder.names[i - kept] !== null) gone.push(unmountChild(old[i], transaction));
    parent.children = this.next;
    reorder(parent, old, this.matches, gone);
  }
}

function namesFrom(instances: readonly Instance[], from: number): Name[] {
  const names = new Array<Name>(instances.length - from);
  for (let i = from; i < instances.length; i++) names[i - from] = instances[i].name;
  return names;
}
