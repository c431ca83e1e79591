/**
 * A small engine that matches children by position and ignores keys. It never moves a node.
 *
 * It knows tags, text, fragments and function components without hooks, with attributes, styles and
 * listeners. A render has two halves: `expand` calls the components, and `patchChildren` edits the DOM.
 */
import { Fragment } from 'twinfold';

export default {
  name: 'positional',

  createRoot(container) {
    let shown = [];
    const render = (element, callback) => {
      const next = expand(element);
      patchChildren(container, shown, next);
      shown = next;
      callback?.();
    };
    return { render, unmount: () => render(null) };
  },
};

/** Returns a flat list of `{ tag, props, children }` and `{ text }`. */
function expand(child) {
  if (child === null || child === undefined || typeof child === 'boolean') return [];
  if (Array.isArray(child)) return child.flatMap(expand);
  if (typeof child !== 'object') return [{ text: String(child) }];

  const { type, props } = child;
  if (typeof type === 'string') return [{ tag: type, props, children: expand(props.children) }];
  if (type === Fragment) return expand(props.children);
  if (typeof type === 'function' && !type.prototype?.isReactComponent) return expand(type(props));
  throw new Error('The positional engine renders only tags, fragments and function components.');
}

function patchChildren(parent, before, after) {
  after.forEach((next, index) => {
    const old = before[index];
    if (old && old.tag === next.tag) patch(old.node, old, next);
    else if (old) parent.replaceChild(create(parent.ownerDocument, next), old.node);
    else parent.appendChild(create(parent.ownerDocument, next));
  });
  for (const old of before.slice(after.length)) old.node.remove();
}

function create(document, next) {
  const node = next.tag ? document.createElement(next.tag) : document.createTextNode('');
  patch(node, { props: {}, children: [] }, next);
  return node;
}

function patch(node, old, next) {
  next.node = node;
  if (next.tag) {
    forEachChange(old.props, next.props, (name, value) => setProp(node, name, value, old.props[name]));
    patchChildren(node, old.children, next.children);
  } else if (old.text !== next.text) {
    node.nodeValue = next.text;
  }
}

function setProp(node, name, value, oldValue) {
  if (name === 'children') return;
  const attribute = name === 'className' ? 'class' : name;
  if (name === 'style') forEachChange(oldValue, value, (key, style) => (node.style[key] = style ?? ''));
  else if (/^on[A-Z]/.test(name)) node[name.toLowerCase()] = value ?? null;
  else if (value === null || value === undefined || value === false) node.removeAttribute(attribute);
  else node.setAttribute(attribute, value === true ? '' : value);
}

function forEachChange(before, after, visit) {
  for (const name of Object.keys({ ...before, ...after })) {
    if (before?.[name] !== after?.[name]) visit(name, after?.[name]);
  }
}
