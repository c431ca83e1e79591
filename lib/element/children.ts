/**
 * `Children`: treats `props.children` as a flat list, whatever its shape.
 *
 * A mapped element gets a key made from its path (`.0`, `.$name`, `.1:$name`), so flattening nested arrays
 * cannot make two keys collide. Libraries read these keys, so they are spelled as React spells them.
 */
import { isText, toArray } from './child';
import { cloneWithKey, isValidElement } from './element';
import { PORTAL, type Child, type ReactElement, type UserValue } from './types';

type Callback = (child: UserValue, index: number) => Child;

function map(children: Child, callback: Callback, thisArg?: unknown): Child[] | null | undefined {
  if (children == null) return children;
  const result: Child[] = [];
  let index = 0;
  mapInto(result, children, '', (child) => callback.call(thisArg, child, index++));
  return result;
}

export const Children = {
  map,
  forEach(children: Child, callback: (child: UserValue, index: number) => void, thisArg?: unknown): void {
    map(children, (child, index) => void callback.call(thisArg, child, index));
  },
  count(children: Child): number {
    return map(children, () => 0)?.length ?? 0;
  },
  toArray(children: Child): Child[] {
    return map(children, (child) => child) ?? [];
  },
  only(children: Child): ReactElement {
    if (isValidElement(children)) return children;
    throw new Error('Children.only needs a single element as its child.');
  },
};

function mapInto(result: Child[], children: Child, prefix: string, transform: (child: Child) => Child): void {
  visitLeaves(children, '', (child, path) => {
    const mapped = transform(child);
    if (Array.isArray(mapped)) {
      mapInto(result, mapped, asPrefix(path), (same) => same);
    } else if (isValidElement(mapped)) {
      const ownKey = mapped.key && mapped.key !== child?.key ? asPrefix(mapped.key) : '';
      result.push(cloneWithKey(mapped, prefix + ownKey + path));
    } else if (mapped != null) {
      result.push(mapped);
    }
  });
}

function visitLeaves(child: UserValue, path: string, visit: (child: UserValue, path: string) => void): void {
  if (child == null || typeof child === 'boolean') {
    visit(null, path || '.0');
  } else if (isText(child) || isValidElement(child) || child.$$typeof === PORTAL) {
    visit(child, path || '.' + pathStep(child, 0));
  } else if (typeof child === 'object') {
    const list = toArray(child);
    for (let i = 0; i < list.length; i++) {
      visitLeaves(list[i], (path ? path + ':' : '.') + pathStep(list[i], i), visit);
    }
  }
}

function pathStep(child: UserValue, index: number): string {
  if (child?.key == null) return index.toString(36);
  return '$' + String(child.key).replace(/[=:]/g, (sign) => (sign === '=' ? '=0' : '=2'));
}

function asPrefix(key: string): string {
  return key.replace(/\/+/g, '$&/') + '/';
}
