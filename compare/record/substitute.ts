/**
 * Copies a tree of elements with each component swapped for a stand-in.
 *
 * Only the renderer gets the copy. The scenario keeps its own elements, so `child.type === Tab` still holds.
 * A component's props are therefore left alone: elements in them are copied when a component returns them.
 * The same input always gives the same copy, because renderers skip work by comparing identities.
 */
import type { Child, UserValue } from '../../lib/element/types';

/** `standInFor` gives undefined for a type that is not a component, such as a tag or a provider. */
export function createSubstitution(standInFor: (type: UserValue) => unknown): (child: Child) => Child {
  const copies = new WeakMap<object, UserValue>();

  function substitute(child: UserValue): Child {
    if (Object(child) !== child) return child;
    if (Array.isArray(child)) return substituteList(child);
    if (!child.$$typeof && child[Symbol.iterator]) return substituteList([...child]);
    if (!copies.has(child)) {
      const copy = substituteOne(child);
      copies.set(child, copy).set(copy, copy);
    }
    return copies.get(child);
  }

  function substituteOne(child: UserValue): object {
    // A function among children is the render prop of a context's Consumer.
    if (typeof child === 'function') return (value: unknown) => substitute(child(value));
    if (!child.$$typeof) return child;
    if (child.containerInfo) return copyWith(child, { children: substitute(child.children) });
    if (!child.props) return child;

    const type = standInFor(child.type);
    if (type) return copyWith(child, { type });
    let props = child.props;
    for (const name of typeof child.type === 'string' ? ['children'] : ['children', 'fallback']) {
      const value = substitute(props[name]);
      if (!Object.is(value, props[name])) props = { ...props, [name]: value };
    }
    return props === child.props ? child : copyWith(child, { props });
  }

  /** An array can be changed in place between renders, so its last copy has to be checked. */
  function substituteList(list: Child[]): Child[] {
    const copy = list.map(substitute);
    const equalsCopy = (other?: Child[]) =>
      other?.length === copy.length && other.every((item, index) => Object.is(item, copy[index]));
    if (equalsCopy(list)) return list;
    if (!equalsCopy(copies.get(list))) copies.set(list, copy);
    return copies.get(list);
  }

  return substitute;
}

/** Development builds freeze elements, and keep notes on them in fields that a spread would lose. */
export function copyWith(original: object, changes: Record<string, unknown>): object {
  return Object.create(Object.getPrototypeOf(original), {
    ...Object.getOwnPropertyDescriptors(original),
    ...Object.getOwnPropertyDescriptors(changes),
  });
}
