/**
 * Questions about the instance tree that change nothing in it.
 */
import type { ClassInstance } from '../../lib/component/component';
import { stackLine } from '../../lib/component/kinds';
import type { UserValue } from '../../lib/element/types';
import type { Instance } from './instance';
import { TEXT } from './text-component';

/** For `findDOMNode`: the first element or text, but never a comment. */
export function findNode(instance: Instance): Node | null {
  if (isElement(instance) || instance.type === TEXT) return (instance as UserValue).node;
  for (const child of instance.listChildren()) {
    const node = findNode(child);
    if (node !== null) return node;
  }
  return null;
}

export function listRendered(instance: Instance): (ClassInstance | Element)[] {
  const own = publicInstanceOf(instance);
  return (own === null ? [] : [own]).concat(instance.listChildren().flatMap(listRendered));
}

/** A class's instance or an element's node. */
export function publicInstanceOf(instance: UserValue): UserValue {
  return instance?.getPublicInstance?.() ?? null;
}

/** Events follow `parent`, so they leave a portal through the component that rendered it. */
export function hostPath(from: unknown): Element[] | null {
  const path: Element[] = [];
  let instance = from as Instance;
  for (; instance.parent !== null; instance = instance.parent) {
    if (isElement(instance)) path.push(instance.holder() as Element);
  }
  return instance.type === instance.scope.root ? path : null;
}

export function componentStack(instance: Instance | null): string {
  let stack = '';
  for (; instance !== null; instance = instance.parent) stack += stackLine(instance.element?.type);
  return stack;
}

export function isElement(instance: Instance): boolean {
  return typeof instance.type === 'string';
}
