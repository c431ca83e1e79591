/**
 * The part of a document that one run owns: its container and its portal targets. Insertions, moves and
 * removals are read from a MutationObserver, so every renderer is measured in the same way.
 */

export class Page {
  portals = new Map();

  constructor({ window, document }, { observe = false } = {}) {
    this.stage = document.body.appendChild(document.createElement('div'));
    this.container = this.addTarget('container');
    this.observer = observe ? new window.MutationObserver((records) => this.records.push(...records)) : null;
    this.records = [];
    this.observer?.observe(this.stage, { childList: true, subtree: true });
  }

  addTarget(id) {
    const target = this.stage.ownerDocument.createElement('div');
    target.id = id;
    return this.stage.appendChild(target);
  }

  portal(id) {
    if (!this.portals.has(id)) this.portals.set(id, this.addTarget(`portal${id}`));
    return this.portals.get(id);
  }

  /** The content of the container and of each portal target that has any, as `serialize` writes it. */
  html(serialize = (target) => target.innerHTML) {
    const portals = [...this.portals]
      .sort(([a], [b]) => a - b)
      .map(([id, target]) => [id, serialize(target)]);
    return serialize(this.container) + portals.map(([id, html]) => html && ` portal ${id}: ${html}`).join('');
  }

  /** What has happened since the last call. A removal and then an insertion of one node is a move. */
  takeOperations() {
    if (!this.observer) return [];
    const operations = [];
    for (const record of [...this.records.splice(0), ...this.observer.takeRecords()]) {
      const { target, removedNodes, addedNodes, nextSibling } = record;
      if (target === this.stage) continue;
      for (let i = 0; i < removedNodes.length; i++)
        operations.push({ verb: 'remove', node: removedNodes[i], target });
      for (let i = 0; i < addedNodes.length; i++) {
        const node = addedNodes[i];
        const moved = operations.at(-1)?.node === node && operations.pop();
        operations.push({ verb: moved ? 'move' : 'insert', node, target, nextSibling });
      }
    }
    return operations.map(({ verb, node, target, nextSibling }) => {
      const place = nextSibling ? ` before ${describe(nextSibling)}` : '';
      return `DOM ${verb} ${describe(node)} in ${describe(target)}${place}`;
    });
  }

  close() {
    this.observer?.disconnect();
    this.stage.remove();
  }
}

function describe(node) {
  if (node.nodeType === node.ELEMENT_NODE) return `<${node.localName} ${node.id}>`;
  return node.nodeType === node.TEXT_NODE ? JSON.stringify(node.data) : `<!--${node.data}-->`;
}

const MARKERS = ['data-reactroot', 'data-reactid', 'data-react-checksum'];

/** What a reader gets: no markers, nothing that Suspense has hidden, and attributes in order of name. */
export function visibleHtml(parent) {
  let html = '';
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.TEXT_NODE) html += node.data;
    if (node.nodeType !== node.ELEMENT_NODE || isHidden(node)) continue;
    const names = node.getAttributeNames().filter((name) => !MARKERS.includes(name));
    const attributes = names.sort().map((name) => ` ${name}="${valueOf(node, name)}"`);
    const shown = attributes.filter((attribute) => attribute !== ' style=""').join('');
    html += `<${node.localName}${shown}>${visibleHtml(node)}</${node.localName}>`;
  }
  return html;
}

function valueOf(element, name) {
  const value = element.getAttribute(name);
  return name === 'style' ? value.replaceAll(' ', '').split(';').filter(Boolean).sort().join(';') : value;
}

export function isHidden(element) {
  return element.getAttribute('style')?.includes('display: none') ?? false;
}
