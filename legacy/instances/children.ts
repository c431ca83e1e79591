/**
 * A list of children: mounts it, and brings it up to date.
 *
 * A child with the same key path and the same type keeps its instance, and is updated on the spot, all
 * the way down, before its next sibling is even looked at. Only when every child is done are this list's
 * own nodes moved, inserted and removed (reorder.ts).
 *
 * Counterpart: fiber/render/children.ts applies the same rule, but only leaves flags.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import { DEV } from '../../lib/dev';
import { isHole, toArray, unwrapChildren } from '../../lib/element/child';
import { checkKeys } from '../../lib/element/key-checks';
import { turn } from '../../lib/element/tree-position';
import { ELEMENT, type Child, type UserValue } from '../../lib/element/types';
import { MatchFinder, type Name } from '../../lib/match-finder';
import { tracing } from '../../lib/trace';
import { Instance, NO_CHILDREN } from './instance';
import { instantiate, typeOf } from './instantiate';
import { flatten, isList, nameOf, type FlatChildren } from './key-paths';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { reorder, unmountChild } from './reorder';
import type { Scope } from './scope';
import { traceChildList } from '../trace';

export abstract class ReactMultiChild extends Instance {
  children = NO_CHILDREN;

  abstract childScope(): Scope;

  listChildren(): readonly Instance[] {
    return this.children;
  }

  mountChildren(children: Child, transaction: ReconcileTransaction, context: LegacyContext): string {
    children = unwrapChildren(children);
    const scope = this.childScope();
    if (DEV && Array.isArray(children)) checkKeys(children);
    if (transaction.isServer) return this.writeChildren(children, scope, transaction, context);
    const mounted = transaction.useCreateElement && this.instantiatePlain(children, scope);
    if (!mounted) return this.mountFlattened(children, scope, transaction, context);
    for (let i = 0; i < mounted.length; i++) mounted[i].mountComponent(transaction, context);
    this.children = mounted;
    return '';
  }

  updateChildren(children: Child, transaction: ReconcileTransaction, context: LegacyContext): void {
    children = unwrapChildren(children);
    const old = this.children;
    const isArray = Array.isArray(children);
    const count = isArray ? (children as Child[]).length : 1;
    if (DEV && isArray) checkKeys(children as Child[]);

    // Walk both lists in step while they agree. Most updates end here, having allocated nothing.
    let kept = 0;
    let index = 0;
    for (; index < count; index++) {
      const child = isArray ? (children as Child[])[index] : children;
      if (isHole(child)) continue;
      if (kept === old.length) break;
      const instance = old[kept];
      if (instance.type !== typeOf(child) || instance.name !== nameOf(child, index)) break;
      if (instance.element !== child || instance.context !== context) {
        instance.receiveComponent(child, transaction, context);
      }
      kept++;
    }
    if (index < count || kept < old.length) {
      transaction.inHand = this;
      this.updateRest(flatten(index < count ? children : null, index), kept, transaction, context);
    } else if (DEV && tracing && isArray) {
      traceChildList(this, old, [], []);
    }
  }

  unmountChildren(transaction: ReconcileTransaction): void {
    const children = this.children;
    for (let i = 0; i < children.length; i++) children[i].unmountComponent(transaction);
  }

  /** Most lists have no holes and no lists inside, and need no flattening. Null for any other. */
  private instantiatePlain(children: Child, scope: Scope): Instance[] | null {
    if (!Array.isArray(children)) {
      return isHole(children) || isList(children)
        ? null
        : [instantiate(this, scope, nameOf(children, 0), children)];
    }
    const instances = new Array<Instance>(children.length);
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      if (isHole(child) || isList(child)) return null;
      instances[i] = instantiate(this, scope, nameOf(child, i), child);
    }
    return instances;
  }

  /** The server never updates, so it needs no key paths, and forgets each child as soon as it has its markup. */
  private writeChildren(
    child: UserValue,
    scope: Scope,
    transaction: ReconcileTransaction,
    context: LegacyContext,
  ): string {
    if (isHole(child)) return '';
    if (!isList(child)) return instantiate(this, scope, 0, child).mountComponent(transaction, context);
    if (child.$$typeof === ELEMENT)
      return this.writeChildren(child.props.children, scope, transaction, context);
    const children = toArray(child);
    const root = scope.root;
    const position = root.position;
    let markup = '';
    for (let i = 0; i < children.length; i++) {
      root.position = turn(position, i, children.length);
      markup += this.writeChildren(children[i], scope, transaction, context);
    }
    root.position = position;
    return markup;
  }

  private mountFlattened(
    list: Child,
    scope: Scope,
    transaction: ReconcileTransaction,
    context: LegacyContext,
  ): string {
    const root = scope.root;
    const position = root.position;
    const { children, names, positions } = flatten(list, 0, root.isServerView ? position : undefined);
    const mounted = children.map((child, i) => instantiate(this, scope, names[i], child));
    let markup = '';
    for (let i = 0; i < mounted.length; i++) {
      if (root.isServerView) root.position = positions[i];
      markup += mounted[i].mountComponent(transaction, context);
    }
    root.position = position;
    if (mounted.length > 0) this.children = mounted;
    return markup;
  }

  /** The lists have parted after `kept` children. `this.children` stays true to the page until the end. */
  updateRest(
    rest: FlatChildren,
    kept: number,
    transaction: ReconcileTransaction,
    context: LegacyContext,
  ): void {
    const old = this.children;
    const next = new Array<Instance>(kept + rest.children.length);
    for (let i = 0; i < kept; i++) next[i] = old[i];
    const finder = new MatchFinder(namesFrom(old, kept));
    /** The old position of each child's match, or -1. A match of another type is replaced. */
    const matches = new Array<number>(rest.children.length);
    const gone: Instance[] = [];
    const scope = this.childScope();

    for (let i = 0; i < rest.children.length; i++) {
      const child = rest.children[i];
      const found = finder.take(rest.names[i]);
      const match = found < 0 ? found : kept + found;
      let instance = match < 0 ? null : old[match];
      if (instance === null || instance.type !== typeOf(child)) {
        if (instance !== null) gone.push(unmountChild(instance, transaction));
        transaction.inHand = this;
        instance = instantiate(this, scope, rest.names[i], child);
        instance.mountComponent(transaction, context);
      } else if (instance.element !== child || instance.context !== context) {
        instance.receiveComponent(child, transaction, context);
      }
      matches[i] = match;
      next[kept + i] = instance;
    }
    for (let i = kept; i < old.length; i++)
      if (finder.names[i - kept] !== null) gone.push(unmountChild(old[i], transaction));

    this.children = next.length === 0 ? NO_CHILDREN : next;
    reorder(this, old, matches, gone);
  }
}

function namesFrom(instances: readonly Instance[], from: number): Name[] {
  const names = new Array<Name>(instances.length - from);
  for (let i = from; i < instances.length; i++) names[i - from] = instances[i].name;
  return names;
}
