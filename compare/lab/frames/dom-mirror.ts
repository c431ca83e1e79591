/**
 * Describes the page as plain data: all of it at first, and then only the nodes that changed.
 */
import { DOM_ROOT, type DomNode } from '../model/moments';

const LONGEST_CONTENT = 200;

export class DomMirror {
  private readonly ids = new WeakMap<Node, number>();
  private lastId = DOM_ROOT;
  private readonly changed = new Set<Node>();
  private readonly observer = new MutationObserver((records) => this.note(records));

  constructor(root: Element) {
    this.ids.set(root, DOM_ROOT);
    this.noteTree(root);
    this.observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  idOf(node: Node): number {
    if (!this.ids.has(node)) this.ids.set(node, ++this.lastId);
    return this.ids.get(node)!;
  }

  takeChanges(): DomNode[] {
    this.note(this.observer.takeRecords());
    const nodes = Array.from(this.changed, (node) => this.describe(node));
    this.changed.clear();
    return nodes;
  }

  private note(records: MutationRecord[]): void {
    for (const { target, addedNodes } of records) {
      this.changed.add(target);
      for (const node of addedNodes) this.noteTree(node);
    }
  }

  private noteTree(root: Node): void {
    const walker = document.createTreeWalker(root);
    for (let node: Node | null = root; node; node = walker.nextNode()) this.changed.add(node);
  }

  private describe(node: Node): DomNode {
    const isElement = node instanceof Element;
    const content = isElement
      ? Array.from(node.attributes, ({ name, value }) => (value ? `${name}="${value}"` : name)).join(' ')
      : (node.nodeValue ?? '');
    const children: number[] = [];
    for (let child = node.firstChild; child; child = child.nextSibling) children.push(this.idOf(child));
    return {
      id: this.idOf(node),
      name: isElement ? node.localName : node.nodeName,
      content: content.length > LONGEST_CONTENT ? `${content.slice(0, LONGEST_CONTENT)}…` : content,
      children,
    };
  }
}
