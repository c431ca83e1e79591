/**
 * Turns a program's nodes into elements. A scope is what the enclosing component hands down:
 * `t`, a `note` for live text to show, and the `owner` that event handlers and triggers update.
 */
import { ADDED_NODES } from './added.js';
import { defineClass } from './classes.js';
import { defineFunction } from './functions.js';

/** What a component returns for `nodes`: nothing, one child or an array. */
export function buildResult(run, nodes, scope) {
  return asResult(keyIfAlone(run, buildAll(run, nodes, scope)));
}

const asResult = (children) => (children.length > 1 ? children : (children[0] ?? null));
const keyedCopies = new WeakMap();

/** When `[null, <A />]` becomes `<A />`, only legacy mounts it afresh (docs/compatibility.md). With a key, all do. */
function keyIfAlone({ program, React }, children) {
  const [child] = children;
  if (!program.portable || !program.modern || children.length !== 1) return children;
  if (!React.isValidElement(child) || child.key !== null || child.type === React.Fragment) return children;
  return [remember(keyedCopies, child, () => React.cloneElement(child, { key: 'alone' }))];
}

/** A repeated key becomes a hole here. The two Reacts disagree on duplicates, which have their own test. */
function buildAll(run, nodes, scope) {
  const keys = new Set();
  return nodes.map((node) => {
    const child = build(run, node, scope);
    if (child?.key == null) return child;
    return keys.has(child.key) ? null : keys.add(child.key) && child;
  });
}

function build(run, node, scope) {
  const { React, context } = run;
  const { kind, key, children } = node;
  const { t, note, owner } = scope;
  const wrap = (type, props) =>
    React.createElement(type, { key, ...props }, ...keyIfAlone(run, buildAll(run, children, scope)));
  switch (kind) {
    case 'text':
      if (typeof node.value === 'bigint') return node.value + BigInt(node.live ? t : 0);
      return node.live ? `${node.value}${t}${note}` : node.value;
    case 'empty':
      return node.value;
    case 'host':
      return wrap(node.tag, hostProps(run, node, scope));
    case 'class':
    case 'function': {
      const props = { key, ref: buildRef(run, node, scope), node, t: node.frozen ? 0 : t, parent: owner };
      // React loads a lazy component early if it takes the slot of another type: see docs/compatibility.md.
      if (node.uses.includes('lazy')) props.key = `k${node.id}`;
      // State is kept by id there, so an instance must not pass from one node to another.
      if (run.program.discards) props.key = `k${node.id}`;
      return React.createElement(componentType(run, node), props);
    }
    case 'switch':
      return children.length > 0 ? build(run, children[t % children.length], scope) : null;
    case 'cached':
      // The very same element for two values of `t`, which lets a renderer skip it.
      return remember(owner.cache, `${node.id} ${t >> 1}`, () =>
        asResult(buildAll(run, children, { t: t >> 1, note: '', owner })),
      );
    case 'array':
      return buildAll(run, children, scope);
    case 'list': {
      const order = node.orders[t % node.orders.length];
      const items = order?.flatMap((id) => children.filter((child) => child.id === id));
      return buildAll(run, items ?? children, scope);
    }
    case 'fragment':
      return wrap(React.Fragment);
    case 'provider':
      return wrap(context.Provider, { value: t });
    case 'consumer':
      return React.createElement(context.Consumer, { key }, (value) => {
        run.called(node, 'consume', scope, value);
        return buildResult(run, children, { ...scope, t: t + value });
      });
    case 'portal':
      // React 18 drops a portal's only child on an update, if that is the number 0.
      return React.createPortal(
        buildResult(run, children, scope) || null,
        run.page.portal(node.shared ? 0 : node.id),
        key,
      );
    case 'suspense':
      return wrap(React.Suspense, { fallback: buildResult(run, node.fallback, scope) });
    default:
      return wrap(...ADDED_NODES[kind].describe(run, scope, node));
  }
}

const STYLES = [{ width: 1 }, { width: 2, order: 1 }, { order: 2 }];
// React 19 writes the same markup again if it comes in a new object: see docs/compatibility.md.
const MARKUP = [{ __html: '<b>0</b>x' }, { __html: '<b>1</b>x' }];

function hostProps(run, node, scope) {
  const { t, note } = scope;
  const props = { id: `n${node.id}`, ref: buildRef(run, node, scope) };
  if (node.live && t % 3 !== 2) props.title = `${t}${note}`;
  if (node.style) props.style = STYLES[t % 3];
  if (node.html && t % 3 !== 2)
    props.dangerouslySetInnerHTML = run.program.level === 19 ? MARKUP[t % 3] : { ...MARKUP[t % 3] };
  for (const { when } of node.triggers) {
    if (when !== 'ref') props[when] = (event) => run.called(node, when, { ...scope, event });
  }
  return props;
}

function buildRef(run, node, scope) {
  if (!node.ref) return undefined;
  const describe = (value) => value && (value.id ?? `#${value.owner.id}`);
  const callback = (value) => {
    run.called(node, 'ref', scope, describe(value));
    if (node.ref.endsWith('clean-up')) return () => run.called(node, 'ref', scope, 'clean-up');
  };
  const set = (value) => run.write(`ref.current of #${node.id} = ${describe(value)}`);
  if (node.ref.startsWith('inline')) return callback;
  return remember(scope.owner.cache, `ref ${node.id}`, () =>
    node.ref.startsWith('stable') ? callback : Object.defineProperty({}, 'current', { get: () => null, set }),
  );
}

function componentType(run, { kind, uses }) {
  return remember(run.types, `${kind} ${uses}`, () => {
    const type = (kind === 'class' ? defineClass : defineFunction)(run, new Set(uses));
    if (!uses.includes('lazy')) return type;
    return run.React.lazy(() => run.resources[0].promise.then(() => deliver(run, { default: type })));
  });
}

/** React 19.2 can pause for a module that takes only microtasks: see docs/compatibility.md. */
function deliver({ program, renderer }, module) {
  if (program.level !== 19) return module;
  return new Promise((resolve) => renderer.loop.globals.setTimeout(() => resolve(module), 1000));
}

function remember(cache, key, make) {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key);
}
