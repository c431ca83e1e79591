/**
 * The floor for keyed lists: DOM code that is told what changed, and so compares nothing.
 */
import { rowClass, type Row } from './table';
import { append } from './workload';

export class ListByHand<Item> {
  nodes: Element[] = [];

  constructor(
    readonly parent: Element,
    private readonly createNode: (item: Item) => Element,
  ) {}

  clear(): void {
    this.parent.textContent = '';
    this.nodes = [];
  }

  replace(items: Item[]): void {
    this.clear();
    this.insert(0, items);
  }

  insert(index: number, items: Item[]): void {
    const before = this.nodes[index] ?? null;
    const added = items.map((item) => this.parent.insertBefore(this.createNode(item), before));
    this.nodes = this.nodes.slice(0, index).concat(added, this.nodes.slice(index));
  }

  remove(index: number, count: number): void {
    for (const node of this.nodes.splice(index, count)) node.remove();
  }

  /** `first` must come before `second`, with at least one node between them. */
  swap(first: number, second: number): void {
    const { nodes, parent } = this;
    const afterSecond = nodes[second].nextSibling;
    parent.insertBefore(nodes[second], nodes[first]);
    parent.insertBefore(nodes[first], afterSecond);
    [nodes[first], nodes[second]] = [nodes[second], nodes[first]];
  }

  /** `order` holds the old index for each new one. */
  reorder(order: number[]): void {
    this.nodes = order.map((index) => this.nodes[index]);
    for (const node of this.nodes) this.parent.appendChild(node);
  }
}

const ROW =
  `<td class="id"> </td><td class="label"><a> </a></td>` +
  `<td class="actions"><a><span class="icon remove" aria-hidden="true"></span></a></td><td class="rest"></td>`;

export function tableByHand(container: HTMLElement): ListByHand<Row> {
  const template = container.ownerDocument.createElement('tr');
  template.className = rowClass(false);
  template.innerHTML = ROW;
  return new ListByHand(append(append(container, 'table'), 'tbody'), (row) => {
    const node = template.cloneNode(true) as Element;
    node.firstChild!.firstChild!.nodeValue = String(row.id);
    setLabel(node, row.label);
    return node;
  });
}

export function setLabel(row: Element, label: string): void {
  row.firstChild!.nextSibling!.firstChild!.firstChild!.nodeValue = label;
}
