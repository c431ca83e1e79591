/**
 * A list of children: mounts it, and brings it up to date.
 *
 * A child with the same key path and the same type keeps its instance, and is updated on the spot, all
 * the way down, before its next sibling is even looked at. Only when every child is done are this list's
 * own nodes moved, inserted and removed (list-edit.ts, reorder.ts).
 *
 * Counterpart: fiber/render/children.ts applies the same rule, but only leaves flags.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import { DEV } from '../../lib/dev';
import { isHole, unwrapChildren } from '../../lib/element/child';
import { checkKeys } from '../../lib/element/key-checks';
import type { Child } from '../../lib/element/types';
import { tracing } from '../../lib/trace';
import { writeChildren } from '../markup/write-children';
import { traceChildList } from '../trace';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { Instance, NO_CHILDREN } from './instance';
import { instantiate, typeOf } from './instantiate';
import { flatten, nameAt, nameOf } from './key-paths';
import { ListEdit } from './list-edit';
import type { Scope } from './scope';

export abstract class ReactMultiChild extends Instance {
  children = NO_CHILDREN;

  abstract childScope(): Scope;

  /** Flattens the list, makes an instance for each child, and mounts them in order. */
  mountChildren(list: Child, transaction: ReconcileTransaction, context: LegacyContext): string {
    list = unwrapChildren(list);
    const scope = this.childScope();
    if (DEV && Array.isArray(list)) checkKeys(list);
    if (transaction.isServer) return writeChildren(this, scope, list, transaction, context);

    const { root } = scope;
    const { position } = root;
    const flat = flatten(list, 0, root.isServerView ? position : undefined);
    const instances = new Array<Instance>(flat.children.length);
    for (let i = 0; i < instances.length; i++)
      instances[i] = instantiate(this, scope, nameAt(flat, i), flat.children[i]);

    let markup = '';
    for (let i = 0; i < instances.length; i++) {
      if (root.isServerView) root.position = flat.positions[i];
      markup += instances[i].mountComponent(transaction, context);
    }
    root.position = position;
    this.children = instances;
    return markup;
  }

  /** Both loops recurse from here: a method for either would cost each level of a tree one more frame. */
  updateChildren(list: Child, transaction: ReconcileTransaction, context: LegacyContext): void {
    list = unwrapChildren(list);
    if (DEV && Array.isArray(list)) checkKeys(list);
    const count = Array.isArray(list) ? list.length : 1;

    // Walk both lists in step while they agree. Most updates end here, having allocated nothing.
    let kept = 0;
    let index = 0;
    for (; index < count; index++) {
      const child: Child = Array.isArray(list) ? list[index] : list;
      if (isHole(child)) continue;
      if (kept === this.children.length) break;
      const instance = this.children[kept];
      if (instance.type !== typeOf(child) || instance.name !== nameOf(child, index)) break;
      if (instance.element !== child || instance.context !== context)
        instance.receiveComponent(child, transaction, context);
      kept++;
    }
    if (index === count && kept === this.children.length) {
      if (DEV && tracing && Array.isArray(list)) traceChildList(this, this.children, [], []);
      return;
    }

    // They have parted, so each remaining child has to look for its old instance by name.
    transaction.inHand = this;
    const edit = this.startEdit(index < count ? list : null, index, kept);
    for (index = 0; index < edit.children.length; index++) {
      const instance = edit.reuse(index, transaction);
      if (instance === null) edit.create(index, transaction).mountComponent(transaction, context);
      else if (instance.element !== edit.children[index] || instance.context !== context)
        instance.receiveComponent(edit.children[index], transaction, context);
    }
    edit.finish(transaction);
  }

  unmountChildren(transaction: ReconcileTransaction): void {
    const children = this.children;
    for (let i = 0; i < children.length; i++) children[i].unmountComponent(transaction);
  }

  listChildren(): readonly Instance[] {
    return this.children;
  }

  /** The first `kept` instances stay, and the rest are to be matched with `list`, starting at `from`. */
  startEdit(list: Child, from: number, kept: number): ListEdit {
    return new ListEdit(this, kept, flatten(list, from));
  }
}
