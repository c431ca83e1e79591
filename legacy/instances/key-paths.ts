/**
 * Flattens nested arrays and fragments into one list, in which each child is known by its key path.
 *
 *   [<h1 />, [<li key="a" />, <li key="b" />], false, 'end']
 *     0       1/a             1/b                     3
 *
 * A hole such as `false` is left out but keeps its index. A child at the top level needs no string built:
 * its path is just its key or its index.
 *
 * Counterpart: fiber/render/children.ts flattens nothing, and gives each nested list a Fragment fiber.
 */
import { DEV } from '../../lib/dev';
import { isHole, toArray, unwrapChildren } from '../../lib/element/child';
import { checkKeys } from '../../lib/element/key-checks';
import { turn, type TreePosition } from '../../lib/element/tree-position';
import { ELEMENT, Fragment, PORTAL, type Child, type UserValue } from '../../lib/element/types';
import type { Name } from '../../lib/match-finder';

export interface FlatChildren {
  children: Child[];
  /** Read them with `nameAt`. A list that was flat already has none, since each child gives its own. */
  names: Name[];
  /** Each child's place for `useId`, if `flatten` was given the list's. */
  positions: (TreePosition | null)[];
  /** How many children were left out at the start. */
  from: number;
}

const NONE: never[] = [];

/** `children` has been through `unwrapChildren`. The ones before `from` are left out. */
export function flatten(children: Child, from: number, position?: TreePosition | null): FlatChildren {
  const rest = Array.isArray(children) ? children.slice(from) : [children];
  if (position === undefined && isFlat(rest)) return { children: rest, names: NONE, positions: NONE, from };
  const flat: FlatChildren = { children: [], names: [], positions: [], from };
  addAll(flat, children, from, '', position);
  return flat;
}

export function nameAt({ children, names, from }: FlatChildren, index: number): Name {
  return names === NONE ? nameOf(children[index], from + index) : names[index];
}

export function nameOf(child: UserValue, index: number): Name {
  return typeof child === 'object' && child !== null ? (child.key ?? index) : index;
}

export function isList(child: UserValue): boolean {
  if (typeof child !== 'object' || child === null) return false;
  return child.$$typeof === ELEMENT ? child.type === Fragment : child.$$typeof !== PORTAL;
}

/** A list is nearly always one child or plain rows. */
function isFlat(children: Child[]): boolean {
  for (let i = 0; i < children.length; i++) if (isHole(children[i]) || isList(children[i])) return false;
  return true;
}

function addAll(
  flat: FlatChildren,
  children: Child,
  from: number,
  path: string,
  at?: TreePosition | null,
): void {
  if (!Array.isArray(children)) return add(flat, children, 0, path, at);
  if (DEV && path !== '') checkKeys(children);
  for (let index = from; index < children.length; index++) {
    add(flat, children[index], index, path, at === undefined ? at : turn(at, index, children.length));
  }
}

function add(
  flat: FlatChildren,
  child: UserValue,
  index: number,
  path: string,
  at?: TreePosition | null,
): void {
  if (isHole(child)) return;
  if (isList(child)) {
    const isFragment = child.$$typeof === ELEMENT;
    const name = isFragment ? nameOf(child, index) : index;
    // The length keeps a key that holds a separator from passing for a longer path.
    const step = typeof name === 'number' ? `\0${name}` : `\0${name.length}:${name}`;
    return addAll(
      flat,
      isFragment ? unwrapChildren(child.props.children) : toArray(child),
      0,
      path + step,
      at,
    );
  }
  const name = nameOf(child, index);
  flat.children.push(child);
  flat.names.push(path === '' ? name : path + (typeof name === 'number' ? '#' : '$') + name);
  if (at !== undefined) flat.positions.push(at);
}
