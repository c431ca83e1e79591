/**
 * Watches what is done to a page, without asking the renderer.
 *
 * A MutationObserver sees every change to the live page, whichever DOM method made it. It cannot see nodes
 * being made, so the document's factory methods are watched too. What a renderer does to a node before
 * it puts the node on the page is part of making it, and is not counted again.
 */
import type { UserValue } from '../../lib/element/types';
import { describeAttribute, describeNode, describeStyle, describeText } from './describe';

export const OPERATION_KINDS = ['create', 'insert', 'move', 'remove', 'text', 'attribute', 'style'] as const;
export type OperationKind = (typeof OPERATION_KINDS)[number];
export type OperationCounts = Record<OperationKind, number>;

export interface Operation {
  kind: OperationKind;
  node: Node;
  /** Such as `<li> "a"`. It reads the node, so call it before the page changes again. */
  describe(): string;
}

export interface DomRecorder {
  /** Reports at once what would otherwise be reported in a microtask. */
  flush(): void;
  stop(): void;
}

const FACTORIES = ['createElement', 'createElementNS', 'createTextNode', 'createComment'];

/** Reports changes anywhere inside `root`, and every node that its document makes, in order. */
export function recordOperations(root: Element, report: (operation: Operation) => void): DomRecorder {
  const document: UserValue = root.ownerDocument;
  const created = new WeakSet<Node>();
  const reportAll = (records: MutationRecord[]) =>
    interpret(records, created).forEach((each) => report(each));
  const observer: MutationObserver = new document.defaultView.MutationObserver(reportAll);
  const flush = () => reportAll(observer.takeRecords());
  observer.observe(root, {
    subtree: true,
    childList: true,
    attributeOldValue: true,
    characterDataOldValue: true,
  });

  for (const name of FACTORIES) {
    const factory = document[name];
    document[name] = (...args: unknown[]) => {
      flush();
      const node: Node = factory.apply(document, args);
      created.add(node);
      report({ kind: 'create', node, describe: () => describeNode(node) });
      return node;
    };
  }

  return {
    flush,
    stop() {
      flush();
      observer.disconnect();
      for (const name of FACTORIES) delete document[name];
    },
  };
}

export function emptyCounts(): OperationCounts {
  return { create: 0, insert: 0, move: 0, remove: 0, text: 0, attribute: 0, style: 0 };
}

function interpret(records: MutationRecord[], created: WeakSet<Node>): Operation[] {
  if (records.length === 0) return [];
  const operations = new Set<Operation>();
  const newValues = findNewValues(records);
  // The DOM reports a move as a removal, with an insertion of the same node in the very next record.
  let justRemoved = new Map<Node, Operation>();

  for (const record of records) {
    const removed = new Map<Node, Operation>();
    if (record.type !== 'childList') operations.add(valueChange(record, newValues.get(record) ?? null));
    else if (setsTextContent(record, created)) operations.add(textContentChange(record));
    else {
      for (const node of record.removedNodes) {
        const removal: Operation = { kind: 'remove', node, describe: () => describeNode(node) };
        operations.add(removal);
        removed.set(node, removal);
      }
      for (const node of record.addedNodes) {
        const removal = justRemoved.get(node) ?? removed.get(node);
        if (removal) operations.delete(removal);
        operations.add({ kind: removal ? 'move' : 'insert', node, describe: () => describeNode(node) });
      }
    }
    justRemoved = removed;
  }
  return [...operations];
}

/** A record holds the old value only. The new one is the next record's old one, or else the present one. */
function findNewValues(records: MutationRecord[]): Map<MutationRecord, string | null> {
  const newValues = new Map<MutationRecord, string | null>();
  const later = new Map<Node, Map<string | null, string | null>>();
  for (const record of records.toReversed()) {
    if (record.type === 'childList') continue;
    const { target, attributeName: name, attributeNamespace: namespace } = record;
    const values = later.get(target) ?? new Map<string | null, string | null>();
    const present = name === null ? target.nodeValue : (target as Element).getAttributeNS(namespace, name);
    newValues.set(record, values.has(name) ? values.get(name)! : present);
    later.set(target, values.set(name, record.oldValue));
  }
  return newValues;
}

function valueChange(
  { target: node, attributeName: name, oldValue }: MutationRecord,
  value: string | null,
): Operation {
  if (name === null) return { kind: 'text', node, describe: () => describeText(oldValue ?? '', value ?? '') };
  if (name === 'style') return { kind: 'style', node, describe: () => describeStyle(node, oldValue, value) };
  return { kind: 'attribute', node, describe: () => describeAttribute(node, name, value) };
}

/** Assigning `textContent` swaps text nodes that nobody asked the document for. That is one text change. */
function setsTextContent(record: MutationRecord, created: WeakSet<Node>): boolean {
  const nodes = [...record.removedNodes, ...record.addedNodes];
  return nodes.every((node) => node.nodeType === node.TEXT_NODE && !created.has(node));
}

function textContentChange({ target: node, removedNodes, addedNodes }: MutationRecord): Operation {
  const text = (nodes: NodeList) => nodes[0]?.nodeValue ?? '';
  return { kind: 'text', node, describe: () => describeText(text(removedNodes), text(addedNodes)) };
}
