/**
 * Several children with no element around them: what a component renders when it returns an array or a
 * fragment. React 15 had no such thing.
 *
 * Counterpart: fiber needs nothing special, since any fiber can have several children.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import type { Child } from '../../lib/element/types';
import { ReactMultiChild } from './children';
import type { NodeVisitor } from './instance';
import { instantiate } from './instantiate';
import { flatten } from './key-paths';
import { ListEdit } from './list-edit';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import type { Scope } from './scope';

/** The name of the empty instance that keeps the place of a list with no children. */
const PLACEHOLDER = -1;

export class ReactListComponent extends ReactMultiChild {
  mountComponent(transaction: ReconcileTransaction, context: LegacyContext): string {
    this.context = context;
    const markup = this.mountChildren(this.element, transaction, context);
    if (this.children.length > 0 || markup !== '') return markup;
    this.children = [instantiate(this, this.scope, PLACEHOLDER, null)];
    return this.children[0].mountComponent(transaction, context);
  }

  receiveComponent(children: Child, transaction: ReconcileTransaction, context: LegacyContext): void {
    this.element = children;
    this.context = context;
    this.updateChildren(children, transaction, context);
  }

  unmountComponent(transaction: ReconcileTransaction): void {
    this.unmountChildren(transaction);
  }

  override startEdit(list: Child, from: number, kept: number): ListEdit {
    const rest = flatten(list, from);
    const isEmpty = kept + rest.children.length === 0;
    return new ListEdit(this, kept, isEmpty ? { ...rest, children: [null], names: [PLACEHOLDER] } : rest);
  }

  forEachNode<A>(visit: NodeVisitor<A>, argument: A): void {
    for (const child of this.children) child.forEachNode(visit, argument);
  }

  childScope(): Scope {
    return this.scope;
  }
}
