/**
 * Creates elements in the right namespace. HTML is `null` here, which keeps the usual check short.
 */
import type { Props } from '../element/types';
import type { Container } from '../engine';
import { CUSTOM_PROPERTIES } from '../level';
import type { HostTag } from './content';

const SVG = 'http://www.w3.org/2000/svg';
const MATH = 'http://www.w3.org/1998/Math/MathML';

export type Namespace = typeof SVG | typeof MATH | null;

export function createHostElement(document: Document, tag: HostTag, props: Props): Element {
  const type = tag.name;
  if (tag.namespace) return document.createElementNS(tag.namespace, type);
  if (type === 'script') return createInertScript(document);
  const node =
    (CUSTOM_PROPERTIES || tag.custom) && props.is
      ? document.createElement(type, { is: props.is })
      : document.createElement(type);
  if (type === 'select') prepareSelect(node as HTMLSelectElement, props);
  return node;
}

export function childNamespace(parent: Namespace, type: string): Namespace {
  return parent === SVG && type === 'foreignObject' ? null : ownNamespace(parent, type);
}

export function containerNamespace(container: Container): Namespace {
  const { namespaceURI, localName } = container as Element;
  return namespaceURI === SVG || namespaceURI === MATH ? childNamespace(namespaceURI, localName) : null;
}

export function documentOf(container: Container): Document {
  return container.ownerDocument ?? (container as Document);
}

export function ownNamespace(parent: Namespace, type: string): Namespace {
  return parent ?? (type === 'svg' ? SVG : type === 'math' ? MATH : null);
}

/** A select that still thinks it is a drop-down would choose the first option that it is given. */
function prepareSelect(node: HTMLSelectElement, { multiple, size }: Props): void {
  if (multiple) node.multiple = true;
  else if (size) node.size = size;
}

/** A rendered `<script>` must not run, as in React. One that the parser made for `innerHTML` never does. */
function createInertScript(document: Document): Element {
  const holder = document.createElement('div');
  holder.innerHTML = '<script></' + 'script>'; // Split, so that this bundle can be inlined in a page.
  return holder.removeChild(holder.firstChild as Element);
}
