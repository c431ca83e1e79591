/**
 * The server's fast path for `mountChildren` (legacy/instances/children.ts).
 *
 * The server never updates. So it needs no key paths and no flat list, and it forgets each child as soon as
 * it has its markup, which spares the garbage collector a whole tree of live instances. On a long table
 * that is about twice as fast as the plain path.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import { isHole, toArray } from '../../lib/element/child';
import { turn } from '../../lib/element/tree-position';
import { ELEMENT, type UserValue } from '../../lib/element/types';
import type { Instance } from '../instances/instance';
import { instantiate } from '../instances/instantiate';
import { isList } from '../instances/key-paths';
import type { Scope } from '../instances/scope';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';

export function writeChildren(
  parent: Instance,
  scope: Scope,
  child: UserValue,
  transaction: ReconcileTransaction,
  context: LegacyContext,
): string {
  if (isHole(child)) return '';
  if (!isList(child)) return instantiate(parent, scope, 0, child).mountComponent(transaction, context);
  if (child.$$typeof === ELEMENT)
    return writeChildren(parent, scope, child.props.children, transaction, context);
  const children = toArray(child);
  const { root } = scope;
  const { position } = root;
  let markup = '';
  for (let i = 0; i < children.length; i++) {
    root.position = turn(position, i, children.length);
    markup += writeChildren(parent, scope, children[i], transaction, context);
  }
  root.position = position;
  return markup;
}
