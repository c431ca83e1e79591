/**
 * Questions about the instance tree that change nothing in it.
 */
import type { ClassInstance } from '../../lib/component/component';
import { stackLine } from '../../lib/component/kinds';
import { isValidElement } from '../../lib/element/element';
import { Fragment } from '../../lib/element/types';
import { HAS_DOCUMENT_PARTS } from '../../lib/level';
import type { ReactDOMComponent } from './dom-component';
import type { Instance } from './instance';
import { EMPTY, TEXT, type ReactDOMTextComponent } from './text-component';

/** For `findDOMNode`: the first element or text, but never a comment. */
export function findNode(instance: Instance): Node | null {
  if (isElement(instance) || isTextInstance(instance)) return instance.node;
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
export function publicInstanceOf(instance: Instance | null | undefined): ClassInstance | Element | null {
  return instance?.getPublicInstance?.() ?? null;
}

/** What `render()` returns. That may be a text's node too, and a list stands for its first child. */
export function topInstanceOf(top: Instance | null | undefined): ClassInstance | Node | null {
  if (top && (Array.isArray(top.element) || elementTypeOf(top) === Fragment))
    top = top.listChildren().find(({ type }) => type !== EMPTY);
  return top && isTextInstance(top) ? top.node : publicInstanceOf(top);
}

/** Events follow `parent`, so they leave a portal through the component that rendered it. */
export function hostPath(from: unknown): Element[] | null {
  const path: Element[] = [];
  let instance = from as Instance;
  for (; instance.parent !== null; instance = instance.parent) {
    if (isElement(instance)) path.push(instance.node);
    else if (HAS_DOCUMENT_PARTS && typeof instance.type === 'string')
      path.push(instance.scope.document.querySelector(instance.type)!);
  }
  return instance.type === instance.scope.root ? path : null;
}

export function componentStack(instance: Instance | null): string {
  let stack = '';
  for (; instance !== null; instance = instance.parent) stack += stackLine(elementTypeOf(instance));
  return stack;
}

/** The type that the user wrote. Texts, arrays and the engine's own wrappers have none. */
export function elementTypeOf({ element }: Instance): unknown {
  return isValidElement(element) ? element.type : undefined;
}

export function isElement(instance: Instance): instance is ReactDOMComponent {
  // A part of the document has a tag name too, but no node among its parent's.
  return typeof instance.type === 'string' && !(HAS_DOCUMENT_PARTS && instance._domID === undefined);
}

export function isTextInstance(instance: Instance): instance is ReactDOMTextComponent {
  return instance.type === TEXT;
}
