/**
 * Writes a page down so that two engines' pages can be compared: no markers, and attributes in order.
 */

const MARKER_ATTRIBUTES = new Set(['data-reactroot', 'data-reactid', 'data-react-checksum']);
const MARKER_COMMENT = /^(?: react-(?:text|empty): \d+ | \/react-text | ?|\/?\$[?!]?)$/;
/** What stands in for a function action or a blocked URL, which each renderer words in its own way. */
const THROWING_URL = /^(javascript:throw new Error)\(.*/s;
const VOID_TAGS = new Set(
  'area base br col embed hr img input keygen link meta param source track wbr'.split(' '),
);
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
};

/** The HTML of what is inside `parent`, leaving out `except` and everything in it. */
export function normalizeHtml(parent: Node, except?: Node): string {
  let html = '';
  // A stack of nodes and closing tags, because a page can be deeper than the call stack.
  const pending: (Node | string)[] = [];
  const pushChildren = (node: Node) => {
    for (let child = node.lastChild; child; child = child.previousSibling) {
      if (child !== except) pending.push(child);
    }
  };
  pushChildren(parent);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') html += next;
    else if (isElement(next)) {
      html += openingTag(next);
      if (!VOID_TAGS.has(next.localName)) pending.push(`</${next.localName}>`);
      pushChildren(next);
    } else if (next.nodeType === next.TEXT_NODE) html += escape(next.nodeValue!, /[&<>\u00a0]/g);
    else if (!MARKER_COMMENT.test(next.nodeValue!)) html += `<!--${next.nodeValue}-->`;
  }
  return html;
}

/** What each form control holds, which HTML does not show. One line a control, in document order. */
export function describeFields(parent: ParentNode): string[] {
  return Array.from(parent.querySelectorAll<HTMLInputElement>('input, textarea, select'), (field) => {
    if (field.type === 'checkbox' || field.type === 'radio') return `${field.type} checked=${field.checked}`;
    const chosen = Array.from(field.querySelectorAll('option')).filter((option) => option.selected);
    const value =
      field.multiple && field.localName === 'select' ? chosen.map((option) => option.value) : field.value;
    return `${field.localName} value=${JSON.stringify(value)}`;
  });
}

export function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE;
}

function openingTag(element: Element): string {
  const names = element.getAttributeNames().filter((name) => !MARKER_ATTRIBUTES.has(name));
  const valueOf = (name: string) => (element.getAttribute(name) ?? '').replace(THROWING_URL, '$1(…)');
  const attributes = names.sort().map((name) => ` ${name}="${escape(valueOf(name), /[&<>"\u00a0]/g)}"`);
  return `<${element.localName}${attributes.join('')}>`;
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => ENTITIES[character]);
}
